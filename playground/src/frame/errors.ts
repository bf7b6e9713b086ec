import type { Hooks, Position } from './protocol.ts'
import { report } from './report.ts'
import { callsIn, PROGRAM_NAME } from './stack.ts'
import { Timeout } from './time-limit.ts'

const MAX_ORIGINS = 100

/** Where the latest values were thrown, since only an `Error` has a stack of its own. */
const origins = new Map<unknown, Error[]>()

function noteOrigin(value: unknown, ...traces: Error[]): unknown {
  origins.delete(value)
  origins.set(value, traces)
  if (origins.size > MAX_ORIGINS) origins.delete(origins.keys().next().value)
  return value
}

export const errorHooks: Pick<Hooks, 'thrown' | 'executor'> = {
  thrown: (value) => noteOrigin(value, new Error()),
  executor(executor) {
    if (typeof executor !== 'function') return executor
    const creation = new Error()
    return (resolve: unknown, reject: (reason: unknown) => void) => {
      executor(resolve, (reason: unknown) => reject(noteOrigin(reason, new Error(), creation)))
    }
  },
}

function describe(thrown: unknown): string {
  try {
    if (thrown instanceof Error) return String(thrown)
    // Vue's own error, which is a bare string.
    if (typeof thrown === 'string' && thrown.startsWith('Maximum recursive')) return thrown
    const isData = typeof thrown === 'object' || typeof thrown === 'string'
    return `Uncaught ${isData ? JSON.stringify(thrown) : String(thrown)}`
  } catch {
    return 'Uncaught object'
  }
}

/** `fallback` is for an error that has neither a stack nor a noted origin. */
export function reportError(thrown: unknown, fallback: Position[] = []): void {
  // The time limit has reported it.
  if (thrown instanceof Timeout) return
  const traces = [...(thrown instanceof Error ? [thrown] : []), ...(origins.get(thrown) ?? [])]
  const calls = traces.flatMap(({ stack }) => callsIn(String(stack)))
  report('error', describe(thrown), [...calls, ...fallback])
}

/** Reports what nothing catches. `programURL` finds errors of syntax and of linking. */
export function watchErrors(programURL: string): void {
  // Vue's own calls would fill the usual ten.
  Object.assign(Error, { stackTraceLimit: 60 })
  addEventListener('unhandledrejection', ({ reason }) => reportError(reason))
  addEventListener('error', ({ error, message, filename, lineno, colno }) => {
    // The browser's own notices, such as ResizeObserver's, come with no value and no line.
    if (error == null && !lineno) return report('warning', message)
    const position = { line: lineno, column: Math.max(colno - 1, 0) }
    reportError(error, [programURL, PROGRAM_NAME].includes(filename) ? [position] : [])
  })
}
