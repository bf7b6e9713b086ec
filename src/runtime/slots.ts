import { isProxy, isVNode, type VNode } from 'vue'
import type { Slot, Slots } from './internals.ts'

/** Makes slots of a lone child, which may be a slot, an object of slots, or content. */
export function asSlots(value: unknown, content?: () => unknown): Slots {
  if (typeof value === 'function') return { default: value }
  if ({}.toString.call(value) !== '[object Object]' || isVNode(value)) {
    return { default: content || (() => [value]) }
  }
  // It has a text of its own, as an amount of money does. Vue before 3.5.9 would take it for a vnode.
  if ((value as object).toString && (value as object).toString() !== '[object Object]') {
    return { default: () => [String(value)] }
  }
  // Vue writes to an object of slots, and does not track it.
  return (isProxy(value) || !Object.isExtensible(value) ? Object.assign({}, value) : value) as Slots
}

export function asSlotsOrNull(value: unknown): Slots | null {
  return value ? asSlots(value) : null
}

/**
 * Gives a slot's result a key, by which a template's `<slot>` tells branches apart. Vue makes the
 * vnodes with `map`.
 */
export function slotBranch(key: unknown, children: unknown[]): unknown[] {
  const map = (toVNode: (child: unknown) => VNode) =>
    Object.assign(children.slice().map(toVNode), { key })
  return Object.defineProperty(children, 'map', { value: map })
}

export function joinSlots(list: Slots[]): Slots {
  return list.reduce((joined, more) => Object.assign(joined, more), {})
}

export function defaultSlot(given: Slots | null): unknown[] {
  const slot = given && (given.default as Slot | undefined)
  return slot ? ([] as unknown[]).concat(slot()) : []
}

/**
 * Reads a child that may be a slot, ahead of its turn. An error is dropped: it comes again when the
 * child is rendered.
 */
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
