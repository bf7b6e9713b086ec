import { report } from './report.ts'
import { callsIn } from './stack.ts'

export function reportWarning(message: string): void {
  report('warning', message, callsIn(new Error().stack))
}

/** Reports the warnings that reach no `warnHandler`: the compiler's, and Vue's outside a render. */
export function watchConsole(): void {
  const { warn } = console
  console.warn = (...values: unknown[]) => {
    warn(...values)
    const [first] = values
    if (typeof first !== 'string' || !/^\[(Vue warn|vue3-jsx)\]/.test(first)) return
    // The error itself follows.
    if (first.includes('Unhandled error')) return
    reportWarning(first.replace(/^\[Vue warn\]:?/, 'Vue warns:'))
  }
}
