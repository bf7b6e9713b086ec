import { decode, encode } from '@jridgewell/sourcemap-codec'
import type { Span } from '../core/diagnostics.ts'
import { createLocator } from './positions.ts'
import { Writer } from './writer.ts'

/** Writes a new version of a source, and maps spans in that back to the original. */
export class RewrittenSource extends Writer {
  /** How much has been written. */
  length = 0
  readonly #locOf: ReturnType<typeof createLocator>
  /** Each run of the output: where it starts, and the range of the original that it stands for. */
  readonly #runs: [at: number, start: number, end: number][] = [[0, 0, 0]]

  constructor(original: string) {
    super(original, false)
    this.#locOf = createLocator(original)
  }

  override write(text: string): void {
    super.write(text)
    this.length += text.length
  }

  override mark(offset: number): void {
    this.#runs.push([this.length, offset, offset])
  }

  override copy(start: number, end: number): void {
    if (start >= end) return
    super.copy(start, end)
    this.#runs.push([this.length, start, end])
    this.length += end - start
  }

  locate(span: Span): Span {
    if (span.start == null) return span
    const start = this.#originOf(span.start)
    const end = Math.max(start, this.#originOf(span.end ?? span.start))
    return { start, end, loc: this.#locOf(start, end) }
  }

  /** Mappings to the new version, as mappings to the original. */
  traceMappings(mappings: string): string {
    const written = new Writer(this.finish().code, false)
    const lines = decode(mappings)
    for (const segment of lines.flat()) {
      if (segment.length === 1) continue
      const offset = this.#originOf(written.startOfLine(segment[2]) + segment[3])
      segment[2] = this.lineOf(offset)
      segment[3] = offset - this.startOfLine(segment[2])
    }
    return encode(lines)
  }

  #originOf(offset: number): number {
    let low = 0
    let high = this.#runs.length - 1
    while (low < high) {
      const middle = (low + high + 1) >> 1
      if (this.#runs[middle]![0] <= offset) low = middle
      else high = middle - 1
    }
    const [at, start, end] = this.#runs[low]!
    return Math.min(start + offset - at, end)
  }
}
