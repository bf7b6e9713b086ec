import type { VNode } from 'vue'
import { renderCache, type Cache as FileCache, type File } from '../cache.ts'
import { COMPARE_IN_FULL, SLOTS_CHILDREN, TEMPLATE_STABLE, type Slots } from '../internals.ts'
import { isPlainData, repeatsPlainData } from '../origins.ts'
import { callableCache } from '../callables.ts'

/** `tree` is the owner's, as it was when its last render began. */
export type Cache = FileCache & { tree?: VNode; isStale?: boolean }

/**
 * The cache, for a render function. It is stale in a render for which the component got new slots, or
 * again an object that may have changed in place. Neither is reactive, and descendants may read them.
 */
export function beginRender(from: File): Cache {
  const cache: Cache = renderCache(from)
  const owner = cache.owner
  if (owner && cache.tree !== owner.subTree) {
    const now = owner.vnode
    const before = cache.given || now
    cache.isStale = now !== before && (hasNewSlots(now, before) || repeatsPlainData(now, before))
    cache.tree = owner.subTree
    cache.given = now
  }
  return cache
}

export function hasNewSlots(now: VNode, before: VNode): boolean {
  const slots = now.children as Slots | null
  // An object that is passed again, such as a wrapper's own `slots`, may have changed in place.
  const mayHaveChanged = !!(now.shapeFlag & SLOTS_CHILDREN) && !('$stable' in slots!)
  return (mayHaveChanged || slots !== before.children) && !(slots && slots._ === TEMPLATE_STABLE)
}

/** A callable component's cache, with what `unlessStale` reads of it. */
export function viewCache(from: File, callable: unknown, given?: Record<string, unknown>): object {
  const cache = callableCache(from, callable, given)
  return 'owner' in cache ? beginRender(from) : cache
}

/**
 * Forces an update if the child may read data that is not reactive.
 * `listed` are the props that may be objects, and the cached handlers.
 */
export function unlessStale(cache: Cache, vnode: VNode, listed?: string[]): VNode {
  const props: Record<string, unknown> = vnode.props || {}
  const names = listed || Object.keys(props)
  if (!cache.isStale && !names.some((name) => isPlainData(props[name]))) return vnode
  names.forEach((name) => {
    const value = props[name]
    if (/^on[^a-z]/.test(name) && typeof value === 'function') props[name] = value.bind(undefined)
  })
  return forceUpdate(vnode)
}

export function forceUpdate(vnode: VNode): VNode {
  if (vnode.shapeFlag & SLOTS_CHILDREN) {
    vnode.children = Object.assign({}, vnode.children as Slots, { $stable: false })
  }
  if (vnode.patchFlag) vnode.patchFlag = COMPARE_IN_FULL
  return vnode
}
