import type { JSX } from 'vue/jsx-runtime'
import type { GenericSlots } from './generic-slots.cjs'
import type { AnyFunction, Method, Nothing, Untyped } from './loose.cjs'
import type { Named } from './named.cjs'
import type { Settled } from './settled.cjs'

/** The component's slots, or `never`. */
type SlotsOf<Component, Props> = Component extends abstract new (...args: Untyped) => infer Instance
  ? Instance extends { $slots: infer Slots }
    ? Slots
    : never
  : Component extends (...args: infer Args) => infer Result
    ? NonNullable<Args[1]> extends { slots: infer Slots }
      ? '__ctx' extends keyof Result
        ? GenericSlots<Component, Props, Slots>
        : Slots
      : never
    : never

/** A function for a slot. It may return anything, and narrow a library's loose parameter. */
type SlotFunction<Slot> =
  NonNullable<Slot> extends (...args: infer Args) => unknown ? Method<Args> : AnyFunction
type SlotsObject<Slots> = { [Name in keyof Slots]?: SlotFunction<Slots[Name]> | null | false } & {
  $stable?: boolean
}
type DefaultSlot<Slots> = 'default' extends keyof Slots
  ? SlotFunction<Slots['default']>
  : AnyFunction
type GivenSlots<Slots> = SlotsObject<Slots> | DefaultSlot<Slots> | null | undefined | false

/** Every value, `unknown` included, with slot parameters that need no annotation. */
type Anything<Declared, Default> =
  | (Declared & Record<string, AnyFunction | Nothing | null | undefined>)
  | Default
  | Nothing
  | null
  | undefined
  | void

type Content = JSX.Options extends { strictChildren: true }
  ? { toString(): string } | null | undefined | void
  : Nothing | null | undefined | void

export interface UncheckedSlots<Declared = unknown, Default = AnyFunction> {
  'v-slots'?: Anything<Declared, Default>
  vSlots?: Anything<Declared, Default>
  'v-children'?: Anything<Declared, Default>
}

type CheckedSlots<Slots> = {
  'v-slots'?: GivenSlots<Slots>
  vSlots?: GivenSlots<Slots>
  'v-children'?: GivenSlots<Slots> | Content
} & SingleSlots<Slots>

/**
 * Slots that type their parameters and refuse nothing. A .vue component's type allows any name
 * beside its own, since its script may read more slots.
 */
type OpenSlots<Slots> = UncheckedSlots<SlotsObject<Slots>, DefaultSlot<Slots>>

type SingleSlots<Slots> = Settled<{
  [Name in keyof Slots & string as `v-slots:${Name}`]?: SlotFunction<Slots[Name]> | null
}>

type AttributesFor<Slots> = [keyof Named<Slots>] extends [never]
  ? UncheckedSlots
  : string extends keyof Slots
    ? OpenSlots<Named<Slots>> & SingleSlots<Named<Slots>>
    : CheckedSlots<Slots>

/** The attributes for slots. A setup function's are read from its props, which have `T` filled in. */
export type SlotAttributes<Component, Props> = 'v-declared-slots' extends keyof Named<Props>
  ? CheckedSlots<NonNullable<Props['v-declared-slots' & keyof Props]>>
  : AttributesFor<SlotsOf<Component, Props>>
