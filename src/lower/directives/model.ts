import type { Node } from '@babel/types'
import { staticString, suspends, unwrap } from '../../syntax/nodes.ts'
import { contains } from '../../syntax/walk.ts'
import type { Context } from '../context.ts'
import {
  findAttribute,
  isSpread,
  requireValue,
  type Attribute,
  type Directive,
  type Spread,
} from '../element.ts'
import type { Expr } from '../../core/ir.ts'
import { binary, literal, name, source, vue } from '../../core/output.ts'
import type { Target } from '../props.ts'
import { directiveItem, lowerArguments } from './arguments.ts'

export function lowerModel(attribute: Directive, target: Target, context: Context): void {
  requireValue(attribute, context)
  const { node } = attribute
  const { value, argument, modifiers } = lowerArguments(attribute, context)
  const model = requireAssignable(value ?? node, context)
  const assign = assigner(model, context)
  const { props } = target

  if (target.tag.kind === 'element') {
    if (argument) context.file.reporter.warn('V_MODEL_ARGUMENT_ON_ELEMENT', node)
    props.add('onUpdate:modelValue', assign, node)
    const directive = vue(directiveForElement(target), node)
    target.directives.push(directiveItem([directive, source(model), null, modifiers], node))
    return
  }
  const named = (prefix: string, suffix: string): string | Expr => {
    const prop = argument ?? literal('modelValue')
    if (prop.kind === 'literal') return `${prefix}${prop.value}${suffix}`
    if (prefix) return binary('+', literal(prefix), prop)
    return suffix ? binary('+', prop, literal(suffix)) : prop
  }
  props.add(named('', ''), source(model), node)
  if (modifiers) props.add(argument ? named('', 'Modifiers') : 'modelModifiers', modifiers, node)
  props.add(named('onUpdate:', ''), assign, node)
}

export function lowerModels(attribute: Directive, target: Target, context: Context): void {
  const { reporter } = context.file
  const list = requireValue(attribute, context)
  if (target.tag.kind === 'element') throw reporter.error('V_MODELS_ON_ELEMENT', attribute.node)
  if (list.type !== 'ArrayExpression') throw reporter.error('V_MODELS_FORM', list)
  for (const value of list.elements) {
    if (!value || unwrap(value).type !== 'ArrayExpression') {
      throw reporter.error('V_MODELS_FORM', value ?? list)
    }
    lowerModel({ ...attribute, value }, target, context)
  }
}

const READ_ONLY_NAMES = new Set(['undefined', 'NaN', 'Infinity', 'eval', 'arguments'])

function requireAssignable(written: Node, { file }: Context): Node {
  const model = unwrap(written)
  const isVariable = model.type === 'Identifier' && !READ_ONLY_NAMES.has(model.name)
  if (!isVariable && (model.type !== 'MemberExpression' || suspends(model))) {
    throw file.reporter.error('V_MODEL_TARGET', written)
  }
  return model
}

function assigner(model: Node, { file }: Context): Expr {
  const isTaken = contains(model, (node) => node.type === 'Identifier' && node.name === '$event')
  const event = name(isTaken ? file.uniqueName('event') : '$event')
  return { kind: 'model', target: source(model), event }
}

function maySetAnyProp(item: Attribute | Spread): boolean {
  return isSpread(item) || item.directive?.name === 'bind'
}

function directiveForElement({ element, tag }: Target): string {
  if (tag.name === 'select') return 'vModelSelect'
  if (tag.name === 'textarea') return 'vModelText'
  const { attributes } = element
  const type = findAttribute(element, 'type')
  // `<input type="text" {...rest} />` may get another type. Without `type`, any spread counts.
  const mayBeOverridden = attributes.findLastIndex(maySetAnyProp) > attributes.indexOf(type!)
  const value = type?.value ? staticString(type.value) : 'text'
  if (mayBeOverridden || value === undefined) return 'vModelDynamic'
  if (value === 'checkbox') return 'vModelCheckbox'
  return value === 'radio' ? 'vModelRadio' : 'vModelText'
}
