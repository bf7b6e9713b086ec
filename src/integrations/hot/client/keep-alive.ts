import * as vue from 'vue'
import { mountedVNodes } from './apps.ts'
import { KEEP_ALIVE_FLAGS, type Instance, type VNode } from './internals.ts'

/** Unmounts what a `KeepAlive` has put away, if it is outdated. No update would reach it there. */
export function evict(isOutdated: (vnode: VNode) => boolean): void {
  for (const { component } of mountedVNodes()) {
    const cache = (component as Instance | null)?.__v_cache
    for (const [key, cached] of cache ?? []) {
      if (!cached.component?.isDeactivated || !isOutdated(cached)) continue
      cache!.delete(key)
      cached.shapeFlag &= ~KEEP_ALIVE_FLAGS
      vue.render(null, Object.assign(document.createElement('div'), { _vnode: cached }))
    }
  }
}
