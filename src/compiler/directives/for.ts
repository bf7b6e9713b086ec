import { readExpression } from '../captures.ts'
import type { Context } from '../context.ts'
import type { Directive, Element } from '../element.ts'
import type { Expr, For } from '../ir.ts'
import { literal, name } from '../output.ts'
import { lowerParams, splitFor } from './bindings.ts'
import { withRowKey } from './memo.ts'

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
  const row = { ...inner, inRow: true }
  const keyed = withRowKey(element, row)
  // Without a key a row is known by its place, which is the second parameter.
  const place = (): Expr => {
    const second = (params[1] ??= name(context.file.uniqueName('index')))
    if (second.kind === 'name') return second
    return second.node.type === 'Identifier' ? name(second.node.name) : literal(null)
  }
  const body = lowerRow(keyed === row ? { ...row, rowKeys: [...row.rowKeys, place] } : keyed)
  return { kind: 'for', list, params, body, at: attribute.node }
}
