// Runs in the preview's frame: waits for a program, and runs it.
import { errorHooks, reportError, watchErrors } from './errors.ts'
import { mount } from './mount.ts'
import { stayOnPage } from './navigation.ts'
import { cannotImport, HOOKS, type Hooks, type Start } from './protocol.ts'
import { explainSandboxLimits } from './sandbox-limits.ts'
import { PROGRAM_NAME } from './stack.ts'
import { timeLimitHooks } from './time-limit.ts'
import { watchConsole } from './warnings.ts'

const moduleURL = (code: string) =>
  URL.createObjectURL(new Blob([code], { type: 'text/javascript' }))

function addScript(type: string, textContent: string): void {
  document.head.append(Object.assign(document.createElement('script'), { type, textContent }))
}

function run({ vue, code, timeLimitSeconds }: Start): void {
  const vueURL = moduleURL(vue)
  const programURL = moduleURL(`${code}\n//# sourceURL=${PROGRAM_NAME}`)
  const hooks: Hooks = {
    ...errorHooks,
    ...timeLimitHooks(timeLimitSeconds),
    async import(specifier) {
      if (specifier === 'vue') return import(vueURL)
      const error = new Error(cannotImport(String(specifier)))
      // Reported here, since the program may catch it.
      reportError(error)
      throw error
    },
  }
  Object.defineProperty(window, HOOKS, { value: { ...hooks, mount } })
  watchErrors(programURL)
  watchConsole()
  stayOnPage()
  explainSandboxLimits()

  addScript('importmap', JSON.stringify({ imports: { vue: vueURL } }))
  // Unlike `import()`, a script gives the line of a name that Vue does not export.
  addScript(
    'module',
    `import * as vue from 'vue'; import * as program from '${programURL}'; ${HOOKS}.mount(vue, program)`,
  )
}

addEventListener('message', function receive({ source, data }: MessageEvent<Start>) {
  if (source !== parent) return
  removeEventListener('message', receive)
  run(data)
})
