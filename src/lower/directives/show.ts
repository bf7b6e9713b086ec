import type { Context } from '../context.ts'
import { requireValue, type Directive } from '../element.ts'
import { vue } from '../../core/output.ts'
import type { Target } from '../props.ts'
import { directiveItem, lowerArguments, lowerFirstArgument } from './arguments.ts'

export function lowerShow(attribute: Directive, target: Target, context: Context): void {
  requireValue(attribute, context)
  const value = lowerFirstArgument(attribute, lowerArguments(attribute, context), context)
  target.directives.push(directiveItem([vue('vShow', attribute.node), value], attribute.node))
}
