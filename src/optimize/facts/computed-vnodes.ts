import type { Node } from '@babel/types'
import { isGloballyAllowed } from '@vue/shared'
import type { Analysis } from '../../analysis/analyse.ts'
import type { Variable } from '../../analysis/lexical-scope.ts'
import { fixedValue, vueExportOf } from '../../analysis/scope.ts'
import { isCall, isFunction, isJSX, isMember, propertyName, unwrap } from '../../syntax/nodes.ts'
import { contains } from '../../syntax/walk.ts'

const BUILT_IN_TYPES = [Array, String, Number, Date, RegExp, Set]
const RETURNS_CALLBACK_RESULT = /^(map|flatMap|reduce|reduceRight)$/

/**
 * Whether reading this state may create vnodes. Vue refreshes a `computed` before it lets a child
 * update by itself, outside any render, where a vnode gets no scope id, ref owner or directives.
 */
export function mayComputeVNodes(state: Variable, resolved: Analysis['resolved']): boolean {
  const reached = new Set<Node>([state.declaration.node])
  /** What a refresh runs: the getters, and the local functions that they call. */
  const refreshed = new Set<Node>()

  /** Notes a function as run. One whose code cannot be seen may do anything. */
  const runsUnseen = (wrapped: Node): boolean => {
    const node = unwrap(wrapped)
    if (isBuiltIn(node)) return false
    const variable = resolved.get(node)
    const value = variable ? fixedValue(variable) : node
    if (!value || !isFunction(value)) return true
    refreshed.add(value)
    return false
  }

  const getterRunsUnseen = (getter: Node): boolean => {
    if (getter.type !== 'ObjectExpression') return runsUnseen(getter)
    return getter.properties
      .filter((item) => propertyName(item) !== 'set')
      .some((item) => runsUnseen(item.type === 'ObjectProperty' ? item.value : item))
  }

  const isBuiltIn = (node: Node): boolean =>
    node.type === 'Identifier' && resolved.get(node) === null && isGloballyAllowed(node.name)

  const callsUnseen = (node: Node): boolean => {
    if (!isCall(node)) return false
    const callee = unwrap(node.callee)
    if (!isMember(callee)) return runsUnseen(callee)
    const method = propertyName(callee) ?? ''
    if (RETURNS_CALLBACK_RESULT.test(method)) return node.arguments.slice(0, 1).some(runsUnseen)
    return !isBuiltIn(callee.object) && !BUILT_IN_TYPES.some((type) => method in type.prototype)
  }

  const follow = (node: Node): boolean => {
    const variable = resolved.get(node)
    if (variable) reached.add(variable.declaration.node)
    const isComputed = isCall(node) && vueExportOf(node.callee, state.scope) === 'computed'
    return isJSX(node) || (isComputed && node.arguments.some(getterRunsUnseen))
  }

  // Both sets grow while they are read.
  for (const node of reached) if (contains(node, follow)) return true
  for (const node of refreshed) if (contains(node, callsUnseen)) return true
  return false
}
