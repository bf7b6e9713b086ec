import { isVNode, type VNode } from 'vue'
import type { Instance } from './internals.ts'

/** Whether a patch would reset the element's value, as it does to undo a rejected keystroke. */
export function hasTypedText(vnode: VNode): boolean {
  const props = vnode.props
  if (props && 'value' in props) return !showsValue(vnode, props.value)
  const takesText = vnode.type !== 'select' && !(props && /^(checkbox|radio)$/.test(props.type))
  // One of the directives may be a v-model.
  return (
    !!vnode.dirs && takesText && !vnode.dirs.some((binding) => showsValue(vnode, binding.value))
  )
}

export function showsValue(vnode: VNode, value: unknown): boolean {
  return !!vnode.el && '' + vnode.el.value === (value == null ? '' : String(value))
}

/**
 * Whether a patch would reset a field in a component. True if it is not mounted, since nothing is
 * known then.
 */
export function holdsTypedText(vnode: VNode): boolean {
  const instance = vnode.component
  return !instance || instance.isUnmounted || showsTypedText(instance.subTree)
}

/**
 * Whether a patch would reset a field in a tree. One with no `el` is static in a block, where no
 * patch reaches it.
 */
export function showsTypedText(vnode: unknown): boolean {
  if (!isVNode(vnode)) return false
  if (vnode.component) return showsTypedText(vnode.component.subTree)
  const isField = vnode.type === 'input' || vnode.type === 'textarea' || vnode.type === 'select'
  if (isField && vnode.el && hasTypedText(vnode)) return true
  return Array.isArray(vnode.children) && vnode.children.some(showsTypedText)
}

/**
 * Whether a component is in a `select`. It must then render in its turn, since that needs its
 * options before its value.
 */
export function isInSelect(vnode: VNode): boolean {
  const instance = vnode.component as Instance | null
  if (!instance || !vnode.el) return false
  // Reading the DOM costs more than the rest of a check.
  if (instance.jsxIsInSelect === undefined) {
    const parent = (vnode.el.parentNode || {}) as { localName?: string }
    instance.jsxIsInSelect = parent.localName === 'select' || parent.localName === 'optgroup'
  }
  return instance.jsxIsInSelect
}
