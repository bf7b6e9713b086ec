import type { Node } from '@babel/types'
import { isFunction, propertyName, unwrap } from '../../syntax/nodes.ts'
import { contains } from '../../syntax/walk.ts'
import { directiveVariable } from '../attribute-names.ts'
import { readVariable, type Context } from '../context.ts'
import type { Directive } from '../element.ts'
import type { Expr } from '../ir.ts'
import { callHelper, callVue, literal } from '../output.ts'
import type { Target } from '../props.ts'
import { DIRECTIVE_HOOKS } from '../runtime-helpers.ts'
import { initialValue, vueExportBoundTo, vueExportOf, type Binding } from '../scope.ts'
import { directiveItem, lowerArguments, lowerFirstArgument, lowerItems } from './arguments.ts'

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
  const given = lowerArguments(attribute, context)
  const first = lowerFirstArgument(attribute, given, context)
  target.directives.push(directiveItem([directive, first, given.argument, given.modifiers], node))
}

function findDirective({ node, directive, value }: Directive, context: Context): Expr {
  const variable = directiveVariable(directive)
  const binding = context.scope.lookup(variable)
  const name = literal(directive.name, node.name)
  const registered = callVue('resolveDirective', [name], node.name)
  if (!binding) {
    return context.file.lateLookup?.directive(variable, directive.name, node.name) ?? registered
  }
  const isOwnValue = (inner: Node) => inner.type === 'Identifier' && inner.name === variable
  const verdict = value && contains(value, isOwnValue) ? false : holdsDirective(variable, binding)
  if (verdict === false) return registered
  const bound = readVariable(variable, node.name, context)
  return verdict ? bound : callHelper('directiveOr', [bound, name])
}

const NEVER_DIRECTIVE = /Literal$|^(Array|Unary|Binary)Expression$|^JSX/
const MAKES_STATE = /^(ref|shallowRef|computed|toRef|customRef)$/

/** Undefined when only the run-time value can tell. */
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
  return NEVER_DIRECTIVE.test(value.type) || MAKES_STATE.test(maker || '') ? false : undefined
}
