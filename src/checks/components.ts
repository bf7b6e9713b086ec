import type * as t from '@babel/types'
import type { LexicalScope, Variable } from '../analysis/lexical-scope.ts'
import { followVariable, initialValue, vueExportOf } from '../analysis/scope.ts'
import { withFix } from '../core/diagnostics.ts'
import {
  isFunction,
  isJSX,
  isMember,
  isPrimitive,
  outcomesOf,
  suspends,
  propertyName,
  returnedValues,
  unwrap,
  withWrappers,
} from '../syntax/nodes.ts'
import { closest, contains, type Trail } from '../syntax/walk.ts'
import {
  isFunctionalComponent,
  makerOf,
  returnedBranches,
  withReferences,
  type CheckContext,
} from './known.ts'

/** Warns of JSX and state that stand in the wrong kind of function. */
export function checkComponents(context: CheckContext): void {
  const { analysis, setups, reporter } = context
  for (const setup of setups.keys()) checkReturned(setup, context)

  const seen = new Set<LexicalScope>()
  for (const root of analysis.roots.values()) {
    // A function's own variables are in the scope of its body.
    const body = root.scope.hoistTarget
    const fn = closest(root.trail, isFunction) as (Trail & { node: t.Function }) | null
    if (seen.has(body) || !body.variables || body.node !== fn?.node.body || setups.has(fn.node)) {
      continue
    }
    seen.add(body)
    for (const variable of body.variables?.values() ?? []) checkLocalRef(variable, fn, context)
  }

  for (const { trail, scope } of analysis.calls) {
    const { callee, arguments: given } = trail.node as t.CallExpression
    if (isMember(callee) && propertyName(callee) !== 'defineVaporComponent') continue
    if (vueExportOf(callee, scope) !== 'defineVaporComponent') continue
    contains(followVariable(given[0]!, scope), (node) => {
      if (isJSX(node)) reporter.warn('VAPOR_COMPONENT', node)
      return isJSX(node)
    })
  }
}

function checkReturned(setup: t.Function, { reporter }: CheckContext): void {
  for (const value of returnedValues(setup)) {
    const branches = outcomesOf(value)
    const jsx = branches.find(isJSX)
    if (!jsx) continue
    const start = (value!.extra?.parenStart as number | undefined) ?? value!.start
    // Where another branch may be a render function, or the JSX awaits, more has to change.
    const canFix = !suspends(value!) && branches.every((node) => isJSX(node) || isPrimitive(node))
    const place = withFix(jsx, canFix ? '() => ' : undefined, { start, end: start })
    reporter.warn('SETUP_RETURNS_JSX', place)
  }
}

/** A ref that a functional component or a render function makes, and changes later. */
function checkLocalRef(variable: Variable, fn: Trail, context: CheckContext): void {
  if (!/^(shallowR|r)ef$/.test(makerOf(variable) ?? '') || !initialValue(variable)) return
  if (!isRenderOfSetup(fn, context) && !isFunctionalComponent(fn, context)) return
  const references = withReferences(variable, context)?.references ?? []
  const isChangedLater = (use: Trail): boolean => {
    const read = withWrappers(use).parentPath!
    if (propertyName(read.node) !== 'value' || !context.resolved!.written.has(read.node)) {
      return false
    }
    return (
      closest(read, (node) => isFunction(node) || node.type === 'JSXAttribute')!.node !== fn.node
    )
  }
  if (references.some(isChangedLater)) {
    context.reporter.warn('REF_IN_RENDER', variable.declaration.node, variable.name)
  }
}

function isRenderOfSetup(fn: Trail, { setups }: CheckContext): boolean {
  const outer = closest(fn, isFunction)?.node as t.Function | undefined
  return !!outer && setups.has(outer) && returnedBranches(outer).includes(unwrap(fn.node))
}
