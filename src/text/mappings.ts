const DIGITS = new TextEncoder().encode(
  'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/',
)
const [COMMA, SEMICOLON, ZERO] = [44, 59, DIGITS[0]!]
/** Numbers for each segment: output line and column, source line and column. */
const FIELDS = 4
const MAX_SEGMENT_BYTES = 24
/**
 * A shared buffer for all but the largest files. A new one for each costs as much as filling it.
 */
const SCRATCH = new Uint8Array(1 << 18)
const DECODER = new TextDecoder()

/**
 * The segments of a source map with one source, in output order. They lie in one flat array:
 * an array for each, as source-map libraries take them, costs a tenth of all compile time.
 */
export class Mappings {
  #numbers: Int32Array
  #length = 0

  constructor(expected: number) {
    this.#numbers = new Int32Array(FIELDS * (expected + 1))
  }

  /** Replaces an earlier segment at the same position. */
  add(line: number, column: number, sourceLine: number, sourceColumn: number): void {
    let numbers = this.#numbers
    let at = this.#length
    if (at > 0 && numbers[at - 3] === column && numbers[at - 4] === line) at -= FIELDS
    if (at === numbers.length) {
      numbers = new Int32Array(at * 2)
      numbers.set(this.#numbers)
      this.#numbers = numbers
    }
    numbers[at] = line
    numbers[at + 1] = column
    numbers[at + 2] = sourceLine
    numbers[at + 3] = sourceColumn
    this.#length = at + FIELDS
  }

  /** Makes room for text that is inserted into the output. */
  shift(line: number, column: number, by: number): void {
    const numbers = this.#numbers
    for (let at = 0; at < this.#length && numbers[at]! <= line; at += FIELDS) {
      if (numbers[at] === line && numbers[at + 1]! >= column) numbers[at + 1]! += by
    }
  }

  encode(): string {
    const numbers = this.#numbers
    const length = this.#length
    const lines = length > 0 ? numbers[length - FIELDS]! : 0
    const limit = (length / FIELDS) * MAX_SEGMENT_BYTES + lines
    const bytes = limit <= SCRATCH.length ? SCRATCH : new Uint8Array(limit)
    let size = 0
    let line = 0
    let column = 0
    let sourceLine = 0
    let sourceColumn = 0
    for (let at = 0; at < length; at += FIELDS) {
      if (at > 0 && numbers[at] === line) bytes[size++] = COMMA
      for (; line < numbers[at]!; line++, column = 0) bytes[size++] = SEMICOLON
      size = writeVLQ(bytes, size, numbers[at + 1]! - column)
      bytes[size++] = ZERO
      size = writeVLQ(bytes, size, numbers[at + 2]! - sourceLine)
      size = writeVLQ(bytes, size, numbers[at + 3]! - sourceColumn)
      column = numbers[at + 1]!
      sourceLine = numbers[at + 2]!
      sourceColumn = numbers[at + 3]!
    }
    return DECODER.decode(bytes.subarray(0, size))
  }
}

function writeVLQ(bytes: Uint8Array, position: number, value: number): number {
  let rest = value < 0 ? (-value << 1) | 1 : value << 1
  for (; rest > 31; rest >>>= 5) bytes[position++] = DIGITS[(rest & 31) | 32]!
  bytes[position] = DIGITS[rest]!
  return position + 1
}
