import { isCall, isFunction, isMember, propertyName } from '../../syntax/nodes.ts'
import { closest, type Trail } from '../../syntax/walk.ts'

const MOUNTS = /^_?(h|create(VNode|Block|(SSR)?App)|resolveDynamicComponent|component)\d*$/
const KEEPS = /^_?(markRaw|shallowRef|unref)$/

/** True for `<Row />` and `{ component: Row }`; false for `{ ...Row.props }` and `Row()`. */
export function onlyMounts(use: Trail): boolean {
  const holder = use.parentPath!
  const { node } = holder
  if (use.node.type === 'JSXIdentifier') return node.type !== 'JSXMemberExpression'
  if (isMember(node)) return propertyName(node) === 'name'
  if (isCall(node)) {
    const called = node.callee.type === 'Identifier' ? node.callee.name : propertyName(node.callee)
    if (node.callee === use.node) return false
    return KEEPS.test(called ?? '') ? onlyMounts(holder) : MOUNTS.test(called ?? '')
  }
  if (node.type === 'ConditionalExpression' || node.type === 'LogicalExpression') {
    return onlyMounts(holder)
  }
  const isTakenApart = node.type === 'VariableDeclarator' && node.id.type !== 'Identifier'
  const around = [holder, holder.parentPath, holder.parentPath?.parentPath]
  const keys = around.map((trail) => trail && propertyName(trail.node))
  if (isTakenApart || node.type === 'SpreadElement') return false
  if (keys.includes('extends') || keys.includes('mixins')) return false
  return closest(use, isFunction) !== null || keys[0] === 'component' || keys[2] === 'components'
}
