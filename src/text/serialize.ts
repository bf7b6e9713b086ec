import type { Node } from '@babel/types'
import type { Expander } from '../core/generate.ts'
import type { Expr } from '../core/ir.ts'
import type { Entry, Literal, Output, Spread } from '../core/output.ts'
import type { Preamble } from '../core/preamble.ts'
import { isPropertyName } from '../syntax/identifiers.ts'

/** New text; a source offset to map what follows to; or the user's code. */
export type Token = string | number | Node

/** Where an expression stands, which decides whether it needs parentheses. */
export type Position = 'item' | 'body' | 'operand'

export const PURE = '/*#__PURE__*/'

/** Flattens IR to the tokens of its JavaScript text. */
export function serialize(
  top: Expr | Entry,
  topPosition: Position,
  expand: Expander,
  preamble: Preamble,
): Token[] {
  const tokens: Token[] = []

  function emit(given: Expr, position: Position): void {
    const expr = expand(given)
    const wraps = needsParentheses(expr, position)
    if (expr.at) tokens.push(expr.at.start!)
    if (wraps) tokens.push('(')
    emitBare(expr)
    if (wraps) tokens.push(')')
  }

  function emitList(items: (Expr | Entry | Spread)[]): void {
    for (let index = 0; index < items.length; index++) {
      const item = items[index]!
      if (index > 0) tokens.push(', ')
      if (item.kind === 'entry') emitEntry(item)
      else emit(item, 'item')
    }
  }

  function emitEntry({ key, value, at }: Entry): void {
    if (at) tokens.push(at.start!)
    if (typeof key !== 'string') {
      tokens.push('[')
      emit(key, 'item')
      tokens.push(']: ')
    } else if (key === '__proto__') tokens.push('["__proto__"]: ')
    else tokens.push(`${isPropertyName(key) ? key : quote(key)}: `)
    emit(value, 'item')
  }

  function emitBare(expr: Output): unknown {
    switch (expr.kind) {
      case 'source':
        return tokens.push(expr.node)
      case 'name':
        return tokens.push(expr.name)
      case 'literal':
        return tokens.push(spellLiteral(expr.value))
      case 'vue':
        return tokens.push(preamble.vue(expr.name, expr.from))
      case 'helper':
        return tokens.push(preamble.helper(expr.name))
      case 'array':
        tokens.push('[')
        emitList(expr.items)
        return tokens.push(']')
      case 'object':
        if (expr.entries.length === 0) return tokens.push('{}')
        tokens.push('{ ')
        emitList(expr.entries)
        return tokens.push(' }')
      case 'spread':
        tokens.push('...')
        return emit(expr.argument, 'item')
      case 'call':
        if (expr.pure) tokens.push(PURE)
        if (expr.pure && expr.at) tokens.push(expr.at.start!)
        emit(expr.callee, 'operand')
        tokens.push('(')
        emitList(expr.args)
        return tokens.push(')')
      case 'member': {
        const { property } = expr
        emit(expr.object, 'operand')
        const isPlain = typeof property === 'string' && isPropertyName(property)
        return tokens.push(isPlain ? `.${property}` : `[${spellLiteral(property)}]`)
      }
      case 'arrow':
        tokens.push('(')
        emitList(expr.params)
        tokens.push(') => ')
        return emit(expr.body, 'body')
      case 'conditional':
        emit(expr.test, 'operand')
        tokens.push(' ? ')
        emit(expr.consequent, 'item')
        tokens.push(' : ')
        return emit(expr.alternate, 'item')
      case 'binary':
        emit(expr.left, 'operand')
        tokens.push(expr.operator === ',' ? ', ' : ` ${expr.operator} `)
        return emit(expr.right, expr.operator === '=' ? 'item' : 'operand')
    }
  }

  if (top.kind === 'entry') emitEntry(top)
  else emit(top, topPosition)
  return tokens
}

export function quote(text: string): string {
  if (/^[\w -]*$/.test(text)) return `"${text}"`
  return JSON.stringify(text).replaceAll('\u2028', '\\u2028').replaceAll('\u2029', '\\u2029')
}

function spellLiteral(value: Literal['value']): string {
  if (typeof value === 'string') return quote(value)
  return value === undefined ? 'void 0' : String(value)
}

const BINDS_TIGHTLY = /^(Identifier|(This|Array|Object|Member|Call)Expression|String|Template|JSX)/

function needsParentheses(expr: Output, position: Position): boolean {
  switch (expr.kind) {
    case 'source':
      if (position === 'operand') return !BINDS_TIGHTLY.test(expr.node.type)
      return (
        position === 'body' || expr.node.type === 'SequenceExpression' || hasLessThan(expr.node)
      )
    case 'object':
      return position === 'body'
    case 'binary':
      return position === 'operand' || expr.operator === ','
    case 'arrow':
    case 'conditional':
      return position === 'operand'
    default:
      return false
  }
}

/**
 * Whether the expression may end in an open `<`. TypeScript would read the list `a < b, c > (d)`
 * as one generic call.
 */
function hasLessThan(node: Node): boolean {
  if (node.type === 'BinaryExpression' && node.operator.startsWith('<')) {
    return node.operator !== '<='
  }
  if (node.type === 'ConditionalExpression') return hasLessThan(node.alternate)
  if (node.type === 'ArrowFunctionExpression') return hasLessThan(node.body)
  if (node.type === 'LogicalExpression' || node.type === 'AssignmentExpression') {
    return hasLessThan(node.right)
  }
  return false
}
