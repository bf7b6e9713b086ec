import type { Expr } from '../../core/ir.ts'
import { callVue, conditional, literal, object, source, type Entry } from '../../core/output.ts'
import { propertyName, unwrap } from '../../syntax/nodes.ts'
import { formOf } from '../facts/class-and-style.ts'

/**
 * Props that `createElementVNode` can take, which does not normalise `class` and `style`. Undefined
 * where that cannot be done here with the same result: `normalizeClass(undefined)` is `""`.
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

/** A class as a string. The common `{ name: condition }` needs no object at all. */
function classText(value: Expr): Expr {
  const node = value.kind === 'source' ? unwrap(value.node) : undefined
  const [only, second] = node?.type === 'ObjectExpression' ? node.properties : []
  const name = only && /* check: two class names */ !second ? propertyName(only) : undefined
  const isNamed = name !== undefined && /* check: __proto__ as a class */ name !== '__proto__'
  if (only?.type !== 'ObjectProperty' || !isNamed) return callVue('normalizeClass', [value])
  const text = /* check: spaces in a class */ name.trim()
  return conditional(source(only.value), literal(text, only.key), literal(''))
}
