import { getCurrentInstance, withCtx } from 'vue'
import { toVNode } from '../blocks.ts'
import type { Instance, Slot, Slots } from '../internals.ts'

type MarkedSlot = Slot & { isInstalled: boolean }

let markedPrototype: object | undefined
let caller: Instance | null | undefined

/**
 * The component that is calling the running slot. Vue names the slot's owner as the one that is
 * rendering.
 */
export function slotCaller(): Instance | null | undefined {
  return caller
}

/**
 * Wraps slots to note their caller. If that clones a component that may be skipped, the clone must
 * be found.
 */
export function notingCallers(given: Slots): Slots {
  for (const name in given) {
    const slot = given[name]
    if (typeof slot === 'function' && !('_n' in slot)) given[name] = markSlot(slot as Slot, given)
  }
  return given
}

/**
 * Wraps one slot. A slot that is marked `_n` must do Vue's work itself: run as its owner, and
 * return an array of vnodes. It starts to once Vue has read the mark. Libraries that call
 * `vnode.children.default()` get the values as written.
 */
export function markSlot(slot: Slot, written: Slots): Slot {
  const owned = withCtx(slot) as Slot
  const marked = function (this: unknown): unknown {
    const args = arguments as unknown as unknown[]
    if (!marked.isInstalled || this === written) return slot.apply(this, args)
    const values = callSlot(owned, args)
    return Array.isArray(values) ? values.map(toVNode) : [toVNode(values)]
  } as MarkedSlot
  marked.isInstalled = false
  // A shared getter costs less than one defined on each function.
  markedPrototype =
    markedPrototype ||
    (Object.create(Object.getPrototypeOf(marked), { _n: { get: install } }) as object)
  return Object.setPrototypeOf(marked, markedPrototype) as Slot
}

export function callSlot(slot: Slot, args: unknown[]): unknown {
  const outer = caller
  caller = outer || (getCurrentInstance() as Instance | null)
  try {
    return slot.apply(null, args)
  } finally {
    caller = outer
  }
}

/**
 * The getter of `_n`, which notes that Vue has read the mark. `slot.bind()` inherits it, and is
 * not marked.
 */
export function install(this: MarkedSlot): boolean {
  return 'isInstalled' in this && (this.isInstalled = true)
}
