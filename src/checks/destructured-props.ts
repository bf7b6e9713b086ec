import type * as t from '@babel/types'
import { analyse, type Located } from '../analysis/analyse.ts'
import { variableHolding } from '../analysis/values.ts'
import { propsPatterns } from '../analysis/setups.ts'
import { isCall, isFunction, isJSX, patternIdentifiers, unwrap } from '../syntax/nodes.ts'
import { contains, type Trail } from '../syntax/walk.ts'
import { keyIn, returnedBranches, type CheckContext } from './known.ts'
import { isInRenderPosition } from '../analysis/component-functions.ts'

/** Without `scriptSetup`, warns of a prop that setup destructures and a render function or a `computed` reads. */
export function checkDestructured(
  setup: t.Function,
  param: t.Node,
  { options, reporter, setups }: CheckContext,
): void {
  if (param.type === 'Identifier' && !destructuresAtTop(setup, param.name)) return
  const { resolved, functions } = analyse(setup, 'references', '', options.isNativeTag)
  const props = resolved.get(param)
  const isRender = (fn: Located): boolean =>
    (variableHolding(fn)?.references ?? [fn.trail]).some((use) =>
      isInRenderPosition(use, fn.scope, setups, options.renderHooks),
    )
  const renders = functions.filter(isRender).map(({ trail }) => trail.node)
  const runsAgain = (trail: Trail | null): boolean => {
    if (!trail || trail.node === setup) return false
    const { node, parentPath } = trail
    const isTracked =
      isFunction(node) && (renders.includes(node) || makesJSX(node) || isComputed(parentPath!.node))
    return isTracked || runsAgain(parentPath)
  }
  for (const pattern of propsPatterns(setup, props)) {
    for (const variable of patternIdentifiers(pattern).map((id) => resolved.get(id)!)) {
      const use = variable.references.find(runsAgain)
      if (!use || variable.reassigned) continue
      const key = keyIn(pattern, variable.name)
      const read = `${props?.name ?? 'props'}${key ? `.${key}` : ''} there`
      reporter.warn('DESTRUCTURED_PROP', use.node, variable.name, read)
    }
  }
}

function isComputed(call: t.Node): boolean {
  return isCall(call) && call.callee.type === 'Identifier' && call.callee.name === 'computed'
}

function makesJSX(fn: t.Function): boolean {
  return returnedBranches(fn).some((value) => contains(value, isJSX))
}

function destructuresAtTop({ body }: t.Function, props: string): boolean {
  const takesProps = ({ id, init }: t.VariableDeclarator): boolean => {
    const value = id.type === 'ObjectPattern' && init ? unwrap(init) : undefined
    return value?.type === 'Identifier' && value.name === props
  }
  return (
    body.type === 'BlockStatement' &&
    body.body.some(
      (node) => node.type === 'VariableDeclaration' && node.declarations.some(takesProps),
    )
  )
}
