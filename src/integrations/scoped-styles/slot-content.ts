import type * as t from '@babel/types'
import type { Analysis } from '../../analysis/analyse.ts'
import { findComponentFunctions } from '../../analysis/render-functions.ts'
import {
  isCall,
  isFunction,
  isJSX,
  isMember,
  outcomesOf,
  propertyName,
  returnedValues,
  unwrap,
} from '../../syntax/nodes.ts'
import { forEachChild } from '../../syntax/walk.ts'
import { isSlotContent } from './slot-values.ts'
import { vueFunctionOf } from './vue-calls.ts'

/**
 * The expressions that show what a slot gave, which `:slotted()` is to match. These are only places
 * where Vue makes a Fragment of a list, so code that looks into a slot's result finds it as before.
 */
export function findSlotContent(
  top: t.Program,
  analysis: Analysis,
  renderHooks: readonly string[],
): Set<t.Node> {
  const found = new Set<t.Node>()
  const showResults = (fn: t.Function) => returnedValues(fn).forEach(show)

  function show(value: t.Node | null | undefined): void {
    for (const node of outcomesOf(value)) {
      const callback = rowCallbackOf(node)
      if (callback) showResults(callback)
      else if (node.type === 'ArrayExpression') node.elements.forEach(show)
      else if (isSlotContent(node, analysis)) found.add(node)
    }
  }

  function visit(node: t.Node): void {
    const fromVue = isCall(node) && vueFunctionOf(node, analysis)
    // Its result is a Fragment already.
    if (fromVue === 'renderSlot') found.add(node)
    else if (isJSX(node)) {
      for (const child of node.children) {
        if (child.type === 'JSXExpressionContainer') show(child.expression)
      }
    } else if (isCall(node) && fromVue === 'h') {
      const [tag, ...rest] = node.arguments
      // To a component, a list that is all its children is not one child.
      const isOneChild = (child: t.Node) =>
        tag?.type === 'StringLiteral' || unwrap(child).type === 'ArrayExpression'
      rest.filter(isOneChild).forEach(show)
    }
    forEachChild(node, visit)
  }

  visit(top)
  findComponentFunctions(analysis, renderHooks).renders.forEach(showResults)
  return found
}

function rowCallbackOf(node: t.Node): t.Function | undefined {
  if (!isCall(node) || !node.arguments[0]) return undefined
  const [callee, callback] = [unwrap(node.callee), unwrap(node.arguments[0])]
  const isMap = isMember(callee) && propertyName(callee) === 'map'
  return isMap && isFunction(callback) ? callback : undefined
}
