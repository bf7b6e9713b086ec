import type { Comment, Node } from '@babel/types'
import { expandPlain, type Expander } from '../core/generate.ts'
import type { Expr } from '../core/ir.ts'
import type { Entry } from '../core/output.ts'
import type { Preamble } from '../core/preamble.ts'
import { isJSX } from '../syntax/nodes.ts'
import { forEachChild } from '../syntax/walk.ts'
import { PURE, serialize, type Token, type Position } from './serialize.ts'
import type { Writer } from './writer.ts'

/** A range of the source, possibly empty, that is printed as something else. */
export interface Edit {
  start: number
  end: number
  print(printer: Printer): void
}

export function wrapping(node: Node, before: string, after: string): Edit {
  const print = (printer: Printer): void => {
    printer.writer.write(before)
    printer.copyNode(node)
    printer.writer.write(after)
  }
  return { start: node.start!, end: node.end!, print }
}

export function insertion(at: number, text: string): Edit {
  return { start: at, end: at, print: ({ writer }) => writer.write(text) }
}

/** Puts text in the place of a range, whose line breaks stay. */
export function replacement(source: string, start: number, end: number, text = ''): Edit {
  const lineBreaks = source.slice(start, end).replace(/[^\n]/g, '')
  return { start, end, print: ({ writer }) => writer.writeLines(text + lineBreaks) }
}

export interface PrinterInput {
  source: string
  comments: Comment[]
  edits: Edit[]
  substitutions: Map<Node, Expr>
  writer: Writer
  preamble: Preamble
}

/** Copies the source with its edits applied, and keeps the user's code on its lines. */
export class Printer {
  readonly writer: Writer
  readonly #input: PrinterInput
  readonly #edits: Edit[]
  /**
   * The edits that are being printed. One may copy its own range, and must not meet itself there.
   */
  readonly #printing: Edit[] = []
  readonly #commentsByEnd: Map<number, Comment>

  constructor(input: PrinterInput) {
    this.writer = input.writer
    this.#input = input
    this.#edits = input.edits.toSorted(inSourceOrder)
    this.#commentsByEnd = new Map(input.comments.map((comment) => [comment.end!, comment]))
  }

  /** Copies a range with its edits. Insertions at `end` belong to what follows. */
  copy(start: number, end: number, extraEdits: Edit[] = []): void {
    const edits = this.#edits
    let position = start
    let extra = 0
    for (let index = firstFrom(edits, start); ;) {
      const listed = edits[index]
      const added = extraEdits[extra]
      const edit = added && (!listed || added.start < listed.start) ? added : listed
      if (!edit || edit.start >= end) break
      if (edit === added) extra++
      else index++
      if (edit.start < position || edit.end > end || this.#printing.includes(edit)) continue
      this.writer.copy(position, edit.start)
      this.#printing.push(edit)
      edit.print(this)
      this.#printing.pop()
      position = edit.end
    }
    this.writer.copy(position, Math.min(end, this.#input.source.length))
  }

  /** Copies the user's code, with its substitutions. */
  copyNode(node: Node, start = node.start!): void {
    this.copy(start, node.end!, this.#substitutionsIn(node))
  }

  /** Prints IR that stands for no range of the source. */
  print(expr: Expr | Entry, position: Position = 'item'): void {
    for (const token of serialize(expr, position, expandPlain, this.#input.preamble)) {
      this.#printToken(token)
    }
  }

  /** Prints IR in the place of `node`, on as many lines. */
  replace(node: Node, expr: Expr, expand: Expander): void {
    const { writer } = this
    const tokens = serialize(expr, 'operand', expand, this.#input.preamble)
    const firstLine = writer.lineOf(node.start!)
    const lastLine = writer.lineOf(node.end!)
    // `return<p/>` and `a/<p/>` must not run into the new text.
    if (/[\w$/]/.test(this.#input.source[node.start! - 1] ?? '')) writer.write(' ')
    if (firstLine === lastLine) return tokens.forEach((token) => this.#printToken(token))

    const limit = lastLine + Math.min(0, writer.line - firstLine)
    // The user's code may come in another order, and brings its own line breaks.
    let linesToCome = tokens.reduce<number>((sum, token) => sum + this.#height(token), 0)
    // A break before the first parenthesis could follow a `return`.
    const open = tokens.indexOf('(')
    tokens.forEach((token, index) => {
      const isLast = index === tokens.length - 1
      if (open >= 0 && index > open && (isLast || typeof token !== 'string')) {
        const line = isLast ? lastLine : writer.lineOf(this.#startOf(token as number | Node))
        const count = Math.min(line, limit - linesToCome) - writer.line
        if (count > 0 && tokens[index - 1] !== PURE) writer.pad(count, line)
      }
      this.#printToken(token)
      linesToCome -= this.#height(token)
    })
  }

  #printToken(token: Token): void {
    if (typeof token === 'string') return this.writer.write(token)
    if (typeof token === 'number') return this.writer.mark(token)
    this.copyNode(token, this.#startOf(token))
  }

  #height(token: Token): number {
    if (typeof token !== 'object') return 0
    return this.writer.lineOf(token.end!) - this.writer.lineOf(this.#startOf(token))
  }

  /**
   * Where a token starts. An expression takes the comments directly before it along, which may be
   * annotations.
   */
  #startOf(token: number | Node): number {
    if (typeof token === 'number') return token
    let start = token.start!
    for (let at = start; ;) {
      const comment = this.#commentsByEnd.get(at)
      if (comment) at = start = comment.start!
      else if (this.#input.source.charCodeAt(at - 1) <= 32) at--
      else return start
    }
  }

  #substitutionsIn(top: Node): Edit[] | undefined {
    const { substitutions } = this.#input
    if (substitutions.size === 0) return undefined
    const edits: Edit[] = []
    const visit = (node: Node, shorthand?: string): void => {
      const expr = substitutions.get(node)
      if (expr) {
        const print = () => {
          if (shorthand) {
            this.writer.write(`${shorthand === '__proto__' ? '["__proto__"]' : shorthand}: `)
          }
          this.print(expr, 'operand')
        }
        edits.push({ start: node.start!, end: node.end!, print })
      } else if (
        node.type === 'ObjectProperty' &&
        node.shorthand &&
        node.key.type === 'Identifier'
      ) {
        visit(node.value, node.key.name)
      } else if (node.type === 'AssignmentPattern') {
        visit(node.left, shorthand)
        visit(node.right)
      } else if (!isJSX(node)) forEachChild(node, (child) => visit(child))
    }
    visit(top)
    return edits.sort(inSourceOrder)
  }
}

function inSourceOrder(first: Edit, second: Edit): number {
  const isInsertion = (edit: Edit) => Number(edit.start === edit.end)
  return (
    first.start - second.start || isInsertion(second) - isInsertion(first) || second.end - first.end
  )
}

function firstFrom(edits: Edit[], offset: number): number {
  let low = 0
  let high = edits.length
  while (low < high) {
    const middle = (low + high) >> 1
    if (edits[middle]!.start < offset) low = middle + 1
    else high = middle
  }
  return low
}
