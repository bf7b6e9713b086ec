import type * as t from '@babel/types'
import type { Linted } from './tree.ts'

/**
 * Turns an expression that spells a parameter into that pattern, in place, and gives the names that
 * it declares. Other rules then see no sparse array in `[, b]` and no assignment in `{ n: n = 1 }`.
 */
export function makePattern(node: t.Node | null): t.Identifier[] {
  if (!node) return []
  if ((node.type as string) === 'Property') return makeProperty(node as t.ObjectProperty)
  switch (node.type) {
    case 'Identifier':
      return [node]
    case 'ArrayExpression':
    case 'ArrayPattern':
      retype(node, 'ArrayPattern')
      return node.elements.flatMap(makePattern)
    case 'ObjectExpression':
    case 'ObjectPattern':
      retype(node, 'ObjectPattern')
      return node.properties.flatMap(makePattern)
    case 'SpreadElement':
    case 'RestElement':
      retype(node, 'RestElement')
      return makePattern(node.argument)
    case 'AssignmentExpression':
    case 'AssignmentPattern':
      retype(node, 'AssignmentPattern')
      return makePattern(node.left)
    default:
      return []
  }
}

function makeProperty(property: t.ObjectProperty): t.Identifier[] {
  const names = makePattern(property.value)
  const { key, value, computed } = property
  const target = value.type === 'AssignmentPattern' && !computed ? value.left : undefined
  // `no-useless-rename` would shorten `{ n: n = 1 }` to a form that does not parse here.
  if (target?.type === 'Identifier' && key.type === 'Identifier' && key.name === target.name) {
    property.shorthand = true
  }
  return names
}

/**
 * Hides the `in` of a `v-for` from other rules. It is no operator: it gives no
 * boolean in `item in list ?? []`, and does not throw in `item in data?.list`. Rules crash on a
 * node whose type or operator belies its tokens, so only the links to the list change.
 */
export function bypassIn(head: t.BinaryExpression): void {
  const { parent, right: list } = head as Linted<t.BinaryExpression>
  if (parent.type === 'LogicalExpression') parent.left = list
  if (parent.type === 'ConditionalExpression') parent.test = list
  if ((list.type as string) === 'ChainExpression') {
    head.right = (list as t.ParenthesizedExpression).expression
  }
}

function retype(node: { type: string }, type: t.Node['type']): void {
  node.type = type
}
