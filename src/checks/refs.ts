import type * as t from '@babel/types'
import type { LexicalScope, Variable } from '../analysis/lexical-scope.ts'
import { withFix } from '../core/diagnostics.ts'
import { isCall, isFunction, isJSX, isMember, propertyName, unwrap } from '../syntax/nodes.ts'
import { contains } from '../syntax/walk.ts'
import { isRef, withReferences, type CheckContext } from './known.ts'
import type { Use } from './uses.ts'

/** The members that a ref has itself. */
const OF_REFS = /^(value|effect|dep|_.*)$/

/** The ref that a use takes for its value, if there is one. `whole` is the expression around it. */
export function misusedRef(
  { wrapped, role }: Use,
  whole: t.Node,
  scope: LexicalScope,
  context: CheckContext,
): t.Identifier | undefined {
  let node = unwrap(wrapped)
  let innermost: t.Node | undefined
  for (; isMember(node); node = unwrap(node.object)) innermost = node
  if (node.type !== 'Identifier' || !context.refs.has(node.name)) return undefined
  const member = innermost && (propertyName(innermost) ?? 'value')
  if (member === undefined ? role === 'passed' : OF_REFS.test(member)) return undefined
  const variable = scope.lookup(node.name)
  if (!variable || !isRef(variable, context)) return undefined
  const isRight =
    member === undefined
      ? isGuard(node.name, role === 'condition', whole)
      : hasMoreMembers(variable, context)
  return isRight ? undefined : node
}

export function warnOfRef(
  ref: t.Identifier,
  { wrapped, isShorthand }: Use,
  { reporter, reported }: CheckContext,
): void {
  if (reported.has(ref)) return
  reported.add(ref)
  const key = isShorthand ? `${ref.name}: ` : ''
  // A cast would be of the ref, and wrong for its value.
  const isCast = contains(wrapped, (node) => node !== unwrap(node) && unwrap(node) === ref)
  reporter.warn(
    'REF_WITHOUT_VALUE',
    withFix(ref, isCast ? undefined : `${key}${ref.name}.value`),
    ref.name,
  )
}

/**
 * Whether the use only tests for a ref, as in `open && open.value` and
 * `isRef(open) ? open.value : open`.
 */
function isGuard(name: string, isCondition: boolean, whole: t.Node): boolean {
  const isIt = (node: t.Node | undefined) => node?.type === 'Identifier' && node.name === name
  const isWary = (node: t.Node): boolean =>
    isCondition
      ? isMember(node) && isIt(unwrap(node.object)) && propertyName(node) === 'value'
      : isCall(node) &&
        node.callee.type === 'Identifier' &&
        node.callee.name === 'isRef' &&
        isIt(node.arguments[0])
  return contains(whole, isWary, (node) => !isJSX(node) && !isFunction(node))
}

/** Whether the file adds members to the ref: `count.reset = …`, or `Object.assign(count, …)`. */
function hasMoreMembers(variable: Variable, context: CheckContext): boolean {
  return (withReferences(variable, context)?.references ?? []).some(({ node, parentPath }) => {
    const parent = parentPath!.node
    if (isCall(parent)) {
      return parent.arguments[0] === node && propertyName(parent.callee) !== undefined
    }
    return context.resolved!.written.has(parent) && propertyName(parent) !== 'value'
  })
}
