import type { Node } from '@babel/types'
import type { Expr } from '../../core/ir.ts'
import { literal, array, entry, object, type Literal } from '../../core/output.ts'
import { propertyName, staticString, unwrap } from '../../syntax/nodes.ts'

/** The value of a primitive literal; undefined for anything else. */
export function constantValue(expr: Expr): Literal['value'] {
  if (expr.kind === 'literal') return expr.value
  return expr.kind === 'source' ? primitiveOf(expr.node) : undefined
}

function primitiveOf(wrapped: Node): Literal['value'] {
  const node = unwrap(wrapped)
  if (node.type === 'NullLiteral') return null
  if (node.type === 'BooleanLiteral') return node.value
  // check: infinite number
  if (node.type === 'NumericLiteral' && Number.isFinite(node.value)) return node.value
  if (node.type !== 'UnaryExpression' || node.operator !== '-') return staticString(node)
  const amount = primitiveOf(node.argument)
  return typeof amount === 'number' && amount !== 0 ? -amount : undefined
}

/** A copy of a literal made of primitives, lists and objects, with none of the user's code in it. */
export function constantCopy(expr: Expr): Expr | undefined {
  if (expr.kind === 'literal') return literal(expr.value)
  if (expr.kind === 'array') return whenAll(expr.items.map(constantCopy), array)
  return expr.kind === 'source' ? copyNode(expr.node) : undefined
}

function copyNode(wrapped: Node | null): Expr | undefined {
  if (!wrapped) return undefined
  const node = unwrap(wrapped)
  if (node.type === 'ArrayExpression') return whenAll(node.elements.map(copyNode), array)
  if (node.type === 'ObjectExpression') {
    const entries = node.properties.map((property) => {
      const key = propertyName(property)
      if (/* check: __proto__ in a constant */ key === '__proto__') return undefined
      const value = property.type === 'ObjectProperty' ? copyNode(property.value) : undefined
      return value && key !== undefined ? entry(key, value) : undefined
    })
    return whenAll(entries, object)
  }
  const value = primitiveOf(node)
  return value === undefined ? undefined : literal(value)
}

function whenAll<Item>(
  items: (Item | undefined)[],
  build: (all: Item[]) => Expr,
): Expr | undefined {
  return items.every((item) => item !== undefined) ? build(items) : undefined
}
