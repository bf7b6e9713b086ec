import { isVoidTag } from '@vue/shared'
import { findTagFaults, type NamedSpan } from './tag-scanner.ts'

interface Position {
  line: number
  column: number
}

export interface ParserError extends Error {
  reasonCode: string
  pos: number
  loc: Position
}

/** A better reason and span than the parser gives. */
export interface Advice {
  reason: string
  start: number
  loc: { start: Position; end: Position }
}

export function isParserError(thrown: unknown): thrown is ParserError {
  return thrown instanceof Error && thrown.name === 'SyntaxError' && 'loc' in thrown
}

/**
 * Matches UTF-16 that was read as UTF-8: two bad bytes at the start, or a NUL beside each
 * character.
 */
const UTF_16 = /^(?:\ufffd\ufffd[^]*\0|[^]{0,80}(?:[^\0]\0){3})/
const TAKES_MODIFIERS = /^(?:v[-A-Z]|on[^a-z])/

/** Explains the common slips for which the parser's own message misleads. */
export function explainSyntaxError(
  source: string,
  error: ParserError,
  parse: (source: string) => unknown,
): Advice | undefined {
  if (UTF_16.test(source)) {
    return adviceAt(source, { start: 0, end: 0 }, 'This file is UTF-16. Save it as UTF-8')
  }
  const { dotted, unclosed } = findTagFaults(source)
  const attribute = dotted.find(({ start, end }) => start <= error.pos && error.pos < end)
  if (attribute && TAKES_MODIFIERS.test(attribute.name)) {
    const form = attribute.name.replaceAll('.', '_')
    return adviceAt(source, attribute, `JSX allows no dot in an attribute's name. Write ${form}`)
  }
  if (attribute || !unclosed || error.pos < unclosed.end) return undefined
  if (!endsInChildren(source.slice(0, unclosed.end), parse)) return undefined
  const { name } = unclosed
  const remedy = isVoidTag(name) ? `Write <${name} />` : `Add </${name}>`
  return adviceAt(source, unclosed, `<${name}> is never closed. ${remedy}`)
}

/**
 * Whether the parser takes the source to end in an opening tag, and not in a cast or a type
 * parameter.
 */
function endsInChildren(source: string, parse: (source: string) => unknown): boolean {
  try {
    parse(`${source}text`)
    return false
  } catch (error) {
    return isParserError(error) && error.message.startsWith('Unterminated JSX')
  }
}

function adviceAt(source: string, { start, end }: Omit<NamedSpan, 'name'>, reason: string): Advice {
  const positionOf = (offset: number): Position => {
    const lines = source.slice(0, offset).split(/\r\n|[\n\r\u2028\u2029]/)
    return { line: lines.length, column: lines.at(-1)!.length }
  }
  return { reason, start, loc: { start: positionOf(start), end: positionOf(end) } }
}
