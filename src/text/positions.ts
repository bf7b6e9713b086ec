import { LINE_BREAK, type Span } from '../core/diagnostics.ts'

/** Returns a function that gives a range of the source its lines and columns. */
export function createLocator(source: string): (start: number, end: number) => Span['loc'] {
  let lineStarts: number[] | undefined
  const positionOf = (offset: number) => {
    lineStarts ??= [
      0,
      ...[...source.matchAll(new RegExp(LINE_BREAK, 'g'))].map((at) => at.index + at[0].length),
    ]
    const line = lastNotAfter(lineStarts, offset)
    return { line: line + 1, column: offset - lineStarts[line]! }
  }
  return (start, end) => ({ start: positionOf(start), end: positionOf(end) })
}

/** The index of the last of some rising offsets that is not after this one. */
export function lastNotAfter(offsets: number[], offset: number): number {
  let low = 0
  let high = offsets.length - 1
  while (low < high) {
    const middle = (low + high + 1) >> 1
    if (offsets[middle]! <= offset) low = middle
    else high = middle - 1
  }
  return low
}
