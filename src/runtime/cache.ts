import type { VNode } from 'vue'
import { renderingInstance, type Instance } from './internals.ts'

/** What one file caches for one component instance. The compiler numbers the entries. */
export type Cache = unknown[] & {
  owner: Instance | null
  /** The owner's vnode, as it was when `epoch` was last brought up to date. */
  given?: VNode
  epoch?: Record<string, unknown>
}

export interface File {
  (): void
  caches?: WeakMap<Instance, Cache>
}

/**
 * Stands for one compiled file, so each has a copy, even where the rest is imported. It is a function
 * since those are hoisted, and an import cycle may call a file before its first line has run.
 */
export function file(): void {}

/** The file's cache for the component that is rendering. */
export function renderCache(from: File): Cache {
  const owner = renderingInstance()
  const caches = from.caches || (from.caches = new WeakMap())
  let cache = caches.get(owner!)
  if (!cache) {
    cache = Object.assign([], { owner })
    if (owner) caches.set(owner, cache)
  }
  return cache
}

/** The cache itself, or that of a file. Output passes its cache where it has one in scope. */
export function cacheOf(from: Cache | File): Cache {
  return typeof from === 'function' ? renderCache(from) : from
}
