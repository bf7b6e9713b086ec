import { isReactive, isRef, type VNode } from 'vue'
import { renderCache, type Cache, type File } from './cache.ts'
import { COMPARE_IN_FULL, SLOTS_CHILDREN, TEMPLATE_STABLE, type Slots } from './internals.ts'

/**
 * The cache, for a render function. It is stale in a render for which the component got new slots, or
 * again an object that may have changed in place. Neither is reactive, and descendants may read them.
 */
export function beginRender(from: File): Cache {
  const cache = renderCache(from)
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

export function repeatsPlainData(now: VNode, before: VNode): boolean {
  const props = now.props || {}
  const isRepeated = (name: string) =>
    props[name] === before.props![name] && isPlainData(props[name])
  return !!before.props && Object.keys(props).some(isRepeated)
}

/** Whether a change to the value would go unseen by Vue. */
export function isPlainData(value: unknown): boolean {
  return typeof value === 'object' && value !== null && !isRef(value) && !isReactive(value)
}

/**
 * Takes back what lets a component sit out its parent's update, where it may read something that
 * is not reactive. `listed` are the props that may be objects, and the cached handlers.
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
