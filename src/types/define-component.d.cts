// An overload for setup functions whose context declares events, slots or exposed members, which
// Vue's overloads cannot read. TypeScript tries it first, so it steps aside for every other call.
import type {
  ComponentObjectPropsOptions,
  ComponentOptions,
  EmitsOptions,
  RenderFunction,
  SetupContext,
  SlotsType,
} from 'vue'
import type { Nothing, Untyped } from './loose.cjs'
import type { IsSame } from './same.cjs'
import type { InstanceOf, PropsOf, SaysMore } from './setup-component.cjs'

type SetupResult = RenderFunction | Promise<RenderFunction>

/** `Result` in TypeScript's first try, which reads no function that is generic or not annotated. */
type Unread = RenderFunction & { unread: true }

/**
 * Whether to go on and read the function. That fixes its parameters' types, so they must be Vue's.
 * They are not where a variable's annotation decides them, nor where an older Vue infers the props
 * from a list of names. A Vue that takes tuples as `emits` no longer does.
 */
type MayRead<Wanted, Listed> = unknown extends Wanted
  ? Listed extends unknown[]
    ? { event: [] } extends EmitsOptions
      ? true
      : false
    : true
  : false

/** Whether this overload takes the call. A wrong `Result` arrives as the whole constraint. */
type Applies<Result, Context, Known, Wanted, Listed> =
  IsSame<Result, Unread> extends true
    ? MayRead<Wanted, Listed>
    : IsSame<Result, SetupResult> extends true
      ? false
      : SaysMore<Context, Known>

/** Unless it applies, an argument that no call has. Failing by count keeps it out of the messages. */
type Unless<Applies> = Applies extends true ? [] : [never]

// Not '@vue/runtime-core', which a strict package manager hides. This reaches the same function.
declare module 'vue' {
  export function defineComponent<
    // First, so that `defineComponent<Props>(…)` does not fit.
    Result extends SetupResult = Unread,
    Listed extends Record<string, Untyped> = Record<string, Untyped>,
    Emits extends EmitsOptions = Nothing,
    EmitNames extends string = string,
    Slots extends SlotsType = Nothing,
    Props extends Record<string, Untyped> = Listed extends unknown[]
      ? Record<string, Untyped>
      : Listed,
    Context = SetupContext<Emits, Slots>,
    // The instance that the call's surroundings ask for.
    Wanted = Untyped,
  >(
    setup: (props: Props, context: Context) => Result,
    options?: Pick<ComponentOptions, 'name' | 'inheritAttrs'> & {
      props?:
        | (keyof NoInfer<Props>)[]
        | (ComponentObjectPropsOptions<Listed> & NoInfer<{ [Name in keyof Props]: unknown }>)
      emits?: Emits | EmitNames[]
      slots?: Slots
    },
    ...none: Unless<Applies<Result, Context, SetupContext<Emits, Slots>, Wanted, Listed>>
    // TypeScript keeps a setup function's type parameters only on a lone signature like this.
  ): new (
    props: PropsOf<Props, Context, SetupContext<Emits, Slots>>,
  ) => [Result] extends [SetupResult]
    ? InstanceOf<Props, Context, SetupContext<Emits, Slots>>
    : Wanted

  /** For no call: `ReturnType<typeof defineComponent>` reads the last overload, and must stay `any`. */
  export function defineComponent(options: Untyped, ...none: [never, never]): Untyped
}
