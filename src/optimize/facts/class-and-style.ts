import type { Node } from '@babel/types'
import type { Expr } from '../../core/ir.ts'
import { callVue } from '../../core/output.ts'
import { staticString, unwrap } from '../../syntax/nodes.ts'

/** A constant `class` or `style`, in the form that `createElementVNode` takes. */
export function normalisedConstant(key: string, value: Expr): Expr {
  if (
    /* check: constant class */ key === 'class' &&
    (value.kind !== 'literal' || (value.value && typeof value.value !== 'string'))
  ) {
    return callVue('normalizeClass', [value])
  }
  // check: constant list of styles
  return key === 'style' && value.kind === 'array' ? callVue('normalizeStyle', [value]) : value
}

type Form = 'plain' | 'object' | 'array' | 'unknown'

/** What kind of value a `class` or a `style` is. `plain` is a string or nothing. */
export function formOf(value: Expr): Form {
  if (value.kind === 'array') return 'array'
  // check: number as a class
  if (value.kind === 'literal' && typeof value.value === 'string') return 'plain'
  if (value.kind !== 'source') return 'unknown'
  const node = unwrap(value.node)
  if (node.type === 'ObjectExpression') return 'object'
  if (node.type === 'ArrayExpression') return 'array'
  return isStringOrNothing(node) ? 'plain' : 'unknown'
}

function isStringOrNothing(wrapped: Node): boolean {
  const node = unwrap(wrapped)
  if (node.type === 'ConditionalExpression') {
    return /* check: class branches */ [node.consequent, node.alternate].every(isStringOrNothing)
  }
  if (node.type === 'Identifier') return /* check: variable as a class */ node.name === 'undefined'
  return /^(Template|Null)Literal$/.test(node.type) || staticString(node) !== undefined
}
