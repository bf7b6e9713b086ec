import type { Kebab } from './kebab.cjs'
import type { Nothing } from './loose.cjs'

type Updated<Listener> = Listener extends `onUpdate:${infer Name}`
  ? string extends Name
    ? never
    : Name
  : never

/** `modelValue`, and each prop with an `update:` event. */
export type ModelNames<Props> = keyof Props &
  ('modelValue' | Updated<keyof Props & `onUpdate:${string}`>)

export type RequiredNames<Props, Names extends keyof Props> = Names extends unknown
  ? Nothing extends Pick<Props, Names>
    ? never
    : Names
  : never

type Argument<Name extends string> = Name extends 'modelValue' ? '' : `:${Name | Kebab<Name>}`
type ModelAttribute<Name extends string> =
  `v-model${Argument<Name>}${'' | '_trim' | '_number' | '_lazy'}` | `vModel${Argument<Name>}`

type Modifiers = readonly string[]

/** `[value, modifiers]`. From a tuple type, a generic model given a list would infer its item. */
interface WithModifiers<Value> {
  readonly 0: Value
  readonly 1?: Modifiers
  readonly length: 1 | 2
}
type WithArgument = readonly [
  value: unknown,
  argument: string | null | undefined,
  modifiers?: Modifiers,
]
type Model<Value> = Value | WithModifiers<Value> | WithArgument

type ValueFor<Values, Attribute> = {
  [Name in keyof Values & string]: Attribute extends ModelAttribute<Name> ? Values[Name] : never
}[keyof Values & string]

type ModelsOf<Values> = {
  [Attribute in ModelAttribute<keyof Values & string>]?: Model<ValueFor<Values, Attribute>>
}

export type Models<Props> = [ModelNames<Props>] extends [never]
  ? unknown
  : ModelsOf<{ [Name in ModelNames<Props>]: Props[Name] }>

/** One of `Gives` for each name. Inferring from parameters turns their union into an intersection. */
export type GivesAll<Props, Names, List = { 'v-models': unknown }> = (
  Names extends keyof Props & string ? (given: Gives<Props, Names>) => void : never
) extends (given: infer All) => void
  ? List | All
  : never

/** The ways to give one required prop. */
type Gives<Props, Name extends keyof Props & string> =
  | {
      [Attribute in ModelAttribute<Name>]: Record<
        Attribute,
        Props[Name] | WithModifiers<Props[Name]>
      >
    }[ModelAttribute<Name>]
  | { 'v-model': readonly [Props[Name], Name, Modifiers?] }
  // Last, so that this is what a message calls missing.
  | { [Plain in Name]: Props[Plain] }
