import { cloneVNode, isVNode, type DirectiveBinding } from 'vue'
import { COMPARE_IN_FULL, SLOTS_CHILDREN, type InternalVNode, type Slots } from './internals.ts'

type Copy = InternalVNode & { copyOf?: unknown }
type Hook = (element: unknown, binding: unknown, vnode: Copy, before: Copy) => unknown

/**
 * Copies memoised content that may be shown anywhere. Where Vue pairs two copies of one vnode, it
 * is to update no component and call no directive, as if it had met the same vnode again.
 */
export function copyTree(value: unknown): unknown {
  if (!isVNode(value)) return Array.isArray(value) ? value.map(copyTree) : value
  const copy = cloneVNode(value) as Copy
  let dirs = value.dirs && value.dirs.map(quietBinding)
  copy.copyOf = value
  copy.el = copy.component = null
  copy.children = copyTree(value.children) as Copy['children']
  copy.ssContent = copyTree((value as InternalVNode).ssContent) as Copy | null
  copy.dirs = dirs
  if (copy.dynamicChildren) copy.patchFlag = COMPARE_IN_FULL
  const replacesCopy = (): boolean => {
    const shown = copy.component && (copy.component.vnode as Copy | undefined)
    return !!shown && shown !== copy && shown.copyOf === value
  }
  if (copy.shapeFlag & SLOTS_CHILDREN) {
    const flag = { configurable: true, enumerable: false, get: replacesCopy, set: () => {} }
    copy.children = Object.defineProperty(
      Object.assign({}, value.children as Slots),
      '$stable',
      flag,
    )
  }
  if (dirs) {
    Object.defineProperty(copy, 'dirs', {
      get: () => (replacesCopy() ? null : dirs),
      set: (given: typeof dirs) => (dirs = given),
    })
  }
  return copy
}

export function quietBinding(binding: DirectiveBinding): DirectiveBinding {
  const dir = Object.create(binding.dir) as DirectiveBinding['dir']
  const quieten = (name: 'beforeUpdate' | 'updated'): void => {
    const hook = binding.dir[name] as Hook | undefined
    const unlessCopies: Hook = (element, given, vnode, before) =>
      vnode.copyOf && vnode.copyOf === before.copyOf
        ? undefined
        : hook!(element, given, vnode, before)
    if (hook) Object.defineProperty(dir, name, { value: unlessCopies })
  }
  quieten('beforeUpdate')
  quieten('updated')
  return Object.assign({}, binding, { dir })
}
