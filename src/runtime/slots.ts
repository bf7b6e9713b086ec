import {
  cloneVNode,
  createCommentVNode,
  createTextVNode,
  createVNode,
  Fragment,
  getCurrentInstance,
  isVNode,
  withCtx,
  type VNode,
} from 'vue'
import type { Instance, InternalVNode, KeyedChildren, Slot, Slots } from './internals.ts'

type MarkedSlot = Slot & { isInstalled: boolean }

let markedPrototype: object | undefined
let caller: Instance | null | undefined

/** Lets a child call these slots in `setup`, where Vue would warn. */
export function slots(given: Slots): Slots {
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
    const values = callSlot(owned, args) as KeyedChildren
    if (!Array.isArray(values)) return [toVNode(values)]
    const vnodes: KeyedChildren = values.map(toVNode)
    if (values.key) vnodes.key = values.key
    return vnodes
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

/** In a slot, Vue names its author as the rendering component. This is the one that really is. */
export function slotCaller(): Instance | null | undefined {
  return caller
}

/** `slot.bind()` inherits this, and is not marked. */
export function install(this: MarkedSlot): boolean {
  return 'isInstalled' in this && (this.isInstalled = true)
}

export function toVNode(value: unknown): VNode {
  if (isVNode(value)) return value.el && !(value as InternalVNode).memo ? cloneVNode(value) : value
  if (Array.isArray(value)) return createVNode(Fragment, null, value.slice())
  if (value == null || typeof value === 'boolean') return createCommentVNode()
  return createTextVNode(String(value))
}

/** A lone child, which may be a slot, an object of slots, or content. */
export function toSlots(value: unknown, content?: () => unknown): Slots {
  if (typeof value === 'function') return slots({ default: value })
  // An object with a text form of its own, such as a date or an amount of money, is content.
  const holdsSlots =
    {}.toString.call(value) === '[object Object]' &&
    !isVNode(value) &&
    (!(value as object).toString || (value as object).toString() === '[object Object]')
  return slots(
    holdsSlots ? Object.assign({}, value as Slots) : { default: content || (() => [value]) },
  )
}

export function optionalSlots(value: unknown): Slots | null {
  return value ? toSlots(value) : null
}

export function slotBranch(key: unknown, children: KeyedChildren): KeyedChildren {
  children.key = key
  return children
}

export function joinSlots(list: Slots[]): Slots {
  return list.reduce((joined, more) => Object.assign(joined, more), {})
}

export function defaultSlot(given: Slots | null): unknown[] {
  const slot = given && (given.default as Slot | undefined)
  return slot ? ([] as unknown[]).concat(slot()) : []
}

/** A look ahead at a child that may be a slot. If it throws, it will again when it is rendered. */
export function peek(read: () => unknown): unknown {
  try {
    return read()
  } catch {
    return undefined
  }
}

/** For `x = f(<A>{x}</A>)`: the old `x` if `f` has made it vnodes, which would hold themselves. */
export function oldIfVNodes(now: unknown, before: unknown): unknown {
  return isVNode(now) || (Array.isArray(now) && now.some(isVNode)) ? before : now
}
