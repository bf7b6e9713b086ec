import { getCurrentInstance, warn } from 'vue'
import { renderingInstance, type Instance } from './internals.ts'

/**
 * Lets a child call these slots in `setup`. Vue warns of that only if the child and the slots' owner
 * have the same `root`. So the owner has a stand-in for its root during such a call, and nothing else
 * changes. In Vue's production build `warn` is an empty function, and there is nothing to do.
 */
export function quietSlots<Given>(slots: Given): Given {
  const owner = warn.length && renderingInstance()
  const root = owner && (Object.getOwnPropertyDescriptor(owner, 'root')!.value as Instance)
  if (root) {
    Object.defineProperty(owner, 'root', {
      get: () =>
        getCurrentInstance() !== owner && renderingInstance() === owner
          ? new Proxy(root, {})
          : root,
    })
  }
  return slots
}
