import { readExpression } from '../captures.ts'
import type { Context } from '../context.ts'
import { requireValue, type Directive } from '../element.ts'
import type { Expr } from '../ir.ts'
import { array, arrow, callHelper, literal } from '../output.ts'

/** `v-memo`, and `v-once`, which is a memo with nothing to compare. */
export function lowerMemo(
  attribute: Directive | undefined,
  context: Context,
  lowerContent: (inner: Context) => Expr,
): Expr {
  if (!attribute) return lowerContent(context)
  const values =
    attribute.directive.name === 'once'
      ? array([])
      : readExpression(requireValue(attribute, context), context)
  const content = lowerContent({ ...context, deferredBy: attribute.name })
  const index = literal(context.file.nextCacheIndex())
  return callHelper('memo', [index, context.rowKey ?? literal(null), values, arrow([], content)])
}
