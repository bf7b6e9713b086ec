import type { Node } from '@babel/types'
import type { JSXNode } from '../syntax/nodes.ts'
import type { Context } from './context.ts'
import type { Element } from './element.ts'
import { parseElement } from './parse-element.ts'
import type { Text } from '../core/ir.ts'
import { cleanText } from './text.ts'

export type Child =
  | Text
  | { kind: 'expression' | 'spread'; node: Node }
  /** One element, or one with `v-if` and the branches that follow it. */
  | { kind: 'elements'; chain: Element[] }

/** The children that count: layout and comments are gone, and `v-if` chains are joined. */
export function collectChildren(parent: JSXNode, context: Context): Child[] {
  const children: Child[] = []
  for (const node of parent.children) {
    if (node.type === 'JSXText') {
      const value = cleanText(node)
      if (value) children.push({ kind: 'text', value, at: node })
    } else if (node.type === 'JSXSpreadChild') {
      children.push({ kind: 'spread', node: node.expression })
    } else if (node.type === 'JSXExpressionContainer') {
      const { expression } = node
      if (expression.type === 'JSXEmptyExpression') continue
      children.push({ kind: 'expression', node: expression })
    } else if (node.type === 'JSXElement' || node.type === 'JSXFragment') {
      addElement(children, parseElement(node, context), context)
    } else {
      // Another plugin has put plain JavaScript in an element's place.
      children.push({ kind: 'expression', node })
    }
  }
  return children
}

export function addElement(children: Child[], element: Element, { file }: Context): void {
  const { branch } = element
  if (!branch || branch.directive.name === 'if') {
    children.push({ kind: 'elements', chain: [element] })
    return
  }
  while (children.length > 0 && isBlank(children.at(-1)!)) children.pop()
  const previous = children.at(-1)
  const chain = previous?.kind === 'elements' ? previous.chain : []
  if ((chain.at(-1)?.branch?.directive.name ?? 'else') === 'else') {
    throw file.reporter.error('V_ELSE_WITHOUT_IF', branch.node, branch.name)
  }
  chain.push(element)
}

export function isBlank(child: Child): boolean {
  return child.kind === 'text' && child.value.trim() === ''
}
