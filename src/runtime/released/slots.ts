import type { Slots } from '../internals.ts'
import { notingCallers } from './slot-callers.ts'
import { asSlots } from '../slots.ts'

/**
 * Wraps slots, so that a child may call them in `setup` with no warning, even if they have no
 * owner.
 */
export function slots(given: Slots): Slots {
  return notingCallers(given)
}

export function toSlots(value: unknown, content?: () => unknown): Slots {
  return slots(Object.assign({}, asSlots(value, content)))
}

export function optionalSlots(value: unknown): Slots | null {
  return value ? toSlots(value) : null
}
