import type { Node } from '@babel/types'
import { cleanText } from '../../lower/text.ts'
import { propertyName } from '../../syntax/nodes.ts'

/** Gives equal numbers to nodes, or lists of them, that differ at most in layout and comments. */
export type SyntaxId = (syntax: Node | Node[]) => number

const LAYOUT = new Set(
  'start end loc range extra shorthand selfClosing closingElement trailingComma'.split(' '),
)

/** Makes a `SyntaxId`. Nodes that are `ignored` are all equal. */
export function createSyntaxIds(ignored = new Set<Node>()): SyntaxId {
  const byText = new Map<string, number>()
  const byNode = new Map<Node, number>()

  function intern(description: unknown): number {
    const text = JSON.stringify(description)
    if (!byText.has(text)) byText.set(text, byText.size)
    return byText.get(text)!
  }

  function idOf(syntax: Node | Node[]): number {
    if (Array.isArray(syntax)) return intern(describeList(syntax))
    if (syntax.type === 'TSParenthesizedType') return idOf(syntax.typeAnnotation)
    if (!byNode.has(syntax)) byNode.set(syntax, intern(ignored.has(syntax) || describe(syntax)))
    return byNode.get(syntax)!
  }

  function describe(node: Node): unknown {
    const fields: Record<string, unknown> = { ...node }
    // A formatter quotes and unquotes keys.
    if (node.type === 'ObjectProperty' || node.type === 'ObjectMethod') {
      fields.key = propertyName(node) ?? node.key
    }
    // An editor sorts imported names.
    if (node.type === 'ImportDeclaration') {
      fields.specifiers = node.specifiers.map(idOf).sort().join()
    }
    return Object.keys(fields)
      .filter((name) => !LAYOUT.has(name) && fields[name] != null)
      .sort()
      .map((name) => [name, describeValue(fields[name])])
  }

  function describeValue(value: unknown): unknown {
    if (typeof value !== 'object' || !value) return String(value)
    return Array.isArray(value) || 'type' in value ? idOf(value as Node) : value
  }

  /**
   * Describes a list of nodes. Neighbouring text is joined, since a formatter splits it at
   * `{' '}`.
   */
  function describeList(nodes: (Node | null)[]): unknown[] {
    const items: unknown[] = []
    for (const node of nodes) {
      const text = node ? textOf(node) : undefined
      if (text === '' || node?.type === 'EmptyStatement') continue
      if (text === undefined) items.push(node && idOf(node))
      else items.push(typeof items.at(-1) === 'string' ? items.pop() + text : text)
    }
    return items
  }

  return idOf
}

/** The text that a child of JSX stands for, if it is nothing else. */
export function textOf(child: Node): string | undefined {
  if (child.type === 'JSXText') return cleanText(child)
  if (child.type !== 'JSXExpressionContainer') return undefined
  const { expression } = child
  if (expression.type === 'JSXEmptyExpression') return ''
  return expression.type === 'StringLiteral' && expression.value === ' ' ? ' ' : undefined
}
