import type { Node } from '@babel/types'
import { vueExportOf } from '../analysis/vue-exports.ts'
import type { Expr, Handler } from '../core/ir.ts'
import { isFunctionLiteral, unwrap } from '../syntax/nodes.ts'
import type { Context } from './context.ts'
import type { Attribute } from './element.ts'
import { lowerValue } from './expressions.ts'

export const inPlace = (value: Expr): Handler => ({ kind: 'handler', value })

export function isWrittenListener({ kind }: Expr): boolean {
  return kind === 'handler' || kind === 'model'
}

/** The value of an `onX` attribute. */
export function lowerListener(attribute: Attribute, context: Context): Expr {
  const value = lowerValue(attribute, context)
  return value.kind === 'source' && makesFunction(value.node, context) ? inPlace(value) : value
}

/**
 * Whether it is a function literal, bare or in Vue's `withModifiers` or `withKeys` with fixed
 * modifiers.
 */
function makesFunction(wrapped: Node, context: Context): boolean {
  const node = unwrap(wrapped)
  if (node.type !== 'CallExpression') return isFunctionLiteral(node)
  const [handler, modifiers] = node.arguments
  return (
    modifiers?.type === 'ArrayExpression' &&
    modifiers.elements.every((item) => item?.type === 'StringLiteral') &&
    /^with(Modifiers|Keys)$/.test(vueExportOf(node.callee, context.scope) ?? '') &&
    makesFunction(handler!, context)
  )
}
