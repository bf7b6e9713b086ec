import type { Position } from './protocol.ts'

/** The program's name in stack traces. */
export const PROGRAM_NAME = 'playground-program.js'

/** The calls of a stack trace that lie in the program. */
export function callsIn(stack = ''): Position[] {
  const calls = stack.matchAll(new RegExp(`${PROGRAM_NAME}:(\\d+):(\\d+)`, 'g'))
  return Array.from(calls, ([, line, column]) => ({
    line: Number(line),
    column: Number(column) - 1,
  }))
}
