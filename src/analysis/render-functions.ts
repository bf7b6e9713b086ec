import type * as t from '@babel/types'
import type { Analysis, Located } from './analyse.ts'
import type { LexicalScope, Variable } from './lexical-scope.ts'
import { isExported, variableHolding } from './values.ts'
import { isCall, isMember, propertyName, withWrappers } from '../syntax/nodes.ts'
import { contains, type Trail } from '../syntax/walk.ts'
import {
  isComponentName,
  isInComponentPosition,
  isInRenderPosition,
  isInSetupPosition,
} from './component-functions.ts'

export interface ComponentFunctions {
  setups: Set<t.Node>
  /**
   * The render functions and functional components. Apart from `callables`, only Vue calls them, by
   * the first assumption in docs/optimiser.md.
   */
  renders: Set<t.Function>
  /**
   * The callable components among `renders`. Other code may call them too, so each call is checked
   * at run time.
   */
  callables: Map<t.Node, Variable>
}

/**
 * Finds the functions of which every use is in a setup or a render position, and the top-level ones
 * that may be functional components. Needs references.
 */
export function findComponentFunctions(
  analysis: Analysis,
  renderHooks: readonly string[],
): ComponentFunctions {
  const setups = new Set<t.Node>()
  for (const located of analysis.functions) {
    if (everyUse(located, (use) => isInSetupPosition(use, located.scope))) {
      setups.add(located.trail.node)
    }
  }
  const renders = new Set<t.Function>()
  const callables = new Map<t.Node, Variable>()
  for (const located of analysis.functions) {
    const node = located.trail.node as t.Function
    if (setups.has(node)) continue
    const isRendered = (use: Trail) => isInRenderPosition(use, located.scope, setups, renderHooks)
    const variable = capitalisedVariable(located)
    if (
      everyUse(located, (use) => isRendered(use) || (!!variable && cannotCall(use, located.scope)))
    ) {
      renders.add(node)
    } else if (variable && !isOnlyCalled(variable)) {
      renders.add(node)
      /* check: component that is called */ callables.set(node, variable)
    }
  }
  return { setups, renders, callables }
}

/**
 * Whether each reference to the function's variable passes `test`, or the function itself if it has
 * none. False if it is exported or unused, or is a function expression that uses its own name.
 */
function everyUse(located: Located, test: (use: Trail) => boolean): boolean {
  const { node } = located.trail
  // check: render that calls itself
  if (node.type === 'FunctionExpression' && node.id && usesOwnName(node)) return false
  const variable = variableHolding(located)
  if (!variable) return test(located.trail)
  if (/* check: exported render */ isExported(variable)) return false
  return variable.references.length > 0 && /* check: every use */ variable.references.every(test)
}

function usesOwnName({ id, body }: t.FunctionExpression): boolean {
  return contains(body, (node) => node.type === 'Identifier' && node.name === id!.name)
}

/** The variable of a top-level function that may be a functional component. */
function capitalisedVariable(located: Located): Variable | undefined {
  const variable = variableHolding(located)
  return variable && !variable.scope.parent && isComponentName(variable.name) ? variable : undefined
}

/** Whether a use leaves the function uncalled: `<Row />`, `h(Row)` and `Row.props = []`. */
function cannotCall(use: Trail, scope: LexicalScope): boolean {
  const { node: parent } = withWrappers(use).parentPath!
  // check: call, apply or bind
  if (isMember(parent) && !/^(call|apply|bind)$/.test(propertyName(parent) ?? 'call')) return true
  // check: called component
  return isInComponentPosition(use, scope)
}

/**
 * Whether the file does nothing but call the function. It is then a local helper, whatever its
 * name.
 */
function isOnlyCalled(variable: Variable): boolean {
  const isCalled = ({ node, parentPath }: Trail): boolean =>
    isCall(parentPath!.node) && parentPath!.node.callee === node
  return (
    !isExported(variable) && variable.references.length > 0 && variable.references.every(isCalled)
  )
}
