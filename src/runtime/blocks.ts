import {
  cloneVNode,
  createCommentVNode,
  createStaticVNode,
  createTextVNode,
  createVNode,
  Fragment,
  isVNode,
  type VNode,
} from 'vue'
import {
  ARRAY_CHILDREN,
  CACHED,
  COMPARE_IN_FULL,
  NEED_HYDRATION,
  type InternalVNode,
} from './internals.ts'

/**
 * Makes a vnode a block, by listing the descendants that can change. Vue's `openBlock` would also
 * collect vnodes that the user's expressions happen to create, such as those of a `computed`. A
 * component that can be hot-reloaded gets no blocks: for it, Vue copies the DOM node of a replaced
 * child to its successor.
 */
export function block(vnode: InternalVNode, found?: InternalVNode[]): InternalVNode {
  if (!found) {
    if (vnode.ctx && /* check: hot reload */ vnode.ctx.type.__hmrId) return vnode
    found = vnode.dynamicChildren = []
  }
  if (!(vnode.shapeFlag & ARRAY_CHILDREN)) return vnode
  const children = vnode.children as InternalVNode[]
  for (let index = 0; index < children.length; index++) {
    const child = children[index]!
    const flag = child.patchFlag
    if (flag === CACHED) continue
    if (child.dynamicChildren || (flag && flag !== NEED_HYDRATION)) found.push(child)
    else block(child, found)
  }
  return vnode
}

/**
 * Makes a vnode of an expression in a block. Unless it is a block itself, it is compared in full.
 * Text gets a Fragment: within a block, Vue takes a text node's position to be fixed.
 */
export function hole(value: unknown): VNode {
  const isText = value != null && typeof value !== 'boolean' && typeof value !== 'object'
  const vnode = toVNode(/* check: text in a hole */ isText ? [value] : value) as InternalVNode
  if (!vnode.dynamicChildren) vnode.patchFlag = /* check: holes are compared */ COMPARE_IN_FULL
  return vnode
}

/**
 * Children as one string when all are text, which saves a vnode for each. Not an empty one, against
 * which hydration would check nothing.
 */
export function text(values: unknown[]): string | unknown[] {
  let joined = ''
  for (let index = 0; index < values.length; index++) {
    const value = values[index]
    if (/* check: not text */ typeof value !== 'string' && typeof value !== 'number') return values
    joined += value
  }
  return joined || values
}

export function loneText(value: unknown): string | unknown[] {
  if (typeof value === 'number') return '' + value
  return value && /* check: lone value */ typeof value === 'string' ? value : [value]
}

/**
 * A vnode for static HTML, with the id of scoped styles, which is known only at run time. In
 * `html`, every "<" opens a tag, and every ">" ends one.
 */
export function staticRun(html: string, count: number): VNode {
  const vnode = createStaticVNode(html, count) as InternalVNode
  // Vue puts it before the other attributes in a browser, and after them on a server.
  const start = vnode.ctx && vnode.ctx.effect ? /<\w+/g : /<\w[^>]*/g
  // check: scope id in a run
  if (vnode.scopeId) vnode.children = html.replace(start, (tag) => tag + ' ' + vnode.scopeId)
  vnode.patchFlag = CACHED
  return vnode
}

export function toVNode(value: unknown): VNode {
  if (isVNode(value)) return value.el && !(value as InternalVNode).memo ? cloneVNode(value) : value
  if (Array.isArray(value)) return createVNode(Fragment, null, value.slice())
  if (value == null || typeof value === 'boolean') return createCommentVNode()
  return createTextVNode(String(value))
}
