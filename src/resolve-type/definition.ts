import type * as t from '@babel/types'
import { followVariable } from '../analysis/values.ts'
import type { Scope } from '../core/scope.ts'
import { isFunction, propertyName, unwrap } from '../syntax/nodes.ts'

/** What a call of `defineComponent` is given. */
export interface Definition {
  /** `unknown` is as in `defineComponent(make())`. If that is an object, Vue ignores our options. */
  form: 'function' | 'object' | 'unknown'
  setup: t.Function | undefined
  /** Whether `setup` is written in the call, and so serves no other. */
  isInline: boolean
  /** The options that are not to be inferred. */
  written: (string | undefined)[]
}

export function readDefinition(call: t.CallExpression, scope: Scope): Definition | undefined {
  const [first, second] = call.arguments
  if (!first || first.type === 'SpreadElement' || second?.type === 'SpreadElement') return undefined
  const value = followVariable(first, scope)
  const isInline = value === unwrap(first)
  if (value.type !== 'ObjectExpression') {
    const written = second ? writtenOptions(second, scope) : []
    const setup = isFunction(value) ? value : undefined
    return { form: setup ? 'function' : 'unknown', setup, isInline, written }
  }
  const written = writtenOptions(value, scope)
  // Inferred props would override the inherited ones, with their defaults.
  if (written.includes('extends') || written.includes('mixins')) return undefined
  const property = value.properties.findLast((item) => propertyName(item) === 'setup')
  const given = property?.type === 'ObjectProperty' ? unwrap(property.value) : property
  const setup = given && followVariable(given, scope)
  return {
    form: 'object',
    setup: setup && isFunction(setup) ? setup : undefined,
    isInline: isInline && setup === given,
    written,
  }
}

function writtenOptions(options: t.Node, scope: Scope, depth = 0): (string | undefined)[] {
  const value = followVariable(options, scope)
  if (value.type !== 'ObjectExpression' || depth > 8) return []
  return value.properties.flatMap((item) =>
    item.type === 'SpreadElement'
      ? writtenOptions(item.argument, scope, depth + 1)
      : propertyName(item),
  )
}
