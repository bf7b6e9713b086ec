// TypeScript tells `LibraryManagedAttributes` a generic component's props with `T` filled in, but
// not `T` itself, and `infer` reads the slots with `T` as its constraint. An `extends` test does fill
// `T` in. So for each part of a slot's parameter we try the types that occur in the props, and take
// the one that the component confirms. A part that none of them matches keeps the constraint.
import type { ChangedParts } from './changed-parts.cjs'
import type { AnyFunction, IsAny, Method, Untyped } from './loose.cjs'

/** The slots of a generic .vue component, with the type arguments that `Props` was made with. */
export type GenericSlots<Component, Props, Slots> = {
  [Name in keyof Slots]: NonNullable<Slots[Name]> extends (...args: infer Args) => unknown
    ? Args extends []
      ? Slots[Name]
      : (
          scope: NoInfer<Scope<{ component: Component; props: Props; name: Name; scope: Args[0] }>>,
        ) => unknown
    : Slots[Name]
}

interface Slot {
  component: unknown
  props: unknown
  name: PropertyKey
  scope: unknown
}

type Parts<Of extends Slot> = Of['component'] extends (props: infer Declared) => unknown
  ? ChangedParts<Of['props'], Declared>
  : never

/** A slot's parameter. It is unchecked where `T` is `any`, since every type is then confirmed. */
type Scope<Of extends Slot> = true extends HasAny<Parts<Of>> ? Untyped : Found<Of, [], Of['scope']>
type HasAny<Part> = Part extends [infer Value] ? IsAny<Value> : never

type Candidates<Part> = Part extends [infer Value]
  ? | Part
    | [Exclude<Value, null>]
    | [Value | undefined]
    | [Value | null]
    | [Value | null | undefined]
  : never

type MaxDepth = 3

/** The type at a path in the slot's parameter, which is `Declared` when `T` is its constraint. */
type Found<Of extends Slot, Path extends unknown[], Declared> =
  IsBetween<Of, Path, Widened<Declared>, Declared> extends true
    ? Declared
    : Confirmed<Of, Path, Candidates<Parts<Of>>> extends infer Match
      ? [Match] extends [never]
        ? Path['length'] extends MaxDepth
          ? Declared
          : FoundInside<Of, Path, Declared>
        : Match extends [infer Value]
          ? Value
          : Declared
      : never

type FoundInside<Of extends Slot, Path extends unknown[], Declared> = Declared extends AnyFunction
  ? Declared
  : { [Key in keyof Declared]: Found<Of, [...Path, Key], Declared[Key]> }

type Confirmed<Of extends Slot, Path, Candidate> = Candidate extends [infer Value]
  ? IsBetween<Of, Path, Value, Value> extends true
    ? Candidate
    : never
  : never

/**
 * Whether `Low` fits the real type at the path, and that fits `High`. A method is compared both ways;
 * the symbol rules out the first.
 */
type IsBetween<Of extends Slot, Path, Low, High> =
  Of['component'] extends Offering<Of, (scope: Placed<Of['scope'], Path, Low>) => unknown>
    ? Of['component'] extends Offering<Of, Method<[Placed<Of['scope'], Path, High> | symbol]>>
      ? true
      : false
    : false

/** A component with this slot. vue-tsc puts slots in its result too, where they do not sway `T`. */
type Offering<Of extends Slot, Render> = (props: Of['props']) => {
  __ctx?: { slots: { [Name in Of['name']]?: Render } }
}

/** `Shape`, with `Value` at the end of the path and anything elsewhere. */
type Placed<Shape, Path, Value> = Path extends [infer Step, ...infer Rest]
  ? { [Key in keyof Shape]: Key extends Step ? Placed<Shape[Key], Rest, Value> : Untyped }
  : Value

/**
 * `Declared`, with a `Stranger` wherever one fits. A constraint such as `object` would pass for a
 * `T` whose members are all optional; a stranger shares no member with that `T`, and does not.
 */
type Widened<Declared> =
  Open<Declared> | Extract<{ [Key in keyof Declared]: Open<Declared[Key]> }, Declared>
type Open<Type> = Stranger extends Type ? Type | Stranger : Type
type Stranger = { 'v-stranger': true }
