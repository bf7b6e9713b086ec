// Calls that Vue's overloads answer. Their declarations must be the same with and without the typings.
/* eslint-disable @typescript-eslint/no-empty-object-type -- as users write "none" */
import { defineComponent } from 'vue'
import type {
  Component,
  DefineComponent,
  DefineSetupFnComponent,
  PropType,
  SetupContext,
  SlotsType,
} from 'vue'
import { same } from './exactly.ts'

type Props = { size: number }
type Events = { pick: (id: number) => boolean }
const emits: Events = { pick: (id) => id > 0 }
const slots = Object as SlotsType<{ default: { size: number } }>
const sizeOf = (props: Props) => props.size
const render = () => <p />

export const Bare = defineComponent(() => render)
export const Async = defineComponent(async () => render)
export const Typed = defineComponent((props: Props) => render, { name: 'Typed', props: ['size'] })
export const Generic = defineComponent(<T,>(props: { item: T }) => render)
export const GenericWithList = defineComponent(<T,>(props: { item: T }) => render, {
  props: ['item'],
  emits: ['pick'],
})
export const GenericWithObject = defineComponent(<T,>(props: { item: T }) => render, {
  props: { item: null as unknown as PropType<string> },
})
export const Untyped = defineComponent((props, context) => {
  same<SetupContext<{}>>()(context)
  return () => props.anything
})
export const UntypedContext = defineComponent((props: Props, { emit, slots }) => {
  emit('anything', slots.anything?.())
  return render
})
export const FromList = defineComponent(
  (props, { emit }) => {
    // @ts-expect-error not in the list
    emit('other')
    return () => props.size
  },
  { props: ['size'], emits: ['pick'] },
)
export const FromObjects = defineComponent(
  (props, context) => {
    // @ts-expect-error the id is a number
    context.emit('pick', 'a')
    return () => context.slots.default({ size: same<number>()(props.size) })
  },
  { props: { size: { type: Number, required: true } }, emits, slots },
)
export const WithValidators = defineComponent((props: Props, { emit }) => render, {
  props: { size: { type: Number, validator: (size) => size !== 0 } },
  emits: { pick: (id: number) => id > 0 },
})
export const Classic = defineComponent(function (props: Props, context) {
  return render
})
export const Repeated = defineComponent(
  (props: Props, context: SetupContext<Events, typeof slots>) => render,
  { emits, slots },
)
export const RepeatedList = defineComponent(
  (props: Props, context: SetupContext<['open', 'shut']>) => render,
  { emits: ['open', 'shut'] },
)
export const PlainContext = defineComponent((props: Props, context: SetupContext) => render)
export const AnyContext = defineComponent((props: Props, context: any) => render)
export const AnyEvents = defineComponent((props: Props, context: SetupContext<any>) => render)
export const AnyParts = defineComponent(
  (props: Props, context: { emit: any; slots: any; expose: any }) => render,
)
export const AnyResult = defineComponent((props: Props): any => render)
export const OneArgument = defineComponent<Props>((props) => () => same<Props>()(props).size)
export const AnyArgument = defineComponent<any>((props) => () => props.anything)
export const AnyArgumentForOptions = defineComponent<any>({})
export const TwoArguments = defineComponent<Props, Events>(
  (props, context: SetupContext<Events>) => render,
)
export const Options = defineComponent({
  props: { size: Number },
  emits,
  setup: (props, context: SetupContext<Events>) => ({ double: (props.size ?? 0) * 2 }),
})

export const Annotated: DefineSetupFnComponent<Props, Events> = defineComponent(
  (props, { emit }) => {
    // @ts-expect-error the id is a number
    emit('pick', 'a')
    return () => same<number>()(props.size)
  },
)
export const AsComponent: Component = defineComponent((props) => () => sizeOf(props))
export const AsEither: Component | DefineComponent = defineComponent((props) => () => sizeOf(props))
export const wrap = <Given extends Props, Emits extends Events>(
  setup: (props: Given, context: SetupContext<Emits>) => typeof render,
) => defineComponent(setup)
export const Tree = defineComponent((props: Props) => () => <Tree size={props.size - 1} />)

declare const result: ReturnType<typeof defineComponent>
export const anyComponent = result

// @ts-expect-error a wrong call gives one error, not one at each use
const Wrong = defineComponent<Props>(() => <p />)
export const use = <Wrong size={1} />
// @ts-expect-error a setup function returns a function
defineComponent((props: Props, context: SetupContext<Events>) => <p />)
// @ts-expect-error the context has no such member
defineComponent((props: Props, context: SetupContext<Events> & { more: 1 }) => render)
// @ts-expect-error no such prop
defineComponent((props: Props, context: SetupContext<Events>) => render, { props: ['sise'] })
