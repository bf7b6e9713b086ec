import { readExpression } from '../expressions.ts'
import type { Context } from '../context.ts'
import type { Directive, Element } from '../element.ts'
import type { Expr, For } from '../../core/ir.ts'
import { lowerParams } from './params.ts'
import { splitFor } from '../../syntax/directive-params.ts'
import { withRow } from './rows.ts'

export function lowerFor(
  attribute: Directive,
  element: Element,
  context: Context,
  lowerRow: (inner: Context) => Expr,
): For {
  const parts = splitFor(attribute.value)
  if (!parts || parts.names.length > 3) {
    throw context.file.reporter.error('V_FOR_FORM', attribute.node)
  }
  const list = readExpression(parts.list, context)
  const { params, inner } = lowerParams(parts.names, attribute, element.node, context)
  const body = withRow(element, params, { ...inner, inRow: true }, lowerRow)
  return { kind: 'for', list, params, body, at: attribute.node }
}
