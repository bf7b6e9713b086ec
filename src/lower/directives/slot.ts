import { collectChildren, type Child } from '../children.ts'
import type { Context } from '../context.ts'
import { isSpread, isTemplate, strayAttribute, type Element } from '../element.ts'
import type { Expr } from '../../core/ir.ts'
import { lowerChildList } from '../lower.ts'
import {
  arrow,
  callHelper,
  entry,
  literal,
  object,
  spread,
  type Entry,
  type ObjectOutput,
} from '../../core/output.ts'
import { lowerNamedArgument } from './arguments.ts'
import { lowerParams } from './params.ts'
import { lowerFor } from './for.ts'
import { lowerIf } from './if.ts'
import { withSlotRow } from './rows.ts'

export type SlotTemplates = Extract<Child, { kind: 'elements' }>

/** Whether a child is a `<template v-slot>`, or a `v-if` chain of them. */
export function isSlotTemplate(child: Child): child is SlotTemplates {
  return child.kind === 'elements' && child.chain.every((item) => item.slot && isTemplate(item))
}

/** The slot that `v-slot` on a component or a template declares. */
export function lowerSlot(
  element: Element,
  context: Context,
  lowerContent: (inner: Context) => Expr,
): Entry {
  const attribute = element.slot!
  const name = lowerNamedArgument(attribute, context) ?? literal('default')
  const written = attribute.value ? [attribute.value] : []
  const { params, inner } = lowerParams(written, attribute, element.node, context)
  const key = name.kind === 'literal' ? String(name.value) : name
  return entry(
    key,
    arrow(params, withSlotRow(element, params, inner, lowerContent)),
    attribute.node,
  )
}

/** The slots of a component's `<template v-slot>` children. `taken` are names already in use. */
export function lowerSlotTemplates(
  templates: SlotTemplates[],
  taken: Set<string>,
  context: Context,
): ObjectOutput['entries'] {
  const all = templates.flatMap(({ chain }) => chain)
  // Keys keep `<template v-if={a} v-slot:x>` and `<template v-else v-slot:x>` from sharing DOM.
  const keyOf = (element: Element): string | null =>
    all.some((other) => other !== element && writtenName(other) === writtenName(element))
      ? String(all.indexOf(element))
      : null
  return templates.map(({ chain }) => {
    const first = chain[0]!
    if (first.branch) {
      return spread(
        lowerIf(
          chain,
          context,
          (element, inner) => lowerRepeated(element, keyOf(element), inner),
          literal(null),
        ),
      )
    }
    if (first.for) return spread(lowerRepeated(first, null, context))
    const slot = lowerTemplate(first, null, context)
    if (typeof slot.key !== 'string') return slot
    if (taken.has(slot.key)) {
      throw context.file.reporter.error('V_SLOT_DUPLICATE', first.slot!.node, slot.key)
    }
    taken.add(slot.key)
    return slot
  })
}

function writtenName({ slot }: Element): string {
  return slot!.directive.argument ?? 'default'
}

function lowerRepeated(element: Element, key: string | null, context: Context): Expr {
  const lowerOne = (inner: Context) => object([lowerTemplate(element, key, inner)])
  if (!element.for) return lowerOne(context)
  return callHelper('joinSlots', [lowerFor(element.for, element, context, lowerOne)])
}

function lowerTemplate(element: Element, key: string | null, context: Context): Entry {
  const { attributes, slots, once, memo } = element
  // Linters ask for a key beside every v-for; a slot is known by its name.
  const [stray = slots[0] ?? once ?? memo] = attributes.filter(
    (item) => isSpread(item) || item.name !== 'key',
  )
  if (stray) throw strayAttribute(stray, context)
  return lowerSlot(element, context, (outer) => {
    const inner = { ...outer, depth: outer.depth + 1 }
    const content = lowerChildList(collectChildren(element.node, inner), inner)
    return key === null ? content : callHelper('slotBranch', [literal(key), content])
  })
}
