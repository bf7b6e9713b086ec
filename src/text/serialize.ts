import type { Node } from '@babel/types'
import type { Expander } from '../core/generate.ts'
import type { Expr } from '../core/ir.ts'
import type { Entry, Literal, Output, Spread } from '../core/output.ts'
import type { Preamble } from '../core/preamble.ts'
import { isPropertyName } from '../syntax/identifiers.ts'

/** New text; a source offset to map what follows to; or the user's code. */
export type Piece = string | number | Node

/** Where an expression stands, which decides whether it needs parentheses. */
export type Slot = 'item' | 'body' | 'operand'

export const PURE = '/*#__PURE__*/'

/** Flattens IR to the pieces of its JavaScript text. */
export function serialize(
  top: Expr | Entry,
  topSlot: Slot,
  expand: Expander,
  preamble: Preamble,
): Piece[] {
  const pieces: Piece[] = []

  function emit(given: Expr, slot: Slot): void {
    const expr = expand(given)
    const wraps = needsParentheses(expr, slot)
    if (expr.at) pieces.push(expr.at.start!)
    if (wraps) pieces.push('(')
    emitBare(expr)
    if (wraps) pieces.push(')')
  }

  function emitList(items: (Expr | Entry | Spread)[]): void {
    for (let index = 0; index < items.length; index++) {
      const item = items[index]!
      if (index > 0) pieces.push(', ')
      if (item.kind === 'entry') emitEntry(item)
      else emit(item, 'item')
    }
  }

  function emitEntry({ key, value, at }: Entry): void {
    if (at) pieces.push(at.start!)
    if (typeof key !== 'string') {
      pieces.push('[')
      emit(key, 'item')
      pieces.push(']: ')
    } else if (key === '__proto__') pieces.push('["__proto__"]: ')
    else pieces.push(`${isPropertyName(key) ? key : quote(key)}: `)
    emit(value, 'item')
  }

  function emitBare(expr: Output): unknown {
    switch (expr.kind) {
      case 'source':
        return pieces.push(expr.node)
      case 'name':
        return pieces.push(expr.name)
      case 'literal':
        return pieces.push(spellLiteral(expr.value))
      case 'vue':
        return pieces.push(preamble.vue(expr.name, expr.from))
      case 'helper':
        return pieces.push(preamble.helper(expr.name))
      case 'array':
        pieces.push('[')
        emitList(expr.items)
        return pieces.push(']')
      case 'object':
        if (expr.entries.length === 0) return pieces.push('{}')
        pieces.push('{ ')
        emitList(expr.entries)
        return pieces.push(' }')
      case 'spread':
        pieces.push('...')
        return emit(expr.argument, 'item')
      case 'call':
        if (expr.pure) pieces.push(PURE)
        if (expr.pure && expr.at) pieces.push(expr.at.start!)
        emit(expr.callee, 'operand')
        pieces.push('(')
        emitList(expr.args)
        return pieces.push(')')
      case 'member': {
        const { property } = expr
        emit(expr.object, 'operand')
        const isPlain = typeof property === 'string' && isPropertyName(property)
        return pieces.push(isPlain ? `.${property}` : `[${spellLiteral(property)}]`)
      }
      case 'arrow':
        pieces.push('(')
        emitList(expr.params)
        pieces.push(') => ')
        return emit(expr.body, 'body')
      case 'conditional':
        emit(expr.test, 'operand')
        pieces.push(' ? ')
        emit(expr.consequent, 'item')
        pieces.push(' : ')
        return emit(expr.alternate, 'item')
      case 'binary':
        emit(expr.left, 'operand')
        pieces.push(expr.operator === ',' ? ', ' : ` ${expr.operator} `)
        return emit(expr.right, expr.operator === '=' ? 'item' : 'operand')
    }
  }

  if (top.kind === 'entry') emitEntry(top)
  else emit(top, topSlot)
  return pieces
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

function needsParentheses(expr: Output, slot: Slot): boolean {
  switch (expr.kind) {
    case 'source':
      if (slot === 'operand') return !BINDS_TIGHTLY.test(expr.node.type)
      return slot === 'body' || expr.node.type === 'SequenceExpression' || hasLessThan(expr.node)
    case 'object':
      return slot === 'body'
    case 'binary':
      return slot === 'operand' || expr.operator === ','
    case 'arrow':
    case 'conditional':
      return slot === 'operand'
    default:
      return false
  }
}

/** TypeScript would read the list `a < b, c > (d)` as one generic call. */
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
