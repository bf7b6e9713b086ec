import type { Position } from '../frame/protocol.ts'

type Point = Position & { index: number }

export interface Insertion {
  at: Point
  /** Has no line break, so every line keeps its number. */
  text: string
  /** Where an error in `text` is shown, if not at `at`. */
  origin?: Position
}

/** Inserts the texts, in the given order where they meet. `trace` leads from the result to `code`. */
export function insertAll(code: string, unsorted: Insertion[]) {
  const insertions = unsorted.toSorted((a, b) => a.at.index - b.at.index)
  let result = ''
  let done = 0
  for (const { at, text } of insertions) {
    result += code.slice(done, at.index) + text
    done = at.index
  }

  function trace({ line, column }: Position): Position {
    for (const { at, text, origin = at } of insertions) {
      if (at.line !== line || column < at.column) continue
      if (column < at.column + text.length) return origin
      column -= text.length
    }
    return { line, column }
  }
  return { code: result + code.slice(done), trace }
}
