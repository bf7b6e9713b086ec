import type * as t from '@babel/types'
import type { Analysis, Site } from './analyse.ts'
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
  /** Functions that only Vue calls, by the first assumption in docs/optimiser.md. */
  renders: Set<t.Function>
  /** Those of `renders` that other code may call too, so that each call is checked at run time. */
  views: Map<t.Node, Variable>
}

/** The functions of which every use is in a setup or a render position. Needs references. */
export function findComponentFunctions(
  analysis: Analysis,
  renderHooks: readonly string[],
): ComponentFunctions {
  const setups = new Set<t.Node>()
  for (const site of analysis.functions) {
    if (everyUse(site, (use) => isInSetupPosition(use, site.scope))) setups.add(site.trail.node)
  }
  const renders = new Set<t.Function>()
  const views = new Map<t.Node, Variable>()
  for (const site of analysis.functions) {
    const node = site.trail.node as t.Function
    if (setups.has(node)) continue
    const isRendered = (use: Trail) => isInRenderPosition(use, site.scope, setups, renderHooks)
    const variable = capitalisedVariable(site)
    if (everyUse(site, (use) => isRendered(use) || (!!variable && cannotCall(use, site.scope)))) {
      renders.add(node)
    } else if (variable && !isOnlyCalled(variable)) {
      renders.add(node)
      /* check: view that is called */ views.set(node, variable)
    }
  }
  return { setups, renders, views }
}

/** Whether the function is written in such a place, or has a name that is used only in such places. */
function everyUse(site: Site, test: (use: Trail) => boolean): boolean {
  const { node } = site.trail
  // check: render that calls itself
  if (node.type === 'FunctionExpression' && node.id && usesOwnName(node)) return false
  const variable = variableHolding(site)
  if (!variable) return test(site.trail)
  if (/* check: exported render */ isExported(variable)) return false
  return variable.references.length > 0 && /* check: every use */ variable.references.every(test)
}

function usesOwnName({ id, body }: t.FunctionExpression): boolean {
  return contains(body, (node) => node.type === 'Identifier' && node.name === id!.name)
}

/** The name of a top-level function that may be a functional component. */
function capitalisedVariable(site: Site): Variable | undefined {
  const variable = variableHolding(site)
  return variable && !variable.scope.parent && isComponentName(variable.name) ? variable : undefined
}

/** `<Row />`, `h(Row)` and `Row.props = []`. */
function cannotCall(use: Trail, scope: LexicalScope): boolean {
  const { node: parent } = withWrappers(use).parentPath!
  // check: call, apply or bind
  if (isMember(parent) && !/^(call|apply|bind)$/.test(propertyName(parent) ?? 'call')) return true
  // check: called component
  return isInComponentPosition(use, scope)
}

/** Such a function is a helper, whatever its name. */
function isOnlyCalled(variable: Variable): boolean {
  const isCalled = ({ node, parentPath }: Trail): boolean =>
    isCall(parentPath!.node) && parentPath!.node.callee === node
  return (
    !isExported(variable) && variable.references.length > 0 && variable.references.every(isCalled)
  )
}
