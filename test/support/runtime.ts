import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { hosts, toCommonJS } from './hosts.ts'

export const root = join(import.meta.dirname, '../..')
export const nodeRequire = createRequire(join(root, 'package.json'))

/** Each is a separate copy of Vue, with its template compiler. They need a DOM. */
const BUILDS = {
  development: 'vue/dist/vue.global.js',
  production: 'vue/dist/vue.global.prod.js',
  oldest: 'vue-oldest/dist/vue.global.js',
}
export type Build = keyof typeof BUILDS
export const builds = Object.keys(BUILDS) as Build[]

/** What Vue has warned of or caught since it was last emptied. */
export const problems: string[] = []
const loaded = new Map<Build, any>()

export function loadVue(build: Build = 'development') {
  if (!loaded.has(build)) {
    const report = (...parts: unknown[]) => problems.push(parts.map(String).join(' '))
    const source = readFileSync(nodeRequire.resolve(BUILDS[build]), 'utf8')
    const quiet = { ...console, info() {}, warn: report, error: report }
    loaded.set(build, new Function('console', `${source}; return Vue`)(quiet))
  }
  // Templates compiled at run time read this global.
  Object.assign(globalThis, { Vue: loaded.get(build) })
  return loaded.get(build)
}

/** Runs a CommonJS program against one copy of Vue. */
export function evaluate(code: string, vue: any, globals: Record<string, unknown> = {}) {
  const exports: any = {}
  const require = (id: string) => (id === 'vue' ? vue : nodeRequire(id))
  const names = ['require', 'exports', ...Object.keys(globals)]
  new Function(...names, code)(require, exports, ...Object.values(globals))
  return exports
}

export function mountWith(vue: any, component: any, configure?: (app: any) => void) {
  const el = document.body.appendChild(document.createElement('div'))
  const app = vue.createApp(component)
  app.config.errorHandler = (error: any) => problems.push(`Vue caught: ${error?.stack ?? error}`)
  configure?.(app)
  const vm = app.mount(el)
  return {
    app,
    el,
    vm,
    html: () => el.innerHTML.replace(/<!--.*?-->/g, ''),
    /** Acts on the first match as a user would, and waits for the update. */
    async click(selector: string) {
      el.querySelector<HTMLElement>(selector)!.click()
      await vue.nextTick()
    },
    async type(selector: string, value: string, event = 'input') {
      const field = el.querySelector<HTMLInputElement>(selector)!
      field.value = value
      field.dispatchEvent(new Event(event))
      await vue.nextTick()
    },
  }
}

/** Runs a program's default export with a global `mount`. A Vue warning fails it. */
export async function runProgram(code: string, build: Build = 'development') {
  const vue = loadVue(build)
  const views: any[] = []
  const mount = (component: any, configure: any) =>
    views[views.push(mountWith(vue, component, configure)) - 1]
  problems.length = 0
  try {
    const result = await evaluate(code, vue, { mount }).default()
    for (const { app } of views) app.unmount()
    if (problems.length > 0) throw new Error(problems[0])
    return result
  } finally {
    document.body.innerHTML = ''
  }
}

/** Compiles and runs a program. */
export function run(source: string, host = hosts.text as typeof hosts.babel, options = {}) {
  return runProgram(toCommonJS(host(source, options).code))
}
