import type { Node } from '@babel/types'
import {
  isFunctionLiteral,
  isMember,
  propertyName,
  unwrap,
  writtenVariable,
} from '../syntax/nodes.ts'
import { withEarlyValues } from './early-values.ts'
import { readExpression } from './expressions.ts'
import { collectChildren, isBlank, type Child } from './children.ts'
import type { Context } from './context.ts'
import { isSlotTemplate, lowerSlot, lowerSlotTemplates } from './directives/slot.ts'
import { requireValue, type Directive, type Element } from './element.ts'
import type { Expr, Tag } from '../core/ir.ts'
import { lowerChildList } from './lower.ts'
import {
  arrow,
  binary,
  callHelper,
  entry,
  object,
  spread,
  type ObjectOutput,
} from '../core/output.ts'

type Entries = ObjectOutput['entries']

/** A vnode's children: an array for elements, Fragment and KeepAlive, and slots for the rest. */
export function lowerContent(element: Element, tag: Tag, context: Context): Expr | null {
  const { reporter } = context.file
  const children = collectChildren(element.node, context)
  const takesSlots = tag.kind === 'component' || tag.kind === 'keep-alive'
  if (element.slot && !takesSlots) throw reporter.error('V_SLOT_PLACE', element.slot.node)
  if (tag.kind === 'element' && element.slots.length > 0) {
    reporter.warn('V_SLOTS_ON_ELEMENT', element.slots[0]!.node)
    element = { ...element, slots: [] }
  }
  const lone = loneExpression(children)
  const hasWrittenSlots =
    element.slots.length > 0 ||
    element.slot !== undefined ||
    (lone !== undefined && evidentlyHoldsSlots(lone)) ||
    (takesSlots && children.some(isSlotTemplate))

  if (!hasWrittenSlots) {
    // Vue cannot move or server-render a Fragment that has no array.
    if (children.length === 0 && tag.kind !== 'fragment') return null
    const isChecked = lone !== undefined && takesSlots && mayHoldSlots(lone, true, context)
    if (!isChecked && tag.kind !== 'component') return lowerChildList(children, context)
    const isEager = isChecked && children.length === 1 && !isWrittenMember(unwrap(lone))
    const slots: Expr = isEager
      ? { kind: 'lone', value: readExpression(lone, context) }
      : withEarlyValues(context, (inner) => lowerSlots(element, children, inner))
    // In `<Transition><KeepAlive>{view}</KeepAlive></Transition>`, Vue finds `view` only in an array.
    return tag.kind === 'component' ? slots : callHelper('defaultSlot', [slots])
  }
  const slots = withEarlyValues(context, (inner) => lowerSlots(element, children, inner))
  return takesSlots ? slots : callHelper('defaultSlot', [slots])
}

function lowerSlots(element: Element, children: Child[], context: Context): Expr {
  const [first, second] = element.slots
  const isAlone = first && !second && children.length === 0 && !element.slot
  if (isAlone && first.directive.argument === undefined) {
    const value = slotsValue(first, context)
    const given = readExpression(value, context)
    return value.type === 'ObjectExpression'
      ? slotsOf([spread(given)])
      : callHelper('asSlotsOrNull', [given])
  }
  const entries = lowerChildrenAsSlots(element, children, context)
  for (const attribute of element.slots) addSlots(entries, attribute, context)
  const [only] = entries
  const isChecked = entries.length === 1 && only?.kind === 'spread' && only.argument.kind === 'call'
  return isChecked && !children.some(isSlotTemplate) ? only.argument : slotsOf(entries)
}

function slotsOf(entries: Entries): Expr {
  const [only, second] = entries
  const literal = only?.kind === 'spread' && !second ? only.argument : undefined
  const isFresh = literal?.kind === 'source' && isObjectLiteral(unwrap(literal.node))
  return { kind: 'slots', object: isFresh ? literal : object(entries) }
}

function lowerChildrenAsSlots(element: Element, children: Child[], context: Context): Entries {
  if (element.slot) {
    return [lowerSlot(element, context, (inner) => lowerChildList(children, inner))]
  }
  const templates = children.filter(isSlotTemplate)
  if (templates.length === 0) return lowerDefaultSlot(element, children, context)
  const rest = children.filter((child) => !isSlotTemplate(child))
  const entries = rest.every(isBlank) ? [] : lowerDefaultSlot(element, rest, context)
  const taken = new Set(entries[0]?.kind === 'entry' ? ['default'] : [])
  return [...entries, ...lowerSlotTemplates(templates, taken, context)]
}

function lowerDefaultSlot(element: Element, children: Child[], context: Context): Entries {
  if (children.length === 0) return []
  const content = (): Expr => arrow([], lowerChildList(children, context))
  const lone = loneExpression(children)
  if (!lone) return [entry('default', content())]
  const value = unwrap(lone)
  if (isFunctionLiteral(value)) return [entry('default', readExpression(lone, context))]
  if (value.type === 'ObjectExpression') return [spread(readExpression(lone, context))]

  const isBare = children.length === 1
  // `<A>{f()}</A>` calls `f` at once. `<A> {f()} </A>` and `<A v-slots={s}>{f()}</A>` stay lazy.
  const callCounts = isBare && element.slots.length === 0
  const isEvident = evidentlyHoldsSlots(lone)
  if (!isEvident && !mayHoldSlots(lone, callCounts, context)) return [entry('default', content())]
  const given = readExpression(lone, context)
  // It may be data, and null until it is shown: `<Show when={slots}>{slots.first}</Show>`.
  if (!isEvident && isWrittenMember(value)) {
    return [spread(callHelper('asSlots', [callHelper('peek', [arrow([], given)]), content()]))]
  }
  return [spread(callHelper('asSlots', isBare || isEvident ? [given] : [given, content()]))]
}

function addSlots(entries: Entries, attribute: Directive, context: Context): void {
  const value = slotsValue(attribute, context)
  const given = readExpression(value, context)
  const name = attribute.directive.argument ?? (isFunctionLiteral(value) ? 'default' : undefined)
  if (name === undefined) {
    entries.push(spread(given))
    return
  }
  const last = entries.at(-1)
  // `<A v-slots:default={slot}>text</A>` shows the text while `slot` is undefined.
  if (last?.kind === 'entry' && last.key === name) last.value = binary('||', given, last.value)
  else entries.push(entry(name, given, attribute.node))
}

function slotsValue(attribute: Directive, context: Context): Node {
  const value = requireValue(attribute, context)
  if (attribute.node.value?.type === 'StringLiteral' || attribute.directive.modifiers.length > 0) {
    const form = 'v-slots={{ name: () => content }} or v-slots:name={() => content}'
    throw context.file.reporter.error('DIRECTIVE_FORM', attribute.node, attribute.name, form)
  }
  return value
}

/** The one expression among the children, if the others are only spaces. */
function loneExpression(children: Child[]): Node | undefined {
  let lone: Node | undefined
  for (const child of children) {
    if (child.kind === 'expression' && !lone) lone = child.node
    else if (!isBlank(child)) return undefined
  }
  return lone
}

/**
 * Whether it is an object literal without getters. One that has them is spread, so that the render
 * tracks what they read.
 */
function isObjectLiteral(node: Node): boolean {
  return (
    node.type === 'ObjectExpression' &&
    node.properties.every((item) => item.type !== 'ObjectMethod' || item.kind === 'method')
  )
}

/** Whether a branch can only be slots: `<A>{ok ? { header } : null}</A>`, `<A>{ok && (() => 1)}</A>`. */
export function evidentlyHoldsSlots(wrapped: Node): boolean {
  const node = unwrap(wrapped)
  switch (node.type) {
    case 'ConditionalExpression':
      return evidentlyHoldsSlots(node.consequent) || evidentlyHoldsSlots(node.alternate)
    case 'LogicalExpression':
      return evidentlyHoldsSlots(node.left) || evidentlyHoldsSlots(node.right)
    case 'SequenceExpression':
      return evidentlyHoldsSlots(node.expressions.at(-1)!)
    case 'ObjectExpression':
      return true
    default:
      return isFunctionLiteral(node) || (isMember(node) && propertyName(node) === '$slots')
  }
}

/** Whether the expression is evaluated in the parent, and checked at run time for being slots. */
function mayHoldSlots(wrapped: Node, callCounts: boolean, context: Context): boolean {
  if (!context.file.options.enableObjectSlots) return false
  const node = unwrap(wrapped)
  if (writtenVariable(node)) return true
  if (node.type === 'CallExpression') return callCounts
  if (node.type === 'AwaitExpression' || node.type === 'YieldExpression') return callCounts
  if (!isMember(node)) return false
  return namesSlots(node) || (namesSlots(unwrap(node.object)) && propertyName(node) !== 'length')
}

/**
 * Whether it is `slots`, `this.$slots` or `context.slots`. Other members stay lazy, as
 * `booking.slots` must.
 */
function namesSlots(node: Node): boolean {
  if (!isMember(node) || writtenVariable(node)) {
    return /^\$?slots$/.test(writtenVariable(node) ?? '')
  }
  const isContext = /(ctx|context|instance)$/i.test(writtenVariable(unwrap(node.object)) ?? '')
  return propertyName(node) === '$slots' || (isContext && propertyName(node) === 'slots')
}

function isWrittenMember(node: Node): boolean {
  return isMember(node) && !writtenVariable(node)
}
