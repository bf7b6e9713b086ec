import { camelize } from '@vue/shared'
import { dynamicArgument } from '../../syntax/attribute-names.ts'
import type { Context } from '../context.ts'
import { requireValue, type Attribute, type Directive, type Spread } from '../element.ts'
import { lowerValue } from '../expressions.ts'
import { binary, callVue, literal } from '../../core/output.ts'
import type { Target } from '../props.ts'
import { lowerNamedArgument } from './arguments.ts'
import { lowerCustomDirective, mayNameVariable } from './custom.ts'

/**
 * Parses `v-bind={object}` as a spread and `v-bind:name` as the attribute, so that whatever looks
 * for a `key` or a `type` finds it. `v-bind:$name$` stays a directive, as does the user's own
 * `vBind`.
 */
export function parseBind(attribute: Directive, context: Context): Attribute | Spread {
  if (mayNameVariable(attribute, context)) return attribute
  const { node, name, directive, value } = attribute
  const { argument, modifiers } = directive
  requireValue(attribute, context)
  const takesModifiers = argument !== undefined
  const isKnown = (modifier: string) => takesModifiers && MODIFIERS.has(modifier)
  const isDynamic = dynamicArgument(directive) !== undefined
  const hasStrayModifier = (isDynamic || !takesModifiers) && !modifiers.every(isKnown)
  if (node.value?.type === 'StringLiteral' || hasStrayModifier) {
    const form = 'v-bind={object} or v-bind:name={value}'
    throw context.file.reporter.error('DIRECTIVE_FORM', node, name, form)
  }
  if (!takesModifiers) {
    const { start, end, loc } = node
    return { type: 'JSXSpreadAttribute', argument: value, start, end, loc, merges: true } as Spread
  }
  if (isDynamic) return attribute
  // In `v-bind:user_id` the underscore is part of the name.
  const written = [argument, ...modifiers.filter((part) => part !== 'camel')].join('_')
  const prop = modifiers.includes('camel') ? camelize(written) : written
  return { node, name: prop, directive: undefined, value }
}

const MODIFIERS = new Set(['camel', 'prop', 'attr'])

/** Lowers a `v-bind` that `parseBind` has left a directive. */
export function lowerBind(attribute: Directive, target: Target, context: Context): void {
  if (mayNameVariable(attribute, context)) return lowerCustomDirective(attribute, target, context)
  const { modifiers } = attribute.directive
  // Vue ignores the empty name, so a nullish one binds nothing.
  let prop = binary('||', lowerNamedArgument(attribute, context)!, literal(''))
  if (modifiers.includes('camel')) prop = callVue('camelize', [prop])
  if (modifiers.includes('prop')) prop = binary('+', literal('.'), prop)
  else if (modifiers.includes('attr')) prop = binary('+', literal('^'), prop)
  target.props.add(prop, lowerValue(attribute, context), attribute.node)
}
