import { parseAttributeName } from '../syntax/attribute-names.ts'
import { valueOf, type JSXNode } from '../syntax/nodes.ts'
import type { Context } from './context.ts'
import { parseBind } from './directives/bind.ts'
import type { Element } from './element.ts'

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

export function parseElement(node: JSXNode, context: Context): Element {
  const { reporter } = context.file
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
    } else if (directive?.name === 'bind') {
      element.attributes.push(parseBind({ node: written, name, directive, value }, context))
    } else element.attributes.push({ node: written, name, directive, value })
  }
  return element
}
