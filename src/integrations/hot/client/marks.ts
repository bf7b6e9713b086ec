/** Where in the source a vnode comes from. It is stored in a field that clones inherit, unlike a WeakMap. */
import * as vue from 'vue'
import { idIn, type Mark } from '../mark.ts'
import type { VNode } from './internals.ts'

/**
 * A vnode's marks: that of the element that made it, or 0 if we did not compile that, inside those
 * of the expressions that it has passed through.
 */
type Path = 0 | Mark | { outer: Mark; inner: Path }
type Marked = VNode & { staticCount: Path }

export function markMade(vnode: VNode, mark: Mark): void {
  ;(vnode as Marked).staticCount = mark
}

/**
 * Marks the vnodes in a child expression's value. It tells `{field('a')}` from `{field('b')}`,
 * though one element makes both.
 */
export function markInserted(value: unknown, outer: Mark): void {
  if (Array.isArray(value)) {
    for (const item of vue.toRaw(value)) markInserted(item, outer)
  } else if (vue.isVNode(value) && value.type !== vue.Static) {
    const inner = (value as Marked).staticCount
    // A stored vnode passes here in each render.
    for (let path = inner; typeof path === 'object'; path = path.inner) {
      if (path.outer === outer) return
    }
    ;(value as Marked).staticCount = { outer, inner }
  }
}

export function ownMark(vnode: VNode): Mark | undefined {
  let path = (vnode as Marked).staticCount
  while (typeof path === 'object') path = path.inner
  return typeof path === 'string' ? path : undefined
}

/**
 * A key that the vnodes of all versions of a piece share. Empty for a vnode that is none of ours.
 */
export function sourceOf(vnode: VNode): string {
  const ids = new Set<number>()
  let path = (vnode as Marked).staticCount
  for (; typeof path === 'object'; path = path.inner) ids.add(idIn(path.outer))
  if (typeof path === 'string') ids.add(idIn(path))
  return [...ids].join()
}
