import type { VNode } from 'vue'
import { holderIn } from '../clones.ts'
import { SLOTS_CHILDREN, type Instance, type InternalVNode, type Slots } from '../internals.ts'
import { sameItems } from '../memo.ts'
import { slotCaller } from './slot-callers.ts'

/** Where an object of slots comes from, and what it held then. */
interface Origin {
  vnode: VNode
  /** The component whose tree the vnode is made for. */
  renderer: Instance | null
  /** The call site, and all else that must be the same. */
  values: unknown[]
  written: Slots
}

let origins: WeakMap<Slots, Origin> | undefined
let loneChildren: WeakMap<Slots, unknown[]> | undefined

/**
 * Marks the slots of a vnode that other code can reach as stable among those of one call site. A
 * lone child must be the same text too.
 */
export function stable(vnode: VNode, callSite: unknown): VNode {
  const lone = loneChildOf(vnode)
  const isText = lone.every((value) => Object(value) !== value)
  return isText ? markStable(vnode, [callSite].concat(lone)) : vnode
}

/** Makes slots of a lone child with `convert`, and remembers the child. */
export function compared(convert: (value: unknown) => Slots | null, value: unknown): Slots | null {
  const slots = convert(value)
  if (slots) (loneChildren = loneChildren || new WeakMap()).set(slots, [value])
  return slots
}

export function loneChildOf(vnode: VNode): unknown[] {
  return (loneChildren && loneChildren.get(vnode.children as Slots)) || []
}

/** Gives slots a `$stable` that compares these values. Vue reads it when it compares two vnodes. */
export function markStable(vnode: VNode, values: unknown[]): VNode {
  if (!(vnode.shapeFlag & SLOTS_CHILDREN)) return vnode
  const slots = vnode.children as Slots
  const renderer = slotCaller() || (vnode as InternalVNode).ctx
  origins = origins || new WeakMap()
  origins.set(slots, { vnode, renderer, values, written: Object.assign({}, slots) })
  Object.defineProperty(slots, '$stable', { configurable: true, get: replacesTwin, set: ignore })
  return vnode
}

export function ignore(): void {}

/** Whether the component's present slots have the same origin, and nobody has changed either. */
export function replacesTwin(this: Slots): boolean {
  const origin = origins!.get(this)
  const holder = origin && (origin.vnode.component ? origin.vnode : findClone(origin))
  // A Vapor component has no `vnode` to ask.
  const shown = holder && holder.component && holder.component.vnode
  if (!shown || shown.children === this) return false
  const before = origins!.get(shown.children as Slots)
  if (!before || !sameItems(before.values, origin.values)) return false
  return isAsWritten(this, origin) && isAsWritten(shown.children as Slots, before)
}

export function isAsWritten(slots: Slots, origin: Origin): boolean {
  for (const name in slots) if (slots[name] !== origin.written[name]) return false
  for (const name in origin.written) if (!(name in slots)) return false
  return true
}

/**
 * The copy of the vnode that a parent renders, which has the same slots. Vue is then comparing
 * that.
 */
export function findClone(origin: Origin): VNode | undefined {
  const tree = origin.renderer && origin.renderer.subTree
  return tree ? holderIn(tree, origin.vnode) : undefined
}
