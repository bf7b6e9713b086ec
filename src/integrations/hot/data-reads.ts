import type { Node } from '@babel/types'
import { parseAttributeName } from '../../syntax/attribute-names.ts'
import { isCall, isMember, propertyName, withWrappers } from '../../syntax/nodes.ts'
import type { Trail } from '../../syntax/walk.ts'

const MUTATES = /^(push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin)$/
const READS_ARGUMENT = /^(keys|values|entries|stringify|pick|omit)$/
const COPIES_LATER_ARGUMENTS = /^(assign|extend)$/

/** Whether an equal copy of plain data would do: true for `props: shared`, false for `list.push(x)`. */
export function onlyReadsData(given: Trail): boolean {
  const use = withWrappers(given)
  let read = use
  while (isObjectOf(read)) read = withWrappers(read.parentPath!)
  const { node } = read.parentPath!
  if (isWritten(read)) return false
  if (isCall(node) && node.callee === read.node) {
    return read !== use && !MUTATES.test(propertyName(read.node) ?? 'push')
  }
  if (read !== use) return true
  switch (node.type) {
    case 'SpreadElement':
    case 'JSXSpreadAttribute':
    case 'ForOfStatement':
      return true
    case 'VariableDeclarator':
      return node.id.type !== 'Identifier'
    case 'CallExpression': {
      const called = calledName(node)
      const isLater = node.arguments[0] !== use.node
      return READS_ARGUMENT.test(called) || (isLater && COPIES_LATER_ARGUMENTS.test(called))
    }
    default:
      return /^(props|emits)$/.test(propertyName(node) ?? '')
  }
}

export function calledName(call: Node & { callee: Node }): string {
  return call.callee.type === 'Identifier' ? call.callee.name : (propertyName(call.callee) ?? '')
}

/** Whether it is the `a` of `a.b`. */
export function isObjectOf({ node, parentPath }: Trail): boolean {
  const parent = parentPath!.node
  return (isMember(parent) || parent.type === 'JSXMemberExpression') && parent.object === node
}

export function isWritten({ node, parentPath }: Trail): boolean {
  const parent = parentPath!.node
  if (parent.type === 'AssignmentExpression') return parent.left === node
  if (parent.type === 'UnaryExpression') return parent.operator === 'delete'
  const attribute = parentPath!.parentPath?.node
  if (attribute?.type !== 'JSXAttribute') return parent.type === 'UpdateExpression'
  return parseAttributeName(attribute).directive?.name === 'model'
}
