import { codeFrameColumns } from '@babel/code-frame'
import { ERRORS, WARNINGS, type ErrorCode, type WarningCode } from './catalogue.ts'

export interface Diagnostic {
  /** Stable across releases; see docs/errors.md. */
  code: ErrorCode | WarningCode
  /** What is wrong and what to write instead, without the position. */
  message: string
  filename?: string
  /** Counted from 1. Absent, like `column` and `frame`, when the fault is in the options. */
  line?: number
  /** Counted from 0. */
  column?: number
  frame?: string
  /** The edit that mends it, where there is only one. */
  fix?: Fix
}

export interface Fix {
  /** Offsets in the source, not counting a byte-order mark. */
  range: [start: number, end: number]
  text: string
}

export type WarningLevels = Partial<Record<WarningCode, 'off' | 'warn' | 'error'>>

interface Position {
  line: number
  column: number
}

/** A range of the source. AST nodes have this shape. */
export interface Span {
  start?: number | null
  end?: number | null
  loc?: { start: Position; end: Position } | null
  fix?: Fix
}

/** A span, with the text that is to replace `target`. */
export function withFix(span: Span, text: string | undefined, target = span): Span {
  const { start, end, loc } = span
  if (text === undefined) return span
  return { start, end, loc, fix: { range: [target.start!, target.end!], text } }
}

export class CompileError extends SyntaxError {
  override name = 'CompileError'
  readonly code: Diagnostic['code']
  readonly diagnostic: Diagnostic

  constructor(diagnostic: Diagnostic, message = formatDiagnostic(diagnostic)) {
    super(message)
    this.code = diagnostic.code
    this.diagnostic = diagnostic
  }
}

export function formatDiagnostic(diagnostic: Diagnostic): string {
  const { code, message, filename, line, column = 0, frame } = diagnostic
  const position = line === undefined ? '' : ` (${line}:${column})`
  return `${filename ? `${filename}: ` : ''}[${code}] ${message}${position}${frame ? `\n\n${frame}` : ''}`
}

/** Builds the errors and collects the warnings of one file. */
export class Reporter {
  readonly warnings: Diagnostic[] = []
  readonly #source: string
  readonly filename: string | undefined
  levels: WarningLevels
  /** Maps a span in the tree that is compiled to its span in the source. */
  locate = (span: Span): Span => span

  constructor(source = '', filename?: string, levels: WarningLevels = {}) {
    this.levels = levels
    this.#source = source
    this.filename = filename
  }

  error<Code extends ErrorCode>(
    code: Code,
    span: Span | null,
    ...details: Parameters<(typeof ERRORS)[Code]>
  ): CompileError {
    return new CompileError(this.#describe(code, ERRORS[code], details, span))
  }

  warn<Code extends WarningCode>(
    code: Code,
    span: Span | null,
    ...details: Parameters<(typeof WARNINGS)[Code]>
  ): void {
    if (this.levels[code] === 'off') return
    const diagnostic = this.#describe(code, WARNINGS[code], details, span)
    if (this.levels[code] === 'error') throw new CompileError(diagnostic)
    this.warnings.push(diagnostic)
  }

  #describe(
    code: Diagnostic['code'],
    template: (...details: never[]) => string,
    details: unknown[],
    given: Span | null,
  ): Diagnostic {
    const span = given && this.locate(given)
    const diagnostic = {
      code,
      message: template(...(details as never[])),
      filename: this.filename,
    }
    if (!span?.loc) return diagnostic
    const { start, end } = span.loc
    const frame = this.#source ? drawFrame(this.#source, span.start ?? 0, start, end) : undefined
    return {
      ...diagnostic,
      line: start.line,
      column: start.column,
      frame,
      ...(span.fix && { fix: span.fix }),
    }
  }
}

export const LINE_BREAK = /\r\n|[\n\r\u2028\u2029]/
/** Characters of context on each side. The bound keeps many warnings in one file linear. */
const REACH = 400

function drawFrame(source: string, offset: number, start: Position, end: Position): string {
  const from = Math.max(0, offset - REACH)
  const before = source.slice(from, offset).split(LINE_BREAK)
  const after = source.slice(offset, offset + REACH).split(LINE_BREAK)
  if (from > 0 && before.length > 1) before.shift()
  const [head = '', tail = ''] = [before.pop(), after.shift()]
  const above = before.slice(-2)
  const width = end.line === start.line ? end.column - start.column : tail.length
  const column = head.length + 1
  return codeFrameColumns(
    [...above, head + tail, ...after.slice(0, 2)].join('\n'),
    {
      start: { line: start.line, column },
      end: { line: start.line, column: column + Math.min(width, tail.length) },
    },
    // The type declarations of @babel/code-frame predate `startLine`.
    { startLine: start.line - above.length } as object,
  )
}

/** Runs a step, and turns a stack overflow into `TOO_DEEP`. The parser and the walks recurse. */
export function guardDepth<Result>(reporter: Reporter, run: () => Result, span?: Span): Result {
  try {
    return run()
  } catch (error) {
    if (!(error instanceof Error) || !/call stack|too much recursion/i.test(error.message)) {
      throw error
    }
    const start = { line: 1, column: 0 }
    throw reporter.error('TOO_DEEP', span ?? { start: 0, loc: { start, end: start } })
  }
}
