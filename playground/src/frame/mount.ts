import type * as Vue from 'vue'
import { reportError } from './errors.ts'
import { report } from './report.ts'
import { reportWarning } from './warnings.ts'

const EXAMPLE = 'as in `export default () => <p />`'
const COMPONENT_OPTIONS = ['setup', 'render', 'template', 'extends', 'mixins']

const complain = (message: string) => report('export', message)

/** Says what the value is, unless it is a component. */
function describeNonComponent(vue: typeof Vue, value: unknown): string | undefined {
  if (vue.isVNode(value)) return 'a JSX element'
  if (typeof value === 'function') {
    return /^class\b/.test(String(value)) && !('__vccOpts' in value) ? 'a class' : undefined
  }
  if (value === null || value === undefined) return String(value)
  if (typeof value !== 'object') return `a ${typeof value}`
  if (Array.isArray(value)) return 'an array'
  if (value instanceof Promise) return 'a promise'
  if (COMPONENT_OPTIONS.some((name) => name in value)) return undefined
  return 'an object with no `setup` or `render`'
}

/** Watches a functional component for a result that Vue would print as text. */
function checkResults(component: object): object {
  if (typeof component !== 'function') return component
  return new Proxy(component, {
    apply(target, self, values) {
      const result: unknown = Reflect.apply(target, self, values)
      if (typeof result !== 'function' && !(result instanceof Promise)) return result
      complain(
        typeof result === 'function'
          ? 'The default export returns a function, not JSX. Wrap a setup function in `defineComponent`.'
          : 'The default export returns a promise, not JSX. Await in a `setup`, under `<Suspense>`.',
      )
      return null
    },
  })
}

/** Shows the program's default export, or says why it cannot. */
export function mount(vue: typeof Vue, program: { default?: unknown }): void {
  if (!('default' in program)) {
    return complain(`There is no default export to show. Export a component, ${EXAMPLE}.`)
  }
  const found = describeNonComponent(vue, program.default)
  if (found) {
    return complain(`The default export is ${found}, not a component. Export one, ${EXAMPLE}.`)
  }
  const app = vue.createApp(checkResults(program.default as object))
  app.config.errorHandler = (error) => reportError(error)
  app.config.warnHandler = (message) => reportWarning(`Vue warns: ${message}`)
  app.mount('#app')
}
