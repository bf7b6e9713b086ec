import type { JSX } from 'vue/jsx-runtime'
import type { Directives, Patterns } from './directives.cjs'
import type { WithHandlerLists, WithOptions } from './listeners.cjs'
import type { GivesAll, ModelNames, Models, RequiredNames } from './models.cjs'
import type { Named } from './named.cjs'
import type { Root } from './root.cjs'
import type { SlotAttributes, UncheckedSlots } from './slots.cjs'
import type { Unnamed } from './unnamed.cjs'

/** The props with their `v-model`s. A required prop that one can give is optional by its own name. */
type WithModels<Props, Required extends keyof Props> = [Required] extends [never]
  ? WithHandlerLists<Props> & Models<Named<Props>>
  : WithHandlerLists<{ [Name in keyof Props as Exclude<Name, Required>]: Props[Name] }> &
      Partial<Pick<Props, Required>> &
      Models<Named<Props>> &
      GivesAll<Props, Required>

export type Own<Props> = Props extends unknown
  ? WithModels<Props, RequiredNames<Props, ModelNames<Named<Props>> & keyof Props>>
  : never

type Syntax<Props, Slots> = WithOptions<Named<Props>> &
  Omit<Directives<Named<Props>>, keyof Props & keyof Directives<Props>> &
  Slots &
  (JSX.Options extends { fallthrough: true }
    ? Root<Named<Props>, 'attributes'> & Patterns<Named<Props>, Root<Named<Props>, 'patterns'>>
    : Patterns<Named<Props>>)

export type Checked<Component, Props> = Unnamed<
  Own<Props> & Syntax<Props, SlotAttributes<Component, Props>>
>

/** Whether these are a tag's attributes. TypeScript passes `<p>` and `<el-button>` through here too. */
type IsFinished<Props> = Props extends { 'v-tag'?: infer Mark }
  ? Mark extends 'finished'
    ? true
    : false
  : false

/**
 * `'open'` for a type parameter, and otherwise `never`. TypeScript cannot decide the condition for
 * a type parameter, and then reads it as either branch.
 */
type IfGeneric<Type> = Type extends unknown ? never : 'open'

/** The props as they are. Only this form fits props or a component that is a type parameter. */
type Unchecked<Component, Props> = Props &
  { open: UncheckedSlots }[IfGeneric<Props> | IfGeneric<Component>]

export type Attributes<Component, Props> = Unnamed<
  Unchecked<Component, Props> | (IsFinished<Props> extends true ? Props : Checked<Component, Props>)
>
