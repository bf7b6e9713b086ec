import type { JSXAttribute, JSXSpreadAttribute, Node } from '@babel/types'
import { unwrap, type JSXNode } from '../syntax/nodes.ts'
import type { AttributeName, DirectiveName } from '../syntax/attribute-names.ts'
import type { Context } from './context.ts'

export interface Attribute extends AttributeName {
  node: JSXAttribute
  /** The expression in braces, the string or the element; null when there is no value. */
  value: Node | null
}

export interface Directive extends Attribute {
  directive: DirectiveName
}

export interface Spread extends JSXSpreadAttribute {
  /** Set for `v-bind={object}`, which merges even with the option `mergeProps` off. */
  merges?: boolean
}

/** A JSX element with its attributes parsed and sorted by role. */
export interface Element {
  node: JSXNode
  /** Props and the directives that act on the vnode, in written order. */
  attributes: (Attribute | Spread)[]
  slots: Directive[]
  branch?: Directive
  for?: Directive
  slot?: Directive
  once?: Directive
  memo?: Directive
}

export function isSpread(item: Attribute | Spread): item is Spread {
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

/** The value of a directive that cannot do without one, free of casts. */
export function requireValue({ node, name, value }: Attribute, { file }: Context): Node {
  if (!value) throw file.reporter.error('DIRECTIVE_NEEDS_VALUE', node, name)
  return unwrap(value)
}

/** The error for an attribute on a `<template>` that renders no element. */
export function strayAttribute(item: Attribute | Spread, { file }: Context): Error {
  if (isSpread(item)) return file.reporter.error('TEMPLATE_ATTRIBUTE', item, 'a spread')
  return file.reporter.error('TEMPLATE_ATTRIBUTE', item.node, item.name)
}
