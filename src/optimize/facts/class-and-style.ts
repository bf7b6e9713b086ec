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
    if (form === 'unknown') return undefined
    const isReady = form === 'plain' || (key === 'style' && form === 'object')
    const normalise = (): Expr =>
      key === 'class' ? classText(value) : callVue('normalizeStyle', [value])
    result.push(isReady ? item : { ...item, value: normalise() })
  }
  return object(result)
}

export function normalisedConstant(key: string, value: Expr): Expr {
  if (
    key === 'class' &&
    (value.kind !== 'literal' || (value.value && typeof value.value !== 'string'))
  ) {
    return callVue('normalizeClass', [value])
  }
  return key === 'style' && value.kind === 'array' ? callVue('normalizeStyle', [value]) : value
}

/** The common `{ name: condition }` needs no object at all. */
function classText(value: Expr): Expr {
  const node = value.kind === 'source' ? unwrap(value.node) : undefined
  const [only, second] = node?.type === 'ObjectExpression' ? node.properties : []
  const name = only && !second ? propertyName(only) : undefined
  if (only?.type !== 'ObjectProperty' || name === undefined || name === '__proto__') {
    return callVue('normalizeClass', [value])
  }
  return conditional(source(only.value), literal(name.trim(), only.key), literal(''))
}

type Form = 'plain' | 'object' | 'array' | 'unknown'

export function formOf(value: Expr): Form {
  if (value.kind === 'array') return 'array'
  if (value.kind === 'literal') return typeof value.value === 'string' ? 'plain' : 'unknown'
  if (value.kind !== 'source') return 'unknown'
  const node = unwrap(value.node)
  if (node.type === 'ObjectExpression') return 'object'
  if (node.type === 'ArrayExpression') return 'array'
  return isStringOrNothing(node) ? 'plain' : 'unknown'
}

function isStringOrNothing(wrapped: Node): boolean {
  const node = unwrap(wrapped)
  if (node.type === 'ConditionalExpression') {
    return isStringOrNothing(node.consequent) && isStringOrNothing(node.alternate)
  }
  if (node.type === 'Identifier') return node.name === 'undefined'
  return /^(Template|Null)Literal$/.test(node.type) || staticString(node) !== undefined
}
