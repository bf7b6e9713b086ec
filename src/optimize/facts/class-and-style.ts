import type { Node } from '@babel/types'
import type { Expr } from '../../core/ir.ts'
import { callVue, conditional, literal, object, source, type Entry } from '../../core/output.ts'
import { propertyName, staticString, unwrap } from '../../syntax/nodes.ts'

/**
 * Props that `createElementVNode` can take, which does not normalise `class` and `style`. Undefined
 * where that cannot be done in place with the same result: `normalizeClass(undefined)` is `""`.
 */
export function normalised(entries: Entry[]): Expr | undefined {
  const result: Entry[] = []
  for (const item of entries) {
    const { key, value } = item
    const form = key === 'class' || key === 'style' ? formOf(value) : 'plain'
    if (/* check: absent class */ form === 'unknown') return undefined
    const isReady =
      form === 'plain' || (form === 'object' && /* check: object as a class */ key === 'style')
    const normalise = (): Expr =>
      key === 'class' ? classText(value) : callVue('normalizeStyle', [value])
    result.push(isReady ? item : { ...item, value: normalise() })
  }
  return object(result)
}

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

/** The common `{ name: condition }` needs no object at all. */
function classText(value: Expr): Expr {
  const node = value.kind === 'source' ? unwrap(value.node) : undefined
  const [only, second] = node?.type === 'ObjectExpression' ? node.properties : []
  const name = only && /* check: two class names */ !second ? propertyName(only) : undefined
  const isNamed = name !== undefined && /* check: __proto__ as a class */ name !== '__proto__'
  if (only?.type !== 'ObjectProperty' || !isNamed) return callVue('normalizeClass', [value])
  const text = /* check: spaces in a class */ name.trim()
  return conditional(source(only.value), literal(text, only.key), literal(''))
}

type Form = 'plain' | 'object' | 'array' | 'unknown'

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
