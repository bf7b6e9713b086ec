import type { Node } from '@babel/types'
import { isFunction, propertyName, unwrap } from '../../syntax/nodes.ts'
import { contains } from '../../syntax/walk.ts'
import { argumentVariables, directiveVariable } from '../../syntax/attribute-names.ts'
import { readVariable, type Context } from '../context.ts'
import type { Directive } from '../element.ts'
import type { Expr } from '../../core/ir.ts'
import { callHelper, callVue, literal } from '../../core/output.ts'
import type { Target } from '../props.ts'
import { DIRECTIVE_HOOKS } from '../../runtime/directive-hooks.ts'
import { vueExportBoundTo, vueExportOf } from '../../analysis/vue-exports.ts'
import { initialValue } from '../../analysis/values.ts'
import type { Binding } from '../../core/scope.ts'
import {
  directiveItem,
  lowerArguments,
  lowerFirstArgument,
  lowerItems,
  lowerNamedArgument,
} from './arguments.ts'

export function lowerCustomDirective(attribute: Directive, target: Target, context: Context): void {
  const { node, value } = attribute
  const directive = findDirective(attribute, context)
  const list = value && unwrap(value)
  const isSpreadList =
    list?.type === 'ArrayExpression' && list.elements.some((item) => item?.type === 'SpreadElement')
  const { argument, modifiers } = attribute.directive
  if (isSpreadList && argument === undefined && modifiers.length === 0) {
    target.directives.push(directiveItem([directive, ...lowerItems(list, context)], node))
    return
  }
  const given = lowerArguments(attribute, context, lowerCustomArgument(attribute, context))
  const first = lowerFirstArgument(attribute, given, context)
  target.directives.push(directiveItem([directive, first, given.argument, given.modifiers], node))
}

/**
 * Lowers a custom directive's argument. Any text is valid, so `v-pin:$edge$` stays text unless
 * `edge` is a variable.
 */
function lowerCustomArgument(attribute: Directive, context: Context): Expr | null {
  const { node, directive } = attribute
  const { scope, file } = context
  const candidates = argumentVariables(directive)
  const isDeclared = candidates.some((name) => name === 'this' || scope.lookup(name))
  if (candidates.length === 0 || isDeclared || file.lateLookup) {
    return lowerNamedArgument(attribute, context)
  }
  file.reporter.warn('UNDECLARED_ARGUMENT', node, directive.argument!)
  return literal(directive.argument, node.name)
}

function findDirective(attribute: Directive, context: Context): Expr {
  const { node, directive } = attribute
  const variable = directiveVariable(directive)
  const binding = context.scope.lookup(variable)
  const name = literal(directive.name, node.name)
  const registered = callVue('resolveDirective', [name], node.name)
  if (!binding) {
    return context.file.lateLookup?.directive(variable, directive.name, node.name) ?? registered
  }
  if (!mayNameVariable(attribute, context)) return registered
  const bound = readVariable(variable, node, context)
  return holdsDirective(variable, binding) ? bound : callHelper('directiveOr', [bound, name])
}

/** Whether a variable in scope may be the directive. In `v-size={vSize}` it is only the value. */
export function mayNameVariable({ directive, value }: Directive, { scope }: Context): boolean {
  const variable = directiveVariable(directive)
  const binding = scope.lookup(variable)
  const isOwnValue = (inner: Node) => inner.type === 'Identifier' && inner.name === variable
  if (!binding || (value && contains(value, isOwnValue))) return false
  return holdsDirective(variable, binding) !== false
}

const NEVER_DIRECTIVE = new Set<Node['type']>([
  'StringLiteral',
  'TemplateLiteral',
  'NumericLiteral',
  'BigIntLiteral',
  'DecimalLiteral',
  'BooleanLiteral',
  'NullLiteral',
  'RegExpLiteral',
  'ArrayExpression',
  'UnaryExpression',
  'BinaryExpression',
  'JSXElement',
  'JSXFragment',
])
const MAKES_STATE = /^(ref|shallowRef|computed|toRef|customRef)$/

/** Whether the variable holds a directive. Undefined when only the run-time value can tell. */
function holdsDirective(variable: string, binding: Binding): boolean | undefined {
  if (vueExportBoundTo(variable, binding)) return true
  const value = initialValue(binding)
  if (value?.type === 'FunctionDeclaration') return true
  if (!value || binding.kind !== 'const') return undefined
  if (isFunction(value)) return true
  if (value.type === 'ObjectExpression') {
    return (
      value.properties.some((item) => DIRECTIVE_HOOKS.includes(propertyName(item) ?? '')) ||
      undefined
    )
  }
  const maker = value.type === 'CallExpression' && vueExportOf(value.callee, binding.scope)
  return NEVER_DIRECTIVE.has(value.type) || MAKES_STATE.test(maker || '') ? false : undefined
}
