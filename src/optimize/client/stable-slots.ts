import type { JSXElement, Node } from '@babel/types'
import type { Expr, VNode } from '../../core/ir.ts'
import { array, callHelper, entry, literal, object, spread } from '../../core/output.ts'
import { isInlineFunction } from '../../lower/props-builder.ts'
import { isNativeTag } from '../../lower/tags.ts'
import { spell } from '../../syntax/attribute-names.ts'
import { isFunctionLiteral, isJSX, propertyName, unwrap } from '../../syntax/nodes.ts'
import { contains } from '../../syntax/walk.ts'
import type { InstanceCache } from './instance-cache.ts'
import type { Stability } from '../facts/stability.ts'

export function hasStableSlots({ tag, at, children }: VNode, stability: Stability): boolean {
  return (
    tag.kind === 'component' &&
    at.type === 'JSXElement' &&
    children?.kind === 'slots' &&
    isFixedSet(children.object) &&
    stability.hasStableSlots(at)
  )
}

/** An anchored component only ever meets these same slots, so one object serves every render. */
export function withCachedSlots(vnode: VNode, cache: InstanceCache): VNode {
  if (vnode.children?.kind !== 'slots') return vnode
  const written = vnode.children.object
  const entries = written.kind === 'object' ? written.entries : [spread(written)]
  const slots = object([...entries, entry('$stable', literal(true))])
  return { ...vnode, children: cache.keep({ ...vnode.children, object: slots }) }
}

/** Any other may meet slots from another place, so it carries a token of its own place. */
export function withCheckedSlots(vnode: VNode, cache: InstanceCache): Expr {
  return callHelper('stable', [vnode, cache.keep(array([]))])
}

/** Lets the checks of the components in these slots find a clone that the slots' caller has made. */
export function withCallersNoted(vnode: VNode): VNode {
  const { children, at } = vnode
  // Functions from elsewhere must reach the vnode as they are.
  if (children?.kind !== 'slots' || !isFixedSet(children.object)) return vnode
  return { ...vnode, children: { ...children, notesCallers: holdsComponentWithSlots(at) } }
}

export function holdsComponentWithSlots(outer: Node): boolean {
  const hasSlots = (node: JSXElement): boolean =>
    node.children.length > 0 ||
    node.openingElement.attributes.some(
      (item) => item.type === 'JSXAttribute' && /^v-?slots/i.test(spell(item.name)),
    )
  return contains(
    outer,
    (node) =>
      node !== outer &&
      node.type === 'JSXElement' &&
      !isNativeTag(spell(node.openingElement.name)) &&
      hasSlots(node),
  )
}

/** A lone call or name, which the parent evaluates, with slots that remember its value. */
export function comparedLoneChild(children: Expr | null): { value: Expr; slots: Expr } | undefined {
  if (children?.kind !== 'call' || children.callee.kind !== 'helper') return undefined
  const [value, content] = children.args
  if (!/^asSlots(OrNull)?$/.test(children.callee.name) || !value || content) return undefined
  return { value, slots: callHelper('compared', [children.callee, value]) }
}

/** Not so for `slots.default()`, `this.$slots` or `rows.map(…)`, where a check would be wasted. */
export function mayBeText(value: Expr): boolean {
  if (value.kind !== 'source') return false
  const isNeverText = (node: Node) =>
    isJSX(node) ||
    isFunctionLiteral(node) ||
    /slot/i.test(node.type === 'Identifier' ? node.name : (propertyName(node) ?? ''))
  return !contains(value.node, isNeverText)
}

/** Whether these are the same names, each with a function written in place, in every render. */
export function isFixedSet(slots: Expr): boolean {
  if (slots.kind === 'source') return isLiteralOfFunctions(unwrap(slots.node))
  if (slots.kind !== 'object') return false
  return slots.entries.every((item) => {
    if (item.kind === 'spread') return isFixedSet(item.argument)
    return typeof item.key === 'string' && isInlineFunction(item.value)
  })
}

function isLiteralOfFunctions(node: Node): boolean {
  return (
    node.type === 'ObjectExpression' &&
    node.properties.every(
      (item) =>
        propertyName(item) !== undefined &&
        (item.type === 'ObjectProperty'
          ? isFunctionLiteral(unwrap(item.value))
          : item.type === 'ObjectMethod' && item.kind === 'method'),
    )
  )
}
