// This replaces Vue's own declaration of the module. Adding to that one could not widen `onClick`.
declare module 'vue/jsx-runtime' {
  import type { Events, NativeElements, ReservedProps, VNode } from 'vue'

  export { h as jsx, h as jsxDEV, h as jsxs, Fragment } from 'vue'

  // The boundary to Vue's types, which use `any` for what a slot or a listener is given.
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  type Untyped = any
  type AnyFunction = (...args: Untyped[]) => unknown
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  type Nothing = {}

  type Handlers<Handler> = Handler | readonly (Handler | null | undefined)[] | null | undefined
  type ListenerName = `on${Capitalize<string>}`
  type ListenerNames<Props> = Extract<keyof Props, ListenerName>
  type ListenerOption = 'Capture' | 'Once' | 'Passive'

  type WithHandlerLists<Props> = {
    [Name in keyof Props]: Name extends ListenerName ? Handlers<Props[Name]> : Props[Name]
  }
  type WithOptions<Props> = {
    [Name in ListenerNames<Props> as `${Name}${ListenerOption}`]?: Handlers<Props[Name]>
  }
  type ListenerObject<Props> = {
    [
      Name in ListenerNames<Props> as Name extends `on${infer Event}` ? Uncapitalize<Event> : never
    ]?: Handlers<Props[Name]>
  }
  type Listeners<Props> =
    ListenerObject<Props> | Record<string, unknown> | object | null | undefined

  /** Names that are known only by their pattern. A spread of a generic type fits `Nothing` alone. */
  type Patterns<Props, More = unknown> =
    | Nothing
    | ({ [Name in ListenerNames<Props> as `${Name}_${string}`]?: Handlers<Props[Name]> | true } & {
        [directive: `v${Capitalize<string>}`]: unknown
        [listener: `on${string}${ListenerOption}${ListenerOption}`]: Handlers<AnyFunction>
      } & More)

  interface Directives<Props> {
    vShow?: unknown
    vHtml?: unknown
    vText?: unknown
    on?: Listeners<Props>
    nativeOn?: Listeners<NativeListeners>
    vOn?: Listeners<Props>
    'v-on'?: Listeners<Props>
  }

  type NativeListeners = { [Name in keyof Events]?: (event: Events[Name]) => void }

  interface ElementDirectives extends WithOptions<NativeListeners>, Directives<NativeListeners> {
    vModel?: unknown
    /** Tells an element's props from a component's. */
    'v-element'?: never
  }

  type ElementExtras = ElementDirectives &
    Patterns<NativeListeners, { [forced: `${string}_${'prop' | 'attr'}`]: unknown }>

  /** TypeScript passes elements through `LibraryManagedAttributes` too, where they need nothing. */
  type IsElement<Props> = Props extends unknown
    ? string extends keyof Props
      ? false
      : 'v-element' extends keyof Props
        ? true
        : false
    : never

  type Elements = {
    [Tag in keyof NativeElements]: WithHandlerLists<NativeElements[Tag]> & ElementExtras
  }

  type Kebab<Name> = Name extends `${infer First}${infer Rest}`
    ? `${First extends Lowercase<First> ? First : `-${Lowercase<First>}`}${Kebab<Rest>}`
    : ''

  /** `modelValue`, and each prop with an `update:` event. */
  type ModelNames<Props> = keyof {
    [
      Name in keyof Props & string as Name extends 'modelValue'
        ? Name
        : `onUpdate:${Name}` extends keyof Props
          ? string extends Name
            ? never
            : Name
          : never
    ]: 0
  } &
    keyof Props &
    string

  type RequiredModels<Props> = {
    [Name in ModelNames<Props>]: Nothing extends Pick<Props, Name> ? never : Name
  }[ModelNames<Props>]

  type Argument<Name extends string> = Name extends 'modelValue' ? '' : `:${Name | Kebab<Name>}`
  type ModelAttribute<Name extends string> =
    `v-model${Argument<Name>}${'' | '_trim' | '_number' | '_lazy'}` | `vModel${Argument<Name>}`

  type Modifiers = readonly string[]
  type ModelValue<Value> = Value | readonly [Value, Modifiers?]

  type Models<Props> = {
    [Name in ModelNames<Props> as ModelAttribute<Name>]?:
      | ModelValue<Props[Name]>
      | readonly [value: unknown, argument: string | null | undefined, modifiers?: Modifiers]
  }

  /** The ways to give one required prop. */
  type Gives<Props, Name extends keyof Props & string> =
    | Pick<Props, Name>
    | {
        [Attribute in ModelAttribute<Name>]: Record<Attribute, ModelValue<Props[Name]>>
      }[ModelAttribute<Name>]
    | { 'v-model': readonly [Props[Name], Name, Modifiers?] }

  /** One of `Gives` for each name. Inferring from parameters turns their union into an intersection. */
  type GivesAll<Props, Names> = [Names] extends [never]
    ? unknown
    : (Names extends keyof Props & string ? (given: Gives<Props, Names>) => void : never) extends (
          given: infer All,
        ) => void
      ? All | { 'v-models': unknown }
      : never

  type WithModels<Props> = Props extends unknown
    ? WithHandlerLists<{
        [Name in keyof Props as Exclude<Name, RequiredModels<Props>>]: Props[Name]
      }> &
        Partial<Pick<Props, RequiredModels<Props>>> &
        Models<Props> &
        GivesAll<Props, RequiredModels<Props>>
    : never

  /** The component's slots, or `never` where it declares none. */
  type DeclaredSlots<Component> = (
    Component extends abstract new (...args: Untyped) => { $slots: infer Slots }
      ? Slots
      : Component extends (props: Untyped, context: infer Context) => unknown
        ? NonNullable<Context> extends { slots: infer Slots }
          ? Slots
          : never
        : never
  ) extends infer Slots
    ? string extends keyof Slots
      ? never
      : [keyof Slots] extends [never]
        ? never
        : Slots
    : never

  /** A slot may return anything. As a method, it may also narrow a library's loose parameter. */
  type SlotFunction<Slot> =
    NonNullable<Slot> extends (...args: infer Args) => unknown
      ? { slot(...args: Args): unknown }['slot']
      : AnyFunction
  type SlotsObject<Slots> = { [Name in keyof Slots]?: SlotFunction<Slots[Name]> | null | false } & {
    $stable?: boolean
  }
  type DefaultSlot<Slots> = 'default' extends keyof Slots
    ? SlotFunction<Slots['default']>
    : AnyFunction
  type GivenSlots<Slots> = SlotsObject<Slots> | DefaultSlot<Slots> | null | undefined | false

  /** Every value, `unknown` included, with slot parameters that need no annotation. */
  type Anything =
    | Record<string, AnyFunction | Nothing | null | undefined>
    | AnyFunction
    | Nothing
    | null
    | undefined
    | void

  type Content = JSX.Options extends { strictChildren: true }
    ? { toString(): string } | null | undefined | void
    : Nothing | null | undefined | void

  interface UncheckedSlots {
    'v-slots'?: Anything
    vSlots?: Anything
    'v-children'?: Anything
  }

  type SlotAttributes<Slots> = [Slots] extends [never]
    ? UncheckedSlots
    : {
        'v-slots'?: GivenSlots<Slots>
        vSlots?: GivenSlots<Slots>
        'v-children'?: GivenSlots<Slots> | Content
      } & { [Name in keyof Slots & string as `v-slots:${Name}`]?: SlotFunction<Slots[Name]> | null }

  type Checked<Component, Props> =
    IsElement<Props> extends true
      ? never
      : WithModels<Props> &
          WithOptions<Props> &
          Omit<Directives<Props>, keyof Props> &
          SlotAttributes<DeclaredSlots<Component>> &
          Patterns<Props>

  /**
   * The props as they are, where there is nothing more to check. Only this form fits props or a
   * component that is a type parameter; TypeScript then decides it by the parameter's constraint.
   */
  type Unchecked<Component, Props> = Props &
    Gate[Props extends unknown
      ? IsElement<Props> extends true
        ? 'open'
        : [ModelNames<Props>] extends [never]
          ? 'open'
          : 'shut'
      : never] &
    Gate[Component extends unknown
      ? [DeclaredSlots<Component>] extends [never]
        ? 'open'
        : 'shut'
      : never]

  interface Gate {
    open: UncheckedSlots
    shut: never
  }

  export namespace JSX {
    /* eslint-disable @typescript-eslint/no-empty-object-type -- interfaces, so that users can add to them */
    export interface Options {}
    export interface Element extends VNode {}
    export interface IntrinsicAttributes extends ReservedProps {}
    /* eslint-enable @typescript-eslint/no-empty-object-type */
    export interface ElementClass {
      $props: Nothing
    }
    export interface ElementAttributesProperty {
      $props: Nothing
    }
    /** Not `v-slots`, which may stand beside children. */
    export interface ElementChildrenAttribute {
      'v-children': Nothing
    }
    export interface IntrinsicElements extends Elements {
      [name: string]: Untyped
    }
    export type LibraryManagedAttributes<Component, Props> =
      Unchecked<Component, Props> | Checked<Component, Props>
  }
}
