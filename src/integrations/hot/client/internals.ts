/**
 * What hot reload knows of Vue's development build, beyond src/runtime/internals.ts.
 * test/runtime/hot-internals.test.ts checks each item on every supported version.
 *
 * - An update runs `effect.fn`. It assigns the new tree to `instance.subTree` after the render, and before the patch.
 * - A patch pairs vnodes by `type` and `key`, and then sets the new one's `el` or `component`.
 * - `staticCount` is copied to a clone, and read only for static HTML.
 * - Vue reads `throwUnhandledErrorInProduction` of the app's config for each error that it catches.
 * - After an unhandled error in a render, that instance stays the current one.
 */
import * as vue from 'vue'
import type { Instance as RuntimeInstance, InternalVNode } from '../../../runtime/internals.ts'

export type VNode = InternalVNode

export type Instance = Omit<RuntimeInstance, 'effect'> & {
  effect?: vue.ReactiveEffect
  /** Of a `KeepAlive`. */
  __v_cache?: Map<unknown, VNode>
}

export const KEEP_ALIVE_FLAGS = 256 | 512

export const currentInstance = vue.getCurrentInstance as () => Instance | null

/**
 * Whether it is a component's render effect. Up to Vue 3.5 that is known by its function, and from
 * 3.6 on by its class.
 */
export function isRenderEffect(effect: vue.ReactiveEffect): boolean {
  return effect.fn.name === 'componentUpdateFn' || 'initialVNode' in effect
}

/**
 * Queues a callback ahead of all hooks. Up to Vue 3.5 the order is its `id`, and from 3.6 on an
 * argument.
 */
export function runFirstAfterFlush(callback: () => void): void {
  const queue: (callback: () => void, order: number) => void = vue.queuePostFlushCb
  queue(Object.assign(callback, { id: -1 }), -1)
}

/** Ends a render that has thrown. Only the builds for bundlers can. */
export function leaveRender(): boolean {
  const { ssrUtils } = vue as { ssrUtils?: { setCurrentRenderingInstance(to: null): void } }
  ssrUtils?.setCurrentRenderingInstance(null)
  return !!ssrUtils
}

/** Whether a `computed` is being evaluated, by whether a read is tracked. */
export function isComputing(): boolean {
  if (vue.getCurrentWatcher()) return false
  const probe = vue.shallowRef() as vue.Ref & { dep?: { activeLink?: object }; subs?: object }
  void probe.value
  return Boolean(probe.dep?.activeLink ?? probe.subs)
}
