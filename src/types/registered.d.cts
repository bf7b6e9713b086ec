import type { GlobalComponents } from 'vue'
import type { Checked, Own } from './components.cjs'
import type { Finished } from './elements.cjs'
import type { Kebab } from './kebab.cjs'
import type { ListenerName } from './listeners.cjs'
import type { Method, Untyped } from './loose.cjs'
import type { RequiredNames } from './models.cjs'
import type { Named } from './named.cjs'
import type { Settled } from './settled.cjs'

type Hyphenated = `${string}-${string}`

/** `<el-button>` for `ElButton`. A name of one word is left out: it may be an element's. */
export type RegisteredTags = {
  [Name in keyof GlobalComponents & string as Kebab<Name> & Hyphenated]: Registered<Name>
}

type Registered<Name extends keyof GlobalComponents> = TagAttributes<GlobalComponents[Name]> &
  Undeclared

type TagAttributes<Component> = unknown extends Component
  ? unknown
  : Component extends abstract new (...args: Untyped) => { $props: infer Props }
    ? AsInTemplate<Component, Props>
    : Component extends (props: infer Props, ...rest: Untyped) => unknown
      ? AsInTemplate<Component, Props>
      : unknown

/** A registered tag's attributes, which take a prop's name in kebab case too. */
type AsInTemplate<Component, Props> = Props extends unknown
  ? Checked<Component, { [Name in keyof Props]?: Narrowable<Props[Name]> }> &
      InKebabCase<Named<Props>> &
      GivesRequired<Props, RequiredNames<Named<Props>, keyof Named<Props>> & string>
  : never

interface Undeclared extends Finished {
  [name: string]: Untyped
}

/** A prop whose callback may narrow its parameter, since a tag has no type arguments. */
type Narrowable<Value> = Value extends (...args: infer Args) => infer Result
  ? Value | Method<Args, Result>
  : Value

type InKebabCase<Props> = Settled<{
  [Name in Exclude<keyof Props & string, ListenerName> as Kebab<Name> & Hyphenated]?: Narrowable<
    Props[Name]
  >
}>

/**
 * Demands the required props, unless one has another spelling: to list each mixture would multiply
 * the type for each prop.
 */
type GivesRequired<Props, Names extends string> = [Names] extends [never]
  ? unknown
  : | AnyOf<(Kebab<Names> & Hyphenated) | `v-bind:${Names | Kebab<Names>}` | 'v-bind' | 'vBind'>
    | Own<{ [Name in Names]: unknown } & { [Name in keyof Named<Props> & ListenerName]?: unknown }>

type AnyOf<Name extends string> = Name extends unknown ? Record<Name, unknown> : never
