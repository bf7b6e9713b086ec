import { isVNode } from 'vue'
import { check, standIn } from './check.ts'
import { forEachVNode } from './clones.ts'
import { compareContent, type Pair } from './equivalence.ts'
import { COMPONENT, type Instance, type InternalVNode } from './internals.ts'
import { originOf, sameEntries, sameOrigin, type Entries } from './origins.ts'
import { CONTENT_VALUE, isRow, LITERAL_VALUE, STYLE_VALUE, type Row } from './row-values.ts'

/** What the rows of one list are compared under. */
export interface Comparison {
  /** Without it, no component is equivalent to the one that is shown. See `epochOf`. */
  isSameEpoch: boolean
  /** The equivalent vnodes among the values of the present row. */
  pairs: Pair[]
}

/** Whether patching the mounted row with the next one would do nothing. */
export function isUnchanged(shown: Row, next: Row, comparison: Comparison): boolean {
  if (comparison.pairs.length) comparison.pairs = []
  const pairs = comparison.pairs
  if (!sameRow(shown, next, pairs)) return false
  const vnode = shown.vnode!
  // With any `memo`, Vue takes the mounted vnode as it is.
  const active = (vnode.memo || (vnode.memo = findActive(vnode))) as InternalVNode[]
  for (let at = 0; at < active.length; at++) {
    if (!comparison.isSameEpoch || !isAtRest(active[at]!)) return false
  }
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
    const isObject = typeof now === 'object' && now !== null
    if (isObject ? !sameObject(form[at]!, old, now, pairs) : !Object.is(old, now)) return false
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
  if (typeof now !== 'object' || now === null) return Object.is(old, now)
  if (isRow(now)) return isRow(old) && sameRow(old, now, pairs)
  if (Array.isArray(now)) {
    if (!Array.isArray(old) || /* check: a row's list that shrinks */ old.length !== now.length)
      return false
    for (let at = 0; at < now.length; at++) if (!sameContent(old[at], now[at], pairs)) return false
    return true
  }
  // Any other object may have changed in place.
  return isVNode(old) && isVNode(now)
    ? sameVNode(old, now, pairs)
    : /* check: an object in a row */ false
}

/** Slots would have to run again, which is right only when Vue reaches their component. */
export function sameVNode(old: unknown, now: unknown, pairs: Pair[]): boolean {
  let at = pairs.length
  try {
    if (compareContent(old, now, { pairs, stale: [] }, false)) return false
  } catch {
    // A captured name is not set yet.
    return false
  }
  while (at < pairs.length)
    if (/* check: foreign slots in a row */ pairs[at++]!.shownSet) return false
  return true
}

/** The vnodes in a row to which a patch may do something even if their values are the same. */
export function findActive(tree: InternalVNode): InternalVNode[] {
  const active: InternalVNode[] = []
  forEachVNode(tree, (vnode) => {
    if (/* check: a ref in a row */ vnode.ref || vnode.shapeFlag & COMPONENT)
      active.push(vnode as InternalVNode)
  })
  return active
}

export function isAtRest(vnode: InternalVNode): boolean {
  const instance = vnode.component as Instance | null
  // A Vapor component has no `vnode`.
  if (vnode.ref || !instance || instance.vnode !== vnode) return false
  // Vue reloads a component by patching its parent.
  return !instance.type.__hmrId && /* check: a component in a row */ !check(vnode)
}
