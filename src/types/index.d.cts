// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- a script, so that it can declare a module
/// <reference path="./define-component.d.cts" />

// This replaces Vue's own declaration of the module. Adding to that one could not widen `onClick`.
declare module 'vue/jsx-runtime' {
  import type { ReservedProps, VNode } from 'vue'

  export { h as jsx, h as jsxDEV, h as jsxs, Fragment } from 'vue'

  type Elements = import('./elements.cjs').Elements
  type RegisteredTags = import('./registered.cjs').RegisteredTags
  type Nothing = import('./loose.cjs').Nothing
  type Unnamed<Type> = import('./unnamed.cjs').Unnamed<Type>
  type Untyped = import('./loose.cjs').Untyped

  export namespace JSX {
    /* eslint-disable @typescript-eslint/no-empty-object-type -- interfaces, so that users can add to them */
    export interface Options {}
    export interface Element extends VNode {}
    export interface IntrinsicAttributes extends ReservedProps {}
    /* eslint-enable @typescript-eslint/no-empty-object-type */
    /** Where this exists, TypeScript leaves a line that repeats all the props out of its messages. */
    export type IntrinsicClassAttributes = IntrinsicAttributes
    export interface ElementClass {
      $props: Nothing
    }
    export interface ElementAttributesProperty {
      $props: Nothing
    }
    /** Names the attribute for children. Not `v-slots`, which may stand beside them. */
    export interface ElementChildrenAttribute {
      'v-children': Nothing
    }
    export interface IntrinsicElements extends Elements, RegisteredTags {
      [name: string]: Untyped
    }
    export type LibraryManagedAttributes<Component, Props> = Unnamed<
      import('./components.cjs').Attributes<Component, Props>
    >
  }
}

declare module 'babel-plugin-vue3-jsx/types' {
  import type { EmitsOptions, SlotsType } from 'vue'

  type Nothing = import('./loose.cjs').Nothing

  /** Vue's `SetupContext`, which also takes events as call signatures, and what `expose` is given. */
  export type SetupContext<
    Events = EmitsOptions,
    Slots extends SlotsType = Nothing,
    Exposed extends object = never,
  > = import('./setup-context.cjs').Context<Events, Slots, Exposed>

  export {}
}

declare module '*?scoped' {}
