import { isOn } from '@vue/shared'
import type { Expr } from '../../core/ir.ts'
import type { Closures } from '../facts/closures.ts'
import type { InstanceCache } from './instance-cache.ts'

/** The props, with each inline handler that closes over nothing from the render made once. */
export function cacheHandlers(props: Expr, cache: InstanceCache, closures: Closures): Expr {
  if (props.kind === 'call') {
    const isMerge = props.callee.kind === 'vue' && props.callee.name === 'mergeProps'
    if (!isMerge) return props
    return { ...props, args: props.args.map((group) => cacheHandlers(group, cache, closures)) }
  }
  if (props.kind !== 'object') return props
  const entries = props.entries.map((item) => {
    if (item.kind !== 'entry' || typeof item.key !== 'string') return item
    // A new vnode hook makes a component update, and so makes the hook run.
    const isListener = isOn(item.key) && !item.key.startsWith('onVnode')
    return isListener && isCacheable(item.value, closures)
      ? { ...item, value: cache.keep(item.value) }
      : item
  })
  return { ...props, entries }
}

function isCacheable(handler: Expr, closures: Closures): boolean {
  switch (handler.kind) {
    case 'source':
      return closures.isCacheableHandler(handler.node)
    // The assignment of a v-model, or the empty handler of a lone modifier.
    case 'arrow': {
      const target = handler.body.kind === 'binary' ? handler.body.left : undefined
      return !target || (target.kind === 'source' && closures.closesOverNothing(target.node))
    }
    case 'call':
      return handler.callee.kind === 'vue' && isCacheable(handler.args[0]!, closures)
    default:
      return false
  }
}
