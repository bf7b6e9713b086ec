/** Keys that only Vue's patch sees. They make it pair two vnodes, or keep it from pairing one. */
import { currentInstance, runFirstAfterFlush, type VNode } from './internals.ts'

const ownKeys = new Map<VNode, VNode['key']>()

export function ownKey(vnode: VNode): VNode['key'] {
  return ownKeys.has(vnode) ? ownKeys.get(vnode)! : vnode.key
}

export function lendKey(vnode: VNode, key: symbol): void {
  ownKeys.set(vnode, ownKey(vnode))
  const { el, component } = vnode
  const isWaiting = (): boolean => vnode.el === el && vnode.component === component
  Object.defineProperty(vnode, 'key', {
    get: () => (isWaiting() && !currentInstance() ? key : ownKey(vnode)),
    set: (given: VNode['key']) => ownKeys.set(vnode, given),
  })
  runFirstAfterFlush(returnKeys)
}

function returnKeys(): void {
  for (const [vnode, value] of ownKeys) {
    Object.defineProperty(vnode, 'key', { value, writable: true })
  }
  ownKeys.clear()
}
