/** A slot gives strings only to a caller that will show them and do nothing else. */
import { isVNode } from 'vue'
import { isServerTemplate, type Instance, type Slot, type Slots } from './internals.ts'
import { runServerSlot, type SsrContext } from './server-context.ts'
import type { SlotIds } from './server-slot-ids.ts'

/**
 * A slot that may give strings. `showing` calls it with itself and the `SlotIds` before the other
 * arguments.
 */
type ServerSlot = Slot & { jsxGivesStrings?: boolean }

/**
 * Wraps the slots in `names`, whose JSX can be written as strings. A spread may have replaced one.
 */
export function serverSlots(slots: Slots, names: string[]): Slots {
  names.forEach((name) => {
    const slot = slots[name] as Slot
    // check: replaced slot. A template's would no longer be installed as it is.
    if (typeof slot === 'function' && !slot._n) slots[name] = serverSlot(slot, name)
  })
  return slots
}

export function serverSlot(written: Slot, name: string): Slot {
  const slot: ServerSlot = function (this: unknown, ...args: unknown[]) {
    const isShown = args[0] === slot
    const ids = isShown ? (args.splice(0, 2)[1] as SlotIds) : idsFromTemplate(slot, name, args)
    return runServerSlot(plainIds(ids), () => written.apply(this, args))
  }
  slot.jsxGivesStrings = true
  return slot
}

/** The ids, unless one repeats or they hold two spaces: versions of Vue write those differently. */
export function plainIds(ids: SlotIds | undefined): SlotIds | undefined {
  if (!ids || typeof ids !== 'string') return ids
  const isPlain = ids.split(' ').every((id, index, all) => all.indexOf(id) === index)
  return /* check: ids that repeat */ isPlain ? ids : undefined
}

/**
 * The ids, if the caller is a template's `<slot>`. That passes the props, `push`, the component
 * that shows the slot, and the ids.
 */
export function idsFromTemplate(slot: Slot, name: string, args: unknown[]): string | undefined {
  const parent = args[2] as Instance | undefined
  const ids = args[3]
  if (typeof ids !== 'string' || !parent || !isVNode(parent.vnode)) return undefined
  // check: slot with ids
  if (!ids) parent.jsxAddsNoSlotId = true
  // A function in between may pass the arguments on, and look into the result.
  for (let above: Instance | null = parent; above; above = above.parent as Instance | null) {
    const held = /* check: wrapper of a slot */ isServerTemplate(above) && above.slots[name]
    if (/* check: slot of the template */ writtenSlot(above, held, name) === slot) return ids
  }
  return undefined
}

/**
 * Stands for `slots` in `<p>{slots.name()}</p>`. `slottedId` is what the file's scoped styles add.
 * Anything but one of our own slots is called as it was written.
 */
export function showing(ssr: SsrContext, slots: Slots, name: string, slottedId?: string): Slots {
  const given = ssr.slotIds !== undefined && slots && (slots[name] as Slot | undefined)
  const slot = given && (writtenSlot(ssr.owner, given, name) as ServerSlot | undefined)
  // check: slot from elsewhere
  if (!slot || !slot.jsxGivesStrings) return slots
  let ids = ssr.slotIds
  if (slottedId) ids = typeof ids === 'string' ? ids + ' ' + slottedId : []
  const shown: Slots = {}
  shown[name] = given.bind(slots, slot, ids)
  return shown
}

/** The function that Vue made `given` of, for this component or for one that passed it down. */
export function writtenSlot(
  holder: Instance | null | undefined,
  given: unknown,
  name: string,
): unknown {
  // check: slot that was overwritten
  if (!given || (given as Slot)._c !== false) return undefined
  for (; holder; holder = holder.parent as Instance | null) {
    const slots = holder.vnode.children as Slots | null
    if (/* check: holder of a slot */ holder.slots[name] !== given) continue
    if (slots && slots[name] !== given) return slots[name]
  }
  return undefined
}
