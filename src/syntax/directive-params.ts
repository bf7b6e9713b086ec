/** Reads the parameters that `v-for` and `v-slot` declare, which JSX parses as expressions. */
import type * as t from '@babel/types'
import { parseAttributeName } from './attribute-names.ts'
import { patternIdentifiers, valueOf } from './nodes.ts'

interface ForParts {
  /** The `in` expression, which may hold only the start of the list. */
  head: t.BinaryExpression
  names: t.Node[]
  list: t.Node
}

/** The parts of `(value, key, index) in list`. */
export function splitFor(value: t.Node | null): ForParts | undefined {
  if (!value) return undefined
  const node = withoutParentheses(value)
  if (node.type === 'BinaryExpression' && node.operator === 'in') {
    const left = withoutParentheses(node.left)
    return {
      head: node,
      names: left.type === 'SequenceExpression' ? left.expressions : [left],
      list: node.right,
    }
  }
  // `in` binds tighter than these, so `item in list ?? []` arrives as `(item in list) ?? []`.
  const first = leftOperand(node)
  const inner = first && !first.extra?.parenthesized ? splitFor(first) : undefined
  if (!inner) return undefined
  const field =
    node.type === 'ConditionalExpression' ? 'test' : 'left' in node ? 'left' : 'expression'
  const { start, loc } = inner.list
  const rebuilt = { ...node, [field]: inner.list, start }
  return { ...inner, list: { ...rebuilt, loc: loc && { ...loc, end: node.loc!.end } } }
}

function leftOperand(node: t.Node): t.Node | undefined {
  if (node.type === 'LogicalExpression' || node.type === 'BinaryExpression') return node.left
  if (node.type === 'ConditionalExpression') return node.test
  const isCast = node.type === 'TSAsExpression' || node.type === 'TSSatisfiesExpression'
  return isCast ? node.expression : undefined
}

function withoutParentheses(node: t.Node): t.Node {
  return node.type === 'ParenthesizedExpression' ? withoutParentheses(node.expression) : node
}

/** The parameter that an expression spells, if it spells one. */
export function toParameter(written: t.Node): t.Node | undefined {
  return toPattern(withoutParentheses(written), false)
}

function toPattern(node: t.Node, nested: boolean): t.Node | undefined {
  if (nested && node.extra?.parenthesized) return undefined
  const all = (items: (t.Node | null)[]): (t.Node | null)[] | undefined => {
    const patterns = items.map((item) => item && toPattern(item, true))
    const restIsLast = items.slice(0, -1).every((item) => item?.type !== 'SpreadElement')
    const isValid = restIsLast && !patterns.includes(undefined)
    const hasCommaAfterRest = items.at(-1)?.type === 'SpreadElement' && node.extra?.trailingComma
    return isValid && !hasCommaAfterRest ? (patterns as (t.Node | null)[]) : undefined
  }
  const rebuilt = (type: string, field: string, value: unknown): t.Node | undefined =>
    value ? ({ ...node, type, [field]: value } as t.Node) : undefined
  switch (node.type) {
    case 'Identifier':
      return node.name === 'eval' || node.name === 'arguments' ? undefined : node
    case 'ArrayExpression':
      return rebuilt('ArrayPattern', 'elements', all(node.elements))
    case 'ObjectExpression': {
      const last = node.properties.at(-1)
      if (last?.type === 'SpreadElement' && last.argument.type !== 'Identifier') return undefined
      return rebuilt('ObjectPattern', 'properties', all(node.properties))
    }
    case 'ObjectProperty':
      return rebuilt('ObjectProperty', 'value', toPattern(node.value, true))
    case 'SpreadElement':
      if (node.argument.type === 'AssignmentExpression') return undefined
      return rebuilt('RestElement', 'argument', toPattern(node.argument, true))
    case 'AssignmentExpression':
      if (node.operator !== '=') return undefined
      return rebuilt('AssignmentPattern', 'left', toPattern(node.left, true))
    // The parser has already made patterns of what stands left of `=`.
    case 'ArrayPattern':
    case 'ObjectPattern':
      return node
    default:
      return undefined
  }
}

/** The parameters that one `v-for` or `v-slot` attribute spells, where it is well formed. */
export function patternsOf(attribute: t.JSXAttribute): t.Node[] {
  const directive = parseAttributeName(attribute).directive?.name
  if (directive !== 'for' && directive !== 'slot') return []
  const value = valueOf(attribute)
  const written = directive === 'for' ? splitFor(value)?.names : value && [value]
  return (written ?? []).flatMap((node) => toParameter(node) ?? [])
}

export function namesDeclaredBy({ openingElement }: t.JSXElement): t.Identifier[] {
  return openingElement.attributes
    .flatMap((attribute) => (attribute.type === 'JSXAttribute' ? patternsOf(attribute) : []))
    .flatMap(patternIdentifiers)
}
