import type { VNode } from 'vue'
import { holdsTypedText } from '../fields.ts'
import { forceUpdate, type Cache } from './staleness.ts'

/** The components that one place in the source made, in one render. */
interface Wrappers {
  tree: VNode | undefined
  vnodes: VNode[]
  mustRender: boolean
}

/**
 * `<Field value={text}>Name</Field>` sits out an update only while its input shows that value. A
 * render is what undoes a keystroke that the parent has rejected.
 */
export function unlessTyped(cache: Cache, index: number, vnode: VNode): VNode {
  let site = cache[index] as Wrappers | undefined
  if (!site || site.tree !== cache.tree) {
    const mustRender = !!site && site.vnodes.some(holdsTypedText)
    site = cache[index] = { tree: cache.tree, vnodes: [], mustRender }
  }
  site.vnodes.push(vnode)
  return site.mustRender ? forceUpdate(vnode) : vnode
}
