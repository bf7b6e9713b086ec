import type { VNode } from 'vue'
import { holdsTypedText } from '../fields.ts'
import { forceUpdate, type Cache } from './staleness.ts'

/** The components that one call site made, in one render. */
interface Wrappers {
  tree: VNode | undefined
  vnodes: VNode[]
  mustRender: boolean
}

/**
 * Forces an update of `<Field value={text}>Name</Field>` if its input shows another value. A
 * render is what undoes a keystroke that the parent has rejected.
 */
export function unlessTyped(cache: Cache, index: number, vnode: VNode): VNode {
  let wrappers = cache[index] as Wrappers | undefined
  if (!wrappers || wrappers.tree !== cache.tree) {
    const mustRender = !!wrappers && wrappers.vnodes.some(holdsTypedText)
    wrappers = cache[index] = { tree: cache.tree, vnodes: [], mustRender }
  }
  wrappers.vnodes.push(vnode)
  return wrappers.mustRender ? forceUpdate(vnode) : vnode
}
