import { ssrContextKey, type VNode } from 'vue'
import { hole } from './blocks.ts'
import { renderingInstance, type Instance } from './internals.ts'

/** How one render writes its elements. */
export interface Page {
  /** What scoped styles add to each tag. Undefined where the render must give vnodes. */
  scope: string | undefined
  attributes: (props: Record<string, unknown>, tag: string) => string
  escape: (text: string) => string
  hole: (value: unknown) => VNode
}

let slotScopers: WeakMap<object, boolean> | undefined

/**
 * The two functions are those of `vue/server-renderer`, which the runtime must not bring into a
 * browser. `view` is the cache of a function that other code may have called.
 */
export function beginPage(
  attributes: Page['attributes'],
  escape: Page['escape'],
  view?: { owner?: Instance; hole: Page['hole'] },
): Page {
  const owner = /* check: view called on a server */ view ? view.owner : renderingInstance()
  const id = owner && owner.type.__scopeId
  const scope = owner && takesStrings(owner) ? (id ? ' ' + id : '') : undefined
  return { scope, attributes, escape, hole: view ? view.hole : hole }
}

export function takesStrings(owner: Instance): boolean {
  // An app that was rendered to a string keeps its context when it is mounted.
  if (owner.effect || !owner.appContext.provides[ssrContextKey]) return false
  for (let above = owner.parent; above; above = above.parent) {
    if (mayScopeSlots(above as Instance)) return false
  }
  return true
}

/**
 * Under a component with `:slotted()` styles, Vue adds an id to each element that it is given as a
 * vnode, and tells no render function. Only that component's compiled template shows it.
 */
export function mayScopeSlots(instance: Instance): boolean {
  const type = instance.type
  if (!type.__scopeId) return false
  const compiled = !type.template && (instance.ssrRender || type.ssrRender)
  if (!compiled) return /* check: slot rendered by hand */ !!instance.vnode.children
  const known = slotScopers || (slotScopers = new WeakMap())
  if (!known.has(type)) known.set(type, String(compiled).indexOf(type.__scopeId + '-s') >= 0)
  return /* check: slotted styles */ known.get(type)!
}
