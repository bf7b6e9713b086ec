import { getCurrentInstance, withCtx } from 'vue'
import { toVNode } from '../blocks.ts'
import type { Instance, Slot, Slots } from '../internals.ts'

type MarkedSlot = Slot & { isInstalled: boolean }

let markedPrototype: object | undefined
let caller: Instance | null | undefined

/** In a slot, Vue names its author as the rendering component. This is the one that really is. */
export function slotCaller(): Instance | null | undefined {
  return caller
}

/** For slots with a component that may be skipped: if their caller clones it, the clone must be found. */
export function notingCallers(given: Slots): Slots {
  for (const name in given) {
    const slot = given[name]
    if (typeof slot === 'function' && !('_n' in slot)) given[name] = markSlot(slot as Slot, given)
  }
  return given
}

/**
 * A slot that is marked `_n` must do Vue's work itself: run as its author, and return an array of
 * vnodes. It starts to once Vue has read the mark. Libraries that call `vnode.children.default()`
 * get the values as written.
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

/** `slot.bind()` inherits this, and is not marked. */
export function install(this: MarkedSlot): boolean {
  return 'isInstalled' in this && (this.isInstalled = true)
}
