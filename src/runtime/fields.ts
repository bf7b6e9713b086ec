import { isVNode, type VNode } from 'vue'

/** Whether a patch would reset the element's value, as it does to undo a rejected keystroke. */
export function isTyped(vnode: VNode): boolean {
  const field = vnode.el
  const props = vnode.props || {}
  const isShown = (value: unknown): boolean =>
    !!field && String(field.value) === String(value == null ? '' : value)
  if ('value' in props && !isShown(props.value)) return true
  const takesText =
    vnode.type === 'textarea' || (vnode.type === 'input' && !/^(checkbox|radio)$/.test(props.type))
  // One of the directives may be a v-model.
  return takesText && !!vnode.dirs && !vnode.dirs.some((binding) => isShown(binding.value))
}

export function holdsTypedText(vnode: unknown): boolean {
  if (!isVNode(vnode)) return false
  if (typeof vnode.type === 'string' && isTyped(vnode)) return true
  if (Array.isArray(vnode.children)) return vnode.children.some(holdsTypedText)
  if (typeof vnode.type === 'string' || typeof vnode.type === 'symbol') return false
  // A copy of this vnode was mounted in its place, so nothing is known.
  return !vnode.component || holdsTypedText(vnode.component.subTree)
}

/** Such a component must render in its turn, since a `select` needs its options before its value. */
export function isInSelect(vnode: VNode): boolean {
  const parent = vnode.el && (vnode.el.parentNode as { localName?: string } | null)
  const name = parent && parent.localName
  return name === 'select' || name === 'optgroup'
}
