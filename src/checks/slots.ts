import type * as t from '@babel/types'
import type { LexicalScope } from '../analysis/lexical-scope.ts'
import { withFix } from '../core/diagnostics.ts'
import { dottedPath, isMember, propertyName, unwrap } from '../syntax/nodes.ts'
import { keyIn, makerOf, memberOfParameter, variableOf, type CheckContext } from './known.ts'

/** Warns of a slot's function among the content of an element. */
export function checkShownSlot(wrapped: t.Node, scope: LexicalScope, context: CheckContext): void {
  const node = unwrap(wrapped)
  if (!isMember(node) || !isSlots(node.object, scope, context)) return
  const span = withFix(node, '?.()', { start: node.end, end: node.end })
  context.reporter.warn('SLOT_NOT_CALLED', span, dottedPath(node)?.join('.') ?? 'slots[name]')
}

function isSlots(wrapped: t.Node, scope: LexicalScope, context: CheckContext): boolean {
  const node = unwrap(wrapped)
  if (isMember(node)) {
    const name = propertyName(node)
    if (name !== 'slots') return name === '$slots' && node.object.type === 'ThisExpression'
  }
  const variable = variableOf(node, scope)
  const declarator = variable?.kind === 'const' ? variable.declaration.node : undefined
  if (declarator?.type === 'VariableDeclarator') {
    if (declarator.id.type === 'Identifier') return makerOf(variable!) === 'useSlots'
    if (declarator.init?.type === 'ThisExpression') {
      return keyIn(declarator.id, variable!.name) === '$slots'
    }
  }
  return memberOfParameter(node, 1, scope, context) === 'slots'
}
