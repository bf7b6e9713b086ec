import type * as t from '@babel/types'
import type { Variable } from '../analysis/lexical-scope.ts'
import { followVariable } from '../analysis/values.ts'
import type { VueCall } from '../analysis/setups.ts'
import { withFix } from '../core/diagnostics.ts'
import {
  isFunction,
  isJSX,
  isPrimitive,
  outcomesOf,
  suspends,
  propertyName,
  returnedValues,
  withWrappers,
} from '../syntax/nodes.ts'
import { closest, contains, type Trail } from '../syntax/walk.ts'
import { isFunctionalComponent, makerOf, withReferences, type CheckContext } from './known.ts'
import { isInRenderPosition } from '../analysis/component-functions.ts'
import { propertyOf } from '../syntax/destinations.ts'

/** Warns of JSX and state that stand in the wrong kind of function. */
export function checkComponents(calls: VueCall[], context: CheckContext): void {
  const { setups, refs, reporter } = context
  for (const setup of setups.keys()) checkReturned(setup, context)
  for (const named of refs.values()) for (const ref of named) checkLocalRef(ref, context)
  for (const [{ trail, scope }, exported] of calls) {
    if (exported !== 'defineVaporComponent') continue
    const given = (trail.node as t.CallExpression).arguments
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
    const span = withFix(jsx, canFix ? '() => ' : undefined, { start, end: start })
    reporter.warn('SETUP_RETURNS_JSX', span)
  }
}

/** Warns of a ref that a functional component or a render function makes, and changes later. */
function checkLocalRef(variable: Variable, context: CheckContext): void {
  const fn = closest(variable.declaration, isFunction)
  if (!fn || context.setups.has(fn.node as t.Function)) return
  if (!/^(shallowR|r)ef$/.test(makerOf(variable) ?? '')) return
  const { setups, options } = context
  // An option `render` is known by the uses of its object, which take a second walk to find.
  const { scope } = (propertyOf(fn) === 'render' && withReferences(variable, context)) || variable
  const isRender = isInRenderPosition(fn, scope, setups, options.renderHooks)
  if (!isRender && !isFunctionalComponent(fn, context)) return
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
