import { Mappings } from './mappings.ts'
import { lastNotAfter } from './positions.ts'

const SKIPPED = 0
const WORD = 1
const PUNCTUATION = 2

/**
 * Which characters start a mapped token. Closing punctuation starts nothing that a debugger points
 * at.
 */
const ASCII_CLASS = Uint8Array.from({ length: 128 }, (_, code) => {
  const character = String.fromCharCode(code)
  if (/[\w$]/.test(character)) return WORD
  return /[\s)\]},;.:]/.test(character) ? SKIPPED : PUNCTUATION
})

/**
 * Builds output from new text and ranges of the source, with a source map. A range may be copied
 * twice or out of order, as `v-model` and directives need; `magic-string` can do neither with a map.
 */
export class Writer {
  /** The output line being written, from 0. */
  line = 0
  #column = 0
  readonly #source: string
  readonly #lineStarts = [0]
  readonly #chunks: string[] = []
  readonly #mappings: Mappings | null

  constructor(source: string, withMap: boolean) {
    this.#source = source
    this.#mappings = withMap ? new Mappings(source.length >> 2) : null
    for (let at = source.indexOf('\n'); at >= 0; at = source.indexOf('\n', at + 1)) {
      this.#lineStarts.push(at + 1)
    }
  }

  /** The source line of an offset, from 0. */
  lineOf(offset: number): number {
    return lastNotAfter(this.#lineStarts, offset)
  }

  startOfLine(line: number): number {
    return this.#lineStarts[line]!
  }

  /** Writes new text that has no line break. */
  write(text: string): void {
    this.#chunks.push(text)
    this.#column += text.length
  }

  writeLines(text: string): void {
    this.write(text)
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
      this.line++
      this.#column = text.length - at - 1
    }
  }

  /** Moves down by `count` lines, and indents like a line of the source. */
  pad(count: number, likeLine: number): void {
    const last = this.#chunks.length - 1
    if (this.#chunks[last]!.endsWith(' ')) this.#chunks[last] = this.#chunks[last]!.slice(0, -1)
    this.#breakLines(count)
    const start = this.#lineStarts[likeLine]!
    this.write(/^[ \t]*/.exec(this.#source.slice(start, start + 120))![0])
  }

  /** Maps the next output to a source offset. */
  mark(offset: number): void {
    if (!this.#mappings) return
    const line = this.lineOf(offset)
    this.#mappings.add(this.line, this.#column, line, offset - this.#lineStarts[line]!)
  }

  copy(start: number, end: number): void {
    if (start >= end) return
    this.#chunks.push(this.#source.slice(start, end))
    let line = this.lineOf(start)
    for (let from = start; ; line++) {
      const next = this.#lineStarts[line + 1] ?? end + 1
      const to = Math.min(next, end)
      if (this.#mappings) this.#mapTokens(from, to, line, this.#mappings)
      this.#column += to - from
      if (next > end) return
      this.#moveDown(1)
      from = next
    }
  }

  /** Leaves room here for text without line breaks that is known only later. */
  reserve(): (text: string) => void {
    const chunk = this.#chunks.push('') - 1
    const [line, column] = [this.line, this.#column]
    return (text) => {
      this.#chunks[chunk] = text
      this.#mappings?.shift(line, column, text.length)
    }
  }

  finish(): { code: string; mappings: string | null } {
    return { code: this.#chunks.join(''), mappings: this.#mappings?.encode() ?? null }
  }

  #mapTokens(from: number, to: number, line: number, mappings: Mappings): void {
    const source = this.#source
    const lineStart = this.#lineStarts[line]!
    const shift = this.#column - from
    const outputLine = this.line
    let previous = SKIPPED
    for (let at = from; at < to; at++) {
      const code = source.charCodeAt(at)
      const kind = code < 128 ? ASCII_CLASS[code]! : code === 0xa0 ? SKIPPED : WORD
      if (kind !== SKIPPED && kind !== previous) {
        mappings.add(outputLine, at + shift, line, at - lineStart)
      }
      previous = kind
    }
  }

  #breakLines(count: number): void {
    this.#chunks.push('\n'.repeat(count))
    this.#moveDown(count)
  }

  #moveDown(lines: number): void {
    this.line += lines
    this.#column = 0
  }
}
