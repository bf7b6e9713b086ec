import type * as t from '@babel/types'
import type { Analysis } from '../analysis/analyse.ts'
import { isCall, isFunction, isMember, propertyName, withWrappers } from '../syntax/nodes.ts'
import { closest, type Trail } from '../syntax/walk.ts'

/**
 * Whether `setup` lets other components reach its `slots`: by handing them on, as to `provide`, or
 * in a function that it hands on. Slots are not reactive, so those components see new ones only
 * because new slots or handlers of their own make them render.
 */
export function lendsSlots(setup: t.Function, renders: Set<t.Node>, analysis: Analysis): boolean {
  return usesOfSlots(setup, analysis).some((use) => {
    let outermost: Trail | undefined
    for (let above = closest(use, isFunction)!; above.node !== setup;) {
      outermost = above
      above = closest(above, isFunction)!
    }
    if (!outermost) return !isMember(withWrappers(use).parentPath!.node)
    if (renders.has(outermost.node)) return false
    const { node } =
      outermost.node.type === 'FunctionDeclaration' ? outermost : outermost.parentPath!
    const variable = 'id' in node && node.id ? analysis.resolved.get(node.id) : undefined
    return !variable || !variable.references.every(isCalled)
  })
}

function usesOfSlots({ params: [, context] }: t.Function, { resolved }: Analysis): Trail[] {
  const referencesTo = (node: t.Node | undefined): Trail[] =>
    (node && resolved.get(node)?.references) ?? []
  if (context?.type === 'ObjectPattern') {
    const property = context.properties.find((item) => propertyName(item) === 'slots')
    return referencesTo((property as t.ObjectProperty | undefined)?.value)
  }
  return referencesTo(context).flatMap((use) => {
    const parent = use.parentPath!
    if (!isMember(parent.node)) return use
    return propertyName(parent.node) === 'slots' ? parent : []
  })
}

function isCalled({ node, parentPath }: Trail): boolean {
  return isCall(parentPath!.node) && parentPath!.node.callee === node
}
