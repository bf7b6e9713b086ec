import { isVNode, type VNode } from 'vue'
import type { Cache } from './cache.ts'
import { forceUpdate } from './staleness.ts'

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

export function holdsTypedText(vnode: unknown): boolean {
  if (!isVNode(vnode)) return false
  const type = vnode.type
  if (type === 'input' || type === 'textarea' || type === 'select') {
    const props = vnode.props
    if (vnode.dirs || !vnode.el) return true
    return (
      !!props &&
      'value' in props &&
      vnode.el.value !== String(props.value == null ? '' : props.value)
    )
  }
  if (Array.isArray(vnode.children)) return vnode.children.some(holdsTypedText)
  if (typeof type === 'string' || typeof type === 'symbol') return false
  // A copy of this vnode was mounted in its place, so nothing is known.
  return !vnode.component || holdsTypedText(vnode.component.subTree)
}
