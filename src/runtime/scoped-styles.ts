import { Fragment, isVNode } from 'vue'
import { toVNode } from './blocks.ts'
import type { InternalVNode } from './internals.ts'

/**
 * Gives a vnode its file's scope id. Vue would take that of the component that is rendering, which
 * may be a library's.
 */
export function withScope(vnode: unknown, scopeId: string): unknown {
  if (isVNode(vnode)) (vnode as InternalVNode).scopeId = scopeId
  return vnode
}

/** A slot's result as the Fragment that Vue would make of it, marked as by a template's `<slot>`. */
export function slotted(content: unknown, scopeId: string): unknown {
  const shown = Array.isArray(content) ? toVNode(content) : content
  if (isVNode(shown) && shown.type === Fragment) {
    ;(shown as InternalVNode).slotScopeIds = [scopeId + '-s']
  }
  return shown
}
