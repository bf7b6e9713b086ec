// Setup functions whose types say everything. A library must be able to declare them.
/* eslint-disable @typescript-eslint/no-empty-object-type -- as users write "none" */
import type { SetupContext as Context } from 'babel-plugin-vue3-jsx/types'
import { computed, defineComponent, ref } from 'vue'
import type { PropType, Ref, SetupContext, SlotsType } from 'vue'
import './list.css?scoped'
import './list.scss?scoped'

export const List = defineComponent(
  <T,>(
    { items, size = 2 }: { items: T[]; size?: number },
    { emit }: SetupContext<{ pick: [item: T] }>,
  ) =>
    () => (
      <ul>
        {items.slice(0, size).map((item) => (
          <li onClick={() => emit('pick', item)} />
        ))}
      </ul>
    ),
)

export const Table = defineComponent(
  <Row extends { id: number }, Key extends keyof Row>(
    { rows, column, ...rest }: { rows: Row[]; column: Key; title?: string },
    {
      slots,
    }: SetupContext<
      { 'sort-by': [column: Key, rows?: Row[]] },
      SlotsType<{
        default: (scope: { row: Row; value: Row[Key] }) => any
        footer?: (scope: { find: (id: number) => Row | undefined }) => any
        empty?: () => any
      }>
    >,
  ) =>
    () => <p {...rest}>{rows.map((row) => slots.default({ row, value: row[column] }))}</p>,
  { name: 'Table', inheritAttrs: false },
)

export interface SelectEvents<T> {
  'update:modelValue': [value: T]
  'update:recent-picks': [values: T[]]
}

export const Select = defineComponent(
  async <T,>(
    props: { modelValue: T; options?: T[]; recentPicks?: T[] },
    { expose }: Context<SelectEvents<T>, {}, { chosen: Readonly<Ref<T>>; choose(value: T): void }>,
  ) => {
    expose({ chosen: computed(() => props.modelValue), choose() {} })
    await Promise.resolve()
    return () => <select />
  },
)

export const Pager = defineComponent(
  (
    props: { page: number },
    {
      emit,
    }: SetupContext<{ 'update:page': [page: number]; 'last-page': []; jump(by: 1 | -1): void }>,
  ) =>
    () => <a onClick={() => emit('update:page', props.page + 1)} />,
)

export interface EditorEvents<T> {
  (event: 'save' | 'auto-save', draft: T): void
  (event: 'close'): void
}

export const Editor = defineComponent(
  <T,>(props: { draft: T }, { emit }: Context<EditorEvents<T>>) =>
    () => <a onClick={() => emit('save', props.draft)} />,
)

export const Panel = defineComponent(
  async (_: {}, { slots }: SetupContext<{}, SlotsType<{ default: { open: boolean } }>>) =>
    () =>
      slots.default({ open: true }),
)

export const Input = defineComponent(function (
  _: { label?: string },
  { expose }: Context<{}, {}, { text: Ref<string>; focus(): void }>,
) {
  expose({ text: ref(''), focus() {} })
  // @ts-expect-error focus is missing
  expose({ text: ref('') })
  return () => <input />
})

export const Listed = defineComponent(
  <T,>(_: { items: T[] }, __: SetupContext<{ pick: [item: T] }>) =>
    () => <p />,
  { props: ['items'], emits: ['pick', 'other'] },
)

export const Described = defineComponent(
  <T,>(_: { items: T[] }, __: SetupContext<{ pick: [item: T] }>) =>
    () => <p />,
  { props: { items: { type: Array as PropType<any[]>, required: true } } },
)

export const NoProps = defineComponent((_, __: SetupContext<{ done: [at: Date] }>) => () => <p />)

export const Names = defineComponent((_: {}, __: SetupContext<['open', 'shut']>) => () => <p />)

export const Either = defineComponent(
  (
    _: { kind: 'a'; a: string } | { kind: 'b'; b: number; onDone?: never },
    __: SetupContext<{ pick: [id: number] }>,
  ) =>
    () => <p />,
)

export const Twice = defineComponent(
  (_: { onPick: (id: number) => boolean }, __: SetupContext<{ pick: [id: number] }>) => () => <p />,
)

export const Cells = defineComponent(
  <T,>(
    _: { row: T },
    __: SetupContext<{}, SlotsType<Record<string, (scope: { row: T }) => any>>>,
  ) =>
    () => <p />,
)
