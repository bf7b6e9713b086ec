import { reportNote } from './report.ts'

/** Makes what the sandbox forbids say so. It would ignore `alert`, and give storage errors no line. */
export function explainSandboxLimits(): void {
  window.alert = (message: unknown = '') => reportNote(`alert: ${String(message)}`)
  for (const name of ['localStorage', 'sessionStorage']) {
    Object.defineProperty(window, name, {
      get() {
        throw new Error(`The preview has no ${name}, since it runs in a sandbox.`)
      },
    })
  }
}
