export const LIBRARY_NAMES = `
  Button Caller Card Cloner Each Far Form Group Halves Injected Mutator Named Outlet Picker Plain
  Scope Select Show Sometimes Sorter Tab Tabs Twice
  ago collect forget made note now passTime say stamp useText`
  .trim()
  .split(/\s+/)

/** The mark of a slot's outlet in a descendant that the slot's receiver does not make render. */
export const FAR = 'far'

/**
 * What programs import, and what it records. The components read data that is not reactive only
 * through their props and slots. Each puts a slot's content in a marked element of its own.
 */
export function createLibrary(vue: any) {
  const { h, cloneVNode, inject, provide, ref } = vue
  const records = {
    renders: 0,
    rootUpdates: 0,
    /** How many changes Vue has not been told of. */
    untold: 0,
    said: [] as unknown[],
    lives: [] as [element: Element, event: string][],
    stamps: new WeakMap<Element, unknown>(),
    collected: new Set<Element>(),
    notes: new Map<string, number>(),
  }
  /** The components' own state. */
  const own = ref(0)
  const isOdd = () => own.value % 2 === 1
  let time = 0

  const place = (mark: string, content: unknown, tag = 'div') =>
    h(tag, { key: mark, 'data-at': mark }, [content].flat())
  const stamp = (el: Element, value: any) => records.stamps.set(el, value.n ?? value)

  type Render = (slots: any, props: any, state: any) => unknown
  const component = (props: string[], render: Render, setup?: (...given: any[]) => unknown) => ({
    props,
    setup(props: any, context: any) {
      const instance = vue.getCurrentInstance()
      vue.onMounted(() => records.lives.push([instance.subTree.el, 'mounted']))
      vue.onUnmounted(() => records.lives.push([instance.subTree.el, 'unmounted']))
      const state = setup?.(props, context)
      return () => (records.renders++, render(context.slots, props, state))
    },
  })
  const section = (props: string[], render: Render, setup?: (...given: any[]) => unknown) =>
    component(props, (...given) => h('section', [render(...given)].flat()), setup)

  const Busy = section([], (slots) => (void own.value, slots.default()))
  const Card = section([], (slots) => slots.default())
  const Injected = component(
    [],
    (_, __, slots) => h('div', [place(FAR, slots.default())]),
    () => inject('slots'),
  )
  const Middle = () => h(Injected, { 'data-at': 'middle' })

  const exports = {
    Card,
    Injected,
    Plain: Object.assign(
      (_: unknown, { slots }: any) => (records.renders++, h('section', slots.default())),
      { props: [] },
    ),
    Outlet: { template: '<section><slot /></section>' },
    Named: section([], (slots) => [place('top', slots.top()), place('body', slots.default())]),
    Picker: section([], (slots) =>
      isOdd() ? place('top', slots.top()) : place('body', slots.default()),
    ),
    Sometimes: section([], (slots) => (own.value % 3 === 1 ? [] : place('body', slots.default()))),
    Twice: section([], (slots) => [place('one', slots.default()), place('two', slots.default())]),
    /** Two descendants show the slot, and only one of them follows `own`. */
    Halves: section([], (slots) => [
      h(Card, { 'data-at': 'one' }, () => slots.default()),
      h(Busy, { 'data-at': 'two' }, () => slots.default()),
    ]),
    Far: section(
      [],
      () => h(Middle),
      (_, { slots }) => provide('slots', slots),
    ),
    Cloner: section([], (slots) =>
      slots.default().map((node: any) => cloneVNode(node, { 'data-own': own.value })),
    ),
    Mutator: section([], (slots) => {
      const nodes = slots.default()
      for (const { props } of nodes) if (props && 'title' in props) props.title += '!'
      return (void own.value, nodes)
    }),
    Tab: Card,
    /** Calls the slots of its children's vnodes, and mounts at most one of those. */
    Tabs: section(['mounts'], (slots, { mounts }) => {
      const tabs = slots.default()
      const shown = tabs[Number(isOdd())]
      return [
        ...tabs.map((tab: any, index: number) => place(`top${index}`, tab.children.top())),
        place(`body${Number(isOdd())}`, mounts ? shown : shown.children.default()),
      ]
    }),
    Scope: section([], (slots) => slots.default({ n: own.value })),
    Each: section(['rows'], (slots, { rows }) =>
      rows.map((row: unknown) => h('div', { 'data-at': 'cell' }, slots.default(row))),
    ),
    Show: section(['item'], (slots, { item }) => [
      place('item', String((item.inner ?? item).n)),
      place('body', slots.default?.()),
    ]),
    Caller: section(['text'], (slots, { text }) => [
      place('text', String(text())),
      place('body', slots.default?.()),
    ]),
    Sorter: section(['items'], (slots, { items }) => [
      place('items', items.sort().join()),
      place('body', slots.default?.()),
    ]),
    /** Keeps the first object that it is given, and writes to it. */
    Form: section(
      ['initial'],
      (slots, _, model) => [
        h('input', {
          'data-at': 'note',
          value: model.value.note,
          onInput: (event: any) => (model.value.note = event.target.value),
        }),
        place('body', slots.default?.()),
      ],
      (props) => ref(props.initial),
    ),
    Button: {
      ...component(
        [],
        (slots, _, emit) => h('button', { onClick: () => emit('pick') }, slots.default?.()),
        (_, { emit }) => emit,
      ),
      emits: ['pick'],
    },
    Select: component(['value'], (slots, { value }) => h('select', { value }, slots.default())),
    Group: component([], (slots) => h('optgroup', slots.default())),

    now: () => time,
    ago: (id: number) => id * 10 + time,
    passTime: () => (time++, records.untold++),
    useText: () => ({ t: (key: number) => key * 10 + own.value }),
    say: (value: unknown) => records.said.push(value),
    stamp,
    /** An effect that may be repeated. */
    note: (mark: string, value: number) => {
      records.notes.set(mark, Math.max(value, records.notes.get(mark) ?? 0))
      return ''
    },
    collect: (el: Element | null) => el && records.collected.add(el),
    forget() {
      records.rootUpdates++
      if (records.collected.size > 0) records.untold++
      records.collected.clear()
    },
    made: () => records.untold,
  }
  const spy = (el: Element, { value }: any) => stamp(el, value)
  return { exports, records, own, directives: { spy } }
}

export type Records = ReturnType<typeof createLibrary>['records']
