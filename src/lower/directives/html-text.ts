import type { Context } from '../context.ts'
import type { Directive } from '../element.ts'
import type { Target } from '../props.ts'
import { lowerArguments, lowerFirstArgument } from './arguments.ts'

/** `v-html` and `v-text`. */
export function lowerContentDirective(
  attribute: Directive,
  target: Target,
  context: Context,
): void {
  const { node, name, directive } = attribute
  const { reporter } = context.file
  const given = lowerArguments(attribute, context)
  const value = lowerFirstArgument(attribute, given, context)
  if (!value) throw reporter.error('DIRECTIVE_NEEDS_VALUE', node, name)
  if (given.argument || given.modifiers) {
    reporter.warn('IGNORED_DIRECTIVE_PART', node, name, `v-${directive.name}={value}`)
  }
  target.props.add(directive.name === 'html' ? 'innerHTML' : 'textContent', value, node)
}
