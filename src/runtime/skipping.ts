/** What compiled code calls so that check.ts runs while Vue compares two vnodes of a component. */
import { camelize, isProxy, isVNode, type VNode } from 'vue'
import { cacheOf, type Cache, type File } from './cache.ts'
import { check } from './check.ts'
import { holderIn, renderedAs } from './clones.ts'
import { findNeedToRender, findPlainProp } from './equivalence.ts'
import { COMPARE_IN_FULL, COMPONENT, SLOTS_CHILDREN } from './internals.ts'
import type { InternalVNode, Slot, Slots } from './internals.ts'
import { epochOf, originOf, type Entries, type Origin } from './origins.ts'
import { LONE, notingSlot, setOfSlots, snapshot, type SlotSet } from './slot-calls.ts'
import { asSlots } from './slots.ts'

type LoneSlot = Slot & { lone?: unknown }

let checkedSlots: object | undefined

/**
 * Makes a component skippable whose slots are written in place. `read` gives the values of their
 * dependencies.
 */
export function skipBySlots(
  vnode: InternalVNode,
  from: Cache | File,
  callSite: number,
  mode: number,
  read?: Origin['read'],
): VNode {
  const cache = cacheOf(from)
  const owner = cache.owner
  if (!owner || !(vnode.shapeFlag & COMPONENT) || !(vnode.shapeFlag & SLOTS_CHILDREN)) return vnode
  const written = vnode.children as Slots
  const lone = mode === LONE && written.default && (written.default as LoneSlot).lone
  if (mode === LONE && !lone) return vnode
  const epoch = epochOf(cache)
  const set: SlotSet = { epoch, callSite, read, owner, vnode, mode, size: 0, lone, calls: null }
  const slots = (vnode.children = createCheckedSlots() as Record<string, never>) as Slots

  for (const name in written) {
    if (name === '_ctx') slots._ctx = written._ctx
    else slots[name] = (set.size++, notingSlot(written[name] as Slot, name, set))
  }
  return vnode.dirs ? checkOnDirectives(vnode) : vnode
}

/**
 * Runs the check when Vue reads `dirs`. Vue updates such a component at once, but the slots'
 * callers still need their signals.
 */
export function checkOnDirectives(vnode: InternalVNode): VNode {
  let dirs = vnode.dirs
  const get = (): typeof dirs => (vnode.component && isStable.call(vnode.children as Slots), dirs)
  return Object.defineProperty(vnode, 'dirs', { get, set: (given: typeof dirs) => (dirs = given) })
}

/**
 * An object for slots, whose `$stable` runs the check. On a prototype, the getter costs nothing to
 * define, and a copy goes without it.
 */
export function createCheckedSlots(): Slots {
  checkedSlots =
    checkedSlots || Object.defineProperty({}, '$stable', { get: isStable, set: setStable })
  return Object.create(checkedSlots) as Slots
}

/** The slots of a lone child. If it is content, they can be compared by that. */
export function loneChild(value: unknown): Slots {
  const slots = asSlots(value)
  if (Object(value) !== value || isVNode(value) || (Array.isArray(value) && !isProxy(value))) {
    ;(slots.default as LoneSlot).lone = [snapshot(value)]
  }
  return slots
}

export function isStable(this: Slots): boolean {
  const set = setOfSlots(this)
  if (!set || !set.vnode) return false
  const next = renderedAs(set.vnode)
  if (!isBeingCompared(next)) return false
  set.vnode = null
  return !check(next, set)
}

/** Lets other code say that the slots are stable, or that they are not. */
export function setStable(this: Slots, value: unknown): void {
  Object.defineProperty(this, '$stable', { value, writable: true, configurable: true })
}

/**
 * Makes a component skippable of which the compiler has settled the rest: it is anchored, in no
 * row, and has the same listeners and proved slots each time, with nothing in them to compare.
 * Under `'template'` it `isTrusted`, and not searched for a field, which would double its cost.
 */
export function skipSettled(
  vnode: InternalVNode,
  cache: Cache,
  index: number,
  isTrusted?: boolean,
): VNode {
  const owner = cache.owner
  if (!owner || !(vnode.shapeFlag & SLOTS_CHILDREN)) return vnode
  const slots = vnode.children as Slots
  const epoch = epochOf(cache)
  const shown = isTrusted ? vnode : owner.subTree && holderIn(owner.subTree, vnode)
  const mustRender = !shown || (isTrusted ? findPlainProp : findNeedToRender)(shown)
  slots.$stable = !mustRender && /* check: epoch, settled */ cache[index] === epoch
  cache[index] = epoch
  // check: the flags of a settled component
  if (!slots.$stable && vnode.patchFlag) vnode.patchFlag = COMPARE_IN_FULL
  return vnode
}

/**
 * Makes a component skippable that has no slots. Vue reads only its props, so the getter is on the
 * first new one.
 */
export function skipByProps(vnode: InternalVNode): VNode {
  const props = vnode.props as Entries
  if (!(vnode.shapeFlag & COMPONENT) || !vnode.ctx || !vnode.ctx.isMounted) return vnode
  const name = findNewProp(vnode)
  if (!name) return vnode
  let value = props[name]
  let isChecked = false
  const get = (): unknown => {
    const next = isChecked ? undefined : renderedAs(vnode)
    isChecked = !next || !!next.component
    if (next && isBeingCompared(next)) check(next)
    return value
  }
  Object.defineProperty(props, name, { get, set: (given: unknown) => (value = given) })
  return vnode
}

/** The first prop that each render makes anew, and for which Vue would update the component. */
export function findNewProp(vnode: VNode): string | undefined {
  const props = (vnode.props || {}) as Entries
  return Object.keys(props).filter((key) => originOf(key, props[key]) && !isEmitted(vnode, key))[0]
}

/**
 * Whether a listener is for an event that the component declares. Vue does not update it for a new
 * one.
 */
export function isEmitted(vnode: VNode, listener: string): boolean {
  const emits = (vnode.type as { emits?: string[] | Entries }).emits
  const event = listener.charAt(2).toLowerCase() + listener.slice(3)
  if (!emits || !/^on[^a-z]/.test(listener)) return false
  return (
    (Array.isArray(emits) ? emits : Object.keys(emits)).map(camelize).indexOf(camelize(event)) >= 0
  )
}

/**
 * Whether Vue is comparing this vnode with a mounted one. A Vapor component has none to compare
 * with.
 */
export function isBeingCompared(vnode: VNode): boolean {
  const shown = vnode.component && vnode.component.vnode
  return !!shown && shown !== vnode && !vnode.el
}
