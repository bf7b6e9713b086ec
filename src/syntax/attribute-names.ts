import type { JSXAttribute, JSXOpeningElement, Node } from '@babel/types'
import { camelize, capitalize, isOn } from '@vue/shared'

export interface DirectiveName {
  /** Without `v-`: `model`, `else-if`, `myPin`. */
  name: string
  argument: string | undefined
  modifiers: string[]
}

export interface AttributeName {
  /** As written. */
  name: string
  directive: DirectiveName | undefined
}

/** A tag's or an attribute's name, as it is written. */
export function spell(name: JSXOpeningElement['name']): string {
  if (name.type === 'JSXIdentifier') return name.name
  if (name.type === 'JSXNamespacedName') return `${name.namespace.name}:${name.name.name}`
  return `${spell(name.object)}.${name.property.name}`
}

export function parseAttributeName(attribute: JSXAttribute): AttributeName {
  const name = spell(attribute.name)
  const isDirective = name[0] === 'v' && /^v[-A-Z]/.test(name)
  return { name, directive: isDirective ? parseDirectiveName(name) : undefined }
}

function parseDirectiveName(written: string): DirectiveName {
  const [head = '', tail] = written.slice(written[1] === '-' ? 2 : 1).split(':')
  const full = lowerFirst(head)
  const [first = '', ...suffixes] = full.split('_')
  // Before an argument, an underscore is part of a custom directive's name.
  const isWhole = tail !== undefined && first !== 'model'
  const name = isWhole ? full : first === 'elseIf' ? 'else-if' : first
  if (tail === undefined || name === 'slot' || name === 'slots') {
    return { name, argument: tail, modifiers: suffixes.filter(Boolean) }
  }
  const dynamic = takesDynamicArgument(name) ? /^\$.*\$(?=_|$)/.exec(tail)?.[0] : undefined
  const argument = dynamic ?? tail.split('_')[0]!
  const modifiers = [...(isWhole ? [] : suffixes), ...tail.slice(argument.length).split('_')]
  return { name, argument: argument || undefined, modifiers: modifiers.filter(Boolean) }
}

export function lowerFirst(text: string): string {
  return text.charAt(0).toLowerCase() + text.slice(1)
}

/**
 * The directives that the compiler knows. `bind` is left out, since a variable `vBind` overrides
 * it.
 */
const BUILT_IN_DIRECTIVES = new Set(
  'show html text model models slots slot if else-if else for once memo on'.split(' '),
)

export function isCustomDirective({ name }: DirectiveName): boolean {
  return !BUILT_IN_DIRECTIVES.has(name)
}

export function isListener(node: Node): boolean {
  return node.type === 'JSXAttribute' && isOn(spell(node.name))
}

/** Whether the attribute is read before its element's `v-for` declares any name. */
export function precedesRows(attribute: JSXAttribute): boolean {
  return /^(if|else-if|for)$/.test(parseAttributeName(attribute).directive?.name ?? '')
}

/** `vMyPin` for `v-my-pin`. */
export function directiveVariable({ name }: DirectiveName): string {
  return `v${capitalize(camelize(name))}`
}

function takesDynamicArgument(name: string): boolean {
  return name === 'model' || name === 'slot' || name === 'on' || !BUILT_IN_DIRECTIVES.has(name)
}

/** `name` for the argument `$name$`. */
export function dynamicArgument({ name, argument }: DirectiveName): string | undefined {
  return takesDynamicArgument(name) ? /^\$(.+)\$$/.exec(argument ?? '')?.[1] : undefined
}

/** The variables that the argument may stand for, in order of preference. */
export function argumentVariables(directive: DirectiveName): string[] {
  const dynamic = dynamicArgument(directive)
  return dynamic ? [dynamic, dynamic.split('_')[0]!] : []
}

/** The variables that an attribute may read through its name alone. */
export function variablesNamedBy(attribute: JSXAttribute): string[] {
  const { directive } = parseAttributeName(attribute)
  if (!directive) return []
  const own = isCustomDirective(directive) ? [directiveVariable(directive)] : []
  return [...own, ...argumentVariables(directive)]
}
