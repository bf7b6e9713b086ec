import type { JSXAttribute, JSXSpreadAttribute, Node } from '@babel/types'
import { unwrap, type JSXNode } from '../syntax/nodes.ts'
import { parseAttributeName, type AttributeName, type DirectiveName } from './attribute-names.ts'
import { readExpression } from './captures.ts'
import type { Context } from './context.ts'
import type { Expr } from './ir.ts'
import { literal } from './output.ts'
import { cleanText } from './text.ts'

export interface Attribute extends AttributeName {
  node: JSXAttribute
  /** The expression in braces, the string or the element; null when there is no value. */
  value: Node | null
}

export interface Directive extends Attribute {
  directive: DirectiveName
}

/** A JSX element with its attributes parsed and sorted by role. */
export interface Element {
  node: JSXNode
  /** Props and the directives that act on the vnode, in written order. */
  attributes: (Attribute | JSXSpreadAttribute)[]
  slots: Directive[]
  branch?: Directive
  for?: Directive
  slot?: Directive
  once?: Directive
  memo?: Directive
}

type Role = 'branch' | 'for' | 'slot' | 'once' | 'memo'

/** The directives that decide whether and how often an element is created, with their forms. */
const STRUCTURAL = new Map<string, [role: Role, form: string]>([
  ['if', ['branch', 'v-if={condition}']],
  ['else-if', ['branch', 'v-else-if={condition}']],
  ['else', ['branch', 'v-else']],
  ['for', ['for', 'v-for={item in list}']],
  ['slot', ['slot', 'v-slot:name={scope}']],
  ['once', ['once', 'v-once']],
  ['memo', ['memo', 'v-memo={[a, b]}']],
])

export function parseElement(node: JSXNode, { file: { reporter } }: Context): Element {
  const element: Element = { node, attributes: [], slots: [] }
  if (node.type === 'JSXFragment') return element
  for (const written of node.openingElement.attributes) {
    if (written.type === 'JSXSpreadAttribute') {
      element.attributes.push(written)
      continue
    }
    const { name, directive } = parseAttributeName(written)
    const value = valueOf(written)
    if (value?.type === 'JSXEmptyExpression') throw reporter.error('EMPTY_ATTRIBUTE', written, name)
    if (directive?.name === '') throw reporter.error('DIRECTIVE_NAME', written, name)
    const structural = directive && STRUCTURAL.get(directive.name)
    if (structural) {
      const [role, form] = structural
      const isQuoted = written.value?.type === 'StringLiteral' && role !== 'for'
      const hasArgument = directive.argument !== undefined && role !== 'slot'
      const hasExtraValue = value !== null && !form.includes('=')
      if (isQuoted || hasArgument || hasExtraValue || directive.modifiers.length > 0) {
        throw reporter.error('DIRECTIVE_FORM', written, name, form)
      }
      const other = element[role]
      if (other) throw reporter.error('DIRECTIVE_REPEATED', written, name, other.name)
      element[role] = { node: written, name, directive, value }
    } else if (directive?.name === 'slots') {
      element.slots.push({ node: written, name, directive, value })
    } else element.attributes.push({ node: written, name, directive, value })
  }
  return element
}

export function valueOf({ value }: JSXAttribute): Node | null {
  return value?.type === 'JSXExpressionContainer' ? value.expression : (value ?? null)
}

export function isSpread(item: Attribute | JSXSpreadAttribute): item is JSXSpreadAttribute {
  return 'argument' in item
}

export function isDirective(item: Attribute): item is Directive {
  return item.directive !== undefined
}

export function isTemplate({ node }: Element): boolean {
  const name = node.type === 'JSXElement' ? node.openingElement.name : undefined
  return name?.type === 'JSXIdentifier' && name.name === 'template'
}

export function findAttribute({ attributes }: Element, name: string): Attribute | undefined {
  return attributes.find((item): item is Attribute => !isSpread(item) && item.name === name)
}

/** An attribute's value; `true` when it has none. */
export function lowerValue({ node, value }: Attribute, context: Context): Expr {
  if (!value) return literal(true, node)
  if (node.value?.type === 'StringLiteral') return literal(cleanText(node.value), value)
  return readExpression(value, context, true)
}

/** The value of a directive that cannot do without one, free of casts. */
export function requireValue({ node, name, value }: Attribute, { file }: Context): Node {
  if (!value) throw file.reporter.error('DIRECTIVE_NEEDS_VALUE', node, name)
  return unwrap(value)
}

/** The error for an attribute on a `<template>` that renders no element. */
export function strayAttribute(item: Attribute | JSXSpreadAttribute, { file }: Context): Error {
  if (isSpread(item)) return file.reporter.error('TEMPLATE_ATTRIBUTE', item, 'a spread')
  return file.reporter.error('TEMPLATE_ATTRIBUTE', item.node, item.name)
}
