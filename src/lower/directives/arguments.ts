import type { ArrayExpression, Node } from '@babel/types'
import { isDottedName } from '../../syntax/identifiers.ts'
import { staticString, unwrap } from '../../syntax/nodes.ts'
import { dynamicArgument } from '../../syntax/attribute-names.ts'
import { readExpression, lowerValue } from '../expressions.ts'
import { readVariable, type Context } from '../context.ts'
import type { Directive } from '../element.ts'
import type { Expr } from '../../core/ir.ts'
import {
  array,
  callHelper,
  entry,
  literal,
  memberChain,
  object,
  spread,
  type ArrayOutput,
} from '../../core/output.ts'

/** What a directive is given, in its name and in an array literal `[value, argument, modifiers]`. */
export interface DirectiveArguments {
  value: Node | null
  argument: Expr | null
  modifiers: Expr | null
}

export function lowerArguments(
  attribute: Directive,
  context: Context,
  named = lowerNamedArgument(attribute, context),
): DirectiveArguments {
  const { node, name, directive, value } = attribute
  const list = value && unwrap(value)
  const { reporter } = context.file
  let argument = named
  if (list?.type !== 'ArrayExpression' || list.elements.length === 0) {
    return { value, argument, modifiers: lowerModifiers(directive.modifiers, null, context) }
  }
  const form = `${name.split(/[:_]/)[0]}={[value, 'argument', ['modifier']]}`
  if (list.elements.some((item) => item?.type === 'SpreadElement')) {
    throw reporter.error('DIRECTIVE_FORM', node, name, form)
  }
  const [first = null, ...rest] = list.elements
  const skipsArgument = rest[0] && unwrap(rest[0]).type === 'ArrayExpression'
  const [given, modifiers = null, extra] = skipsArgument ? [null, ...rest] : rest
  const hasArgument = given && !isNullish(given)
  const ignored = hasArgument && argument ? given : extra
  if (ignored) reporter.warn('IGNORED_DIRECTIVE_PART', ignored, name, form)
  if (hasArgument) {
    const text = staticString(given)
    argument ??= text === undefined ? readExpression(given, context, true) : literal(text, given)
  }
  return {
    value: first,
    argument,
    modifiers: lowerModifiers(directive.modifiers, modifiers, context),
  }
}

/** The argument after the colon: text, or for `$name$` a variable. */
export function lowerNamedArgument({ node, directive }: Directive, context: Context): Expr | null {
  if (directive.argument === undefined) return null
  const dynamic = dynamicArgument(directive)
  if (dynamic === undefined) return literal(directive.argument, node.name)
  // A JSX name cannot hold a dot, so an underscore stands for one.
  const path = context.scope.lookup(dynamic) ? [dynamic] : dynamic.split('_')
  if (!isDottedName(path.join('.'))) {
    throw context.file.reporter.error('DYNAMIC_ARGUMENT', node, directive.argument)
  }
  return memberChain(readVariable(path[0]!, node.name, context), path.slice(1))
}

/** The value of `lowerArguments`, as an expression. */
export function lowerFirstArgument(
  attribute: Directive,
  { value }: DirectiveArguments,
  context: Context,
): Expr | null {
  if (!value) return null
  if (value === attribute.value) return lowerValue(attribute, context)
  return readExpression(value, context, true)
}

/** One item for `withDirectives`. */
export function directiveItem(parts: (Expr | null)[], at: Node): ArrayOutput {
  const given = parts.slice(0, parts.findLastIndex(Boolean) + 1)
  return { ...array(given.map((part) => part ?? literal(undefined))), at }
}

export function lowerItems({ elements }: ArrayExpression, context: Context): Expr[] {
  return elements.map((item) => {
    if (!item) return literal(undefined)
    if (item.type !== 'SpreadElement') return readExpression(item, context, true)
    return spread(readExpression(item.argument, context, true))
  })
}

function isNullish(wrapped: Node): boolean {
  const node = unwrap(wrapped)
  if (node.type === 'UnaryExpression') return node.operator === 'void'
  return node.type === 'NullLiteral' || (node.type === 'Identifier' && node.name === 'undefined')
}

function lowerModifiers(suffixes: string[], given: Node | null, context: Context): Expr | null {
  const list = given && unwrap(given)
  const isLiteral = list?.type === 'ArrayExpression'
  const listed = isLiteral ? list.elements.map((item) => staticString(item ?? list)) : []
  const flags = (names: string[]) => [...new Set(names)].map((name) => entry(name, literal(true)))
  if (!list || isNullish(list) || (isLiteral && listed.every((name) => name !== undefined))) {
    const entries = flags([...suffixes, ...(listed as string[])])
    return entries.length > 0 ? object(entries) : null
  }
  const computed = callHelper('modifiers', [readExpression(list, context, true)])
  return suffixes.length > 0 ? object([...flags(suffixes), spread(computed)]) : computed
}
