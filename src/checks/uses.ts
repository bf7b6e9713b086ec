import type * as t from '@babel/types'
import { isMember, isPrimitive, unwrap } from '../syntax/nodes.ts'

/**
 * What becomes of an expression's value. `content` is shown in an element, `value` is otherwise
 * needed as it is, and what is `passed` on may be anything.
 */
export type Role = 'content' | 'condition' | 'class' | 'style' | 'value' | 'passed'

export interface Use {
  /** A variable or a member, with its casts. */
  wrapped: t.Node
  role: Role
  isShorthand: boolean
}

type UseVisitor = (use: Use) => void

/** Visits the variables and members that an expression's value comes from. */
export function forEachUse(
  wrapped: t.Node,
  role: Role,
  visit: UseVisitor,
  isShorthand = false,
): void {
  const node = unwrap(wrapped)
  switch (node.type) {
    case 'Identifier':
    case 'MemberExpression':
    case 'OptionalMemberExpression':
      return visit({ wrapped, role, isShorthand })
    case 'CallExpression':
    case 'OptionalCallExpression':
      return isMember(node.callee) ? forEachUse(node.callee, 'value', visit) : undefined
    case 'ConditionalExpression':
      forEachUse(node.test, 'condition', visit)
      forEachUse(node.consequent, role, visit)
      return forEachUse(node.alternate, role, visit)
    case 'LogicalExpression':
      forEachUse(node.left, node.operator === '&&' ? 'condition' : role, visit)
      return forEachUse(node.right, role, visit)
    case 'UnaryExpression':
      if (node.operator === '!') forEachUse(node.argument, 'condition', visit)
      return
    case 'BinaryExpression':
      return forEachOperand(node, visit)
    case 'TemplateLiteral':
      return node.expressions.forEach((part) => forEachUse(part, 'value', visit))
    case 'ArrayExpression':
      if (role === 'value' || role === 'condition') return
      return node.elements.forEach((item) => item && forEachUse(item, role, visit))
    case 'ObjectExpression':
      if (role !== 'class' && role !== 'style') return
      for (const item of node.properties) {
        if (item.type !== 'ObjectProperty') continue
        forEachUse(item.value, role === 'class' ? 'condition' : 'value', visit, item.shorthand)
      }
  }
}

/**
 * Visits both operands. In a test for equality one counts as `passed`, since refs may be compared
 * with each other or with `null`, unless the other is any other primitive.
 */
function forEachOperand({ operator, left, right }: t.BinaryExpression, visit: UseVisitor): void {
  if (operator === 'in' || operator === 'instanceof') return
  const needsValue = (other: t.Node): boolean =>
    !/^[=!]=/.test(operator) || (isPrimitive(other) && other.type !== 'NullLiteral')
  forEachUse(left, needsValue(right) ? 'value' : 'passed', visit)
  forEachUse(right, needsValue(left) ? 'value' : 'passed', visit)
}
