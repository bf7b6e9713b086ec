import { readExpression } from '../expressions.ts'
import type { Context } from '../context.ts'
import { requireValue, type Element } from '../element.ts'
import type { Expr, If } from '../../core/ir.ts'
import { callVue, literal } from '../../core/output.ts'

/** Lowers a chain: an element with `v-if`, and its siblings with `v-else-if` and `v-else`. */
export function lowerIf(
  chain: Element[],
  context: Context,
  lowerBranch: (element: Element, inner: Context) => Expr,
  // Transition and Suspense recognise an empty branch by this text.
  otherwise: Expr = callVue('createCommentVNode', [literal('v-if')]),
): If {
  // `<A><p v-if={ok}>{await x}</p></A>` is an error: `x` would be awaited ahead, whatever `ok` is.
  const deferredBy = context.deferredBy ?? (context.earlyValues && 'v-if in a slot')
  const branches = chain.map((element, index) => {
    const attribute = element.branch!
    const inner = { ...context, deferredBy, depth: context.depth + index }
    if (attribute.directive.name === 'else') {
      return { test: null, body: lowerBranch(element, inner) }
    }
    requireValue(attribute, context)
    const test = readExpression(attribute.value!, index === 0 ? context : inner)
    return { test, body: lowerBranch(element, inner) }
  })
  return { kind: 'if', branches, otherwise, at: chain[0]!.node }
}
