import { isVNode, type VNode } from 'vue'
import { check, standIn } from './check.ts'
import { forEachVNode } from './clones.ts'
import { compareContent, type Pair } from './equivalence.ts'
import { COMPONENT, NOT_CACHED, type Instance, type InternalVNode } from './internals.ts'
import { originOf, sameEntries, sameOrigin, type Entries } from './origins.ts'
import {
  CONTENT_VALUE,
  isRow,
  LITERAL_VALUE,
  PLAIN_VALUE,
  STYLE_VALUE,
  type Row,
} from './row-values.ts'
import { findNewProp } from './skipping.ts'

/** What the rows of one list are compared under. */
export interface Comparison {
  /**
   * Whether the owner's epoch is unchanged. If not, no component is equivalent to the one that is
   * shown. See `epochOf`.
   */
  isSameEpoch: boolean
  /** The equivalent vnodes among the values of the present row. */
  pairs: Pair[]
}

/** Whether patching the mounted row with the next one would do nothing. */
export function isUnchanged(shown: Row, next: Row, comparison: Comparison): boolean {
  if (comparison.pairs.length) comparison.pairs = []
  const pairs = comparison.pairs
  if (!sameRow(shown, next, pairs)) return false
  if (shown.active === undefined) {
    shown.active = findActive(shown.vnode!)
    // With any `memo`, Vue takes the mounted vnode as it is.
    shown.vnode!.memo = shown.values
    // check: the element of an unmounted row. Vue would clear it, and a component's `$el` with it.
    shown.vnode!.cacheIndex = NOT_CACHED
  }
  if (shown.active && !(comparison.isSameEpoch && shown.active.every(isAtRest))) return false
  // check: vnodes that a row drops
  if (pairs.length) pairs.forEach(standIn)
  return true
}

export function sameRow(shown: Row, next: Row, pairs: Pair[]): boolean {
  const form = shown.form
  if (/* check: another row */ form !== next.form || shown.key !== next.key) return false
  for (let at = 0; at < next.values.length; at++) {
    const old = shown.values[at]
    const now = next.values[at]
    if (typeof now !== 'object' || now === null) {
      if (old !== now) return false
    } else if (form[at] === PLAIN_VALUE ? old !== now : !sameObject(form[at]!, old, now, pairs)) {
      return false
    }
  }
  return true
}

export function sameObject(kind: string, old: unknown, now: object, pairs: Pair[]): boolean {
  if (kind === CONTENT_VALUE) return sameContent(old, now, pairs)
  if (kind === STYLE_VALUE) {
    return Object(old) === old && !Array.isArray(old) && sameEntries(old as Entries, now as Entries)
  }
  if (kind !== LITERAL_VALUE) return old === now
  const before = originOf('', old)
  return !!before && /* check: a literal in a row */ sameOrigin(before, originOf('', now)!)
}

export function sameContent(old: unknown, now: unknown, pairs: Pair[]): boolean {
  if (typeof now !== 'object' || now === null) return old === now
  if (isRow(now)) return isRow(old) && sameRow(old, now, pairs)
  if (Array.isArray(now)) {
    if (!Array.isArray(old) || /* check: a row's list that shrinks */ old.length !== now.length) {
      return false
    }
    for (let at = 0; at < now.length; at++) if (!sameContent(old[at], now[at], pairs)) return false
    return true
  }
  // Any other object may have changed in place.
  return isVNode(old) && isVNode(now)
    ? sameVNode(old, now, pairs)
    : /* check: an object in a row */ false
}

/**
 * Whether two vnodes among a row's values are equivalent. Never with slots, which can run again
 * only when Vue reaches their component.
 */
export function sameVNode(old: unknown, now: unknown, pairs: Pair[]): boolean {
  const known = pairs.length
  try {
    if (compareContent(old, now, { pairs, stale: [] }, false)) return false
  } catch {
    // A dependency is not set yet.
    return false
  }
  return !pairs.slice(known).some((pair) => /* check: foreign slots in a row */ pair.shownSet)
}

export function findActive(tree: InternalVNode): InternalVNode[] | null {
  const active: InternalVNode[] = []
  forEachVNode(tree, (vnode) => isActive(vnode) && active.push(vnode as InternalVNode))
  return active.length ? active : null
}

/** Whether Vue would do something to a new vnode, even with the same values. */
export function isActive(vnode: VNode): boolean {
  if (/* check: a ref in a row */ vnode.ref) return true
  if (!(vnode.shapeFlag & COMPONENT)) return false
  if (/* check: slots in a row */ vnode.children) return true
  return isReloadable(vnode) || /* check: a new prop in a row */ !!findNewProp(vnode)
}

/** Whether an active vnode needs no patch this time. */
export function isAtRest(vnode: InternalVNode): boolean {
  // A Vapor component has no `vnode`.
  if (vnode.ref || !vnode.component || vnode.component.vnode !== vnode) return false
  return !isReloadable(vnode) && /* check: a component in a row */ !check(vnode)
}

/** Whether hot reload may replace the component, which Vue does by patching its parent. */
export function isReloadable(vnode: VNode): boolean {
  return !!(vnode.type as Instance['type']).__hmrId
}
