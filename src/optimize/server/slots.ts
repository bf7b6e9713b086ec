import type * as t from '@babel/types'
import type { Expr, VNode } from '../../core/ir.ts'
import { source } from '../../core/output.ts'
import { isFunction, outcomesOf, propertyName, returnedValues, unwrap } from '../../syntax/nodes.ts'
import type { Shape, Shapes } from '../facts/shapes.ts'
import { slotCallsIn } from './slot-calls.ts'

/** A slot that is written in place, so that only those who call it see what it gives. */
export interface WrittenSlot {
  name: string
  /** The children that became the slot, or the user's function. */
  fromSource: Extract<Expr, { kind: 'arrow' }> | t.Function
  results: Expr[]
}

/**
 * Slot names to leave alone: Vue gives them a meaning of its own, and `__proto__` is no property.
 */
const RESERVED = /^(_|\$stable$)/

export function writtenSlots({ tag, children }: VNode): WrittenSlot[] {
  if (tag.kind !== 'component' || children?.kind !== 'slots') return []
  const { object } = children
  const slots =
    object.kind === 'source'
      ? inLiteral(object)
      : object.entries.flatMap((item) => {
          if (item.kind === 'spread') return inLiteral(item.argument)
          const { key: name, value } = item
          if (typeof name !== 'string') return []
          if (value.kind === 'source') return ofFunction(name, value.node)
          if (value.kind !== 'arrow' || value.body.kind !== 'array') return []
          return { name, fromSource: value, results: value.body.items }
        })
  return slots.filter(({ name }) => !RESERVED.test(name))
}

function inLiteral(expr: Expr): WrittenSlot[] {
  const node = expr.kind === 'source' ? unwrap(expr.node) : undefined
  if (node?.type !== 'ObjectExpression') return []
  // check: getter among slots. It may hand out one of the functions, or return the slot.
  if (node.properties.some((item) => item.type === 'ObjectMethod' && item.kind !== 'method')) {
    return []
  }
  return node.properties.flatMap((item) => {
    const name = propertyName(item)
    if (name === undefined) return []
    return ofFunction(name, item.type === 'ObjectProperty' ? item.value : item)
  })
}

function ofFunction(name: string, wrapped: t.Node): WrittenSlot[] {
  const fn = unwrap(wrapped)
  if (!isFunction(fn) || fn.async || fn.generator) return []
  // check: slot that calls itself
  if (fn.type === 'FunctionExpression' && fn.id) return []
  const results = returnedValues(fn)
    .flatMap(outcomesOf)
    .flatMap((node): (t.Node | null)[] =>
      node.type === 'ArrayExpression' ? node.elements : [node],
    )
    .flatMap((node) => (node ? source(node) : []))
  return [{ name, fromSource: fn, results }]
}

/** The slots that may give strings, and so must know their caller. */
export function slotsToWrap(component: VNode, shapes: Shapes): WrittenSlot[] {
  return writtenSlots(component).filter(({ fromSource, results }) => {
    const passesSlotOn = 'kind' in fromSource && results.flatMap(slotCallsIn).length > 0
    return passesSlotOn || results.flatMap((result) => shapes.of(result)).some(mayBeWritten)
  })
}

/**
 * Whether the shape may be written as a string. A component is not; its own slots are wrapped
 * where it is written.
 */
function mayBeWritten(shape: Shape): boolean {
  if (shape.kind === 'list') return shape.items.some(mayBeWritten)
  if (shape.kind === 'vnode') return shape.vnode.tag.kind !== 'component'
  return shape.kind === 'helper' && shape.results.some(mayBeWritten)
}
