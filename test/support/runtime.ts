import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { inspect } from 'node:util'
import { hosts, toCommonJS } from './hosts.ts'
import { problems, runMounting } from './mount.ts'

export const root = join(import.meta.dirname, '../..')
export const nodeRequire = createRequire(join(root, 'package.json'))

/** Each is a separate copy of Vue, with its template compiler. They need a DOM. */
const BUILDS = {
  development: 'vue/dist/vue.global.js',
  production: 'vue/dist/vue.global.prod.js',
  oldest: 'vue-oldest/dist/vue.global.js',
  next: 'vue-next/dist/vue.global.js',
}
export type Build = keyof typeof BUILDS
export const builds = Object.keys(BUILDS) as Build[]

const loaded = new Map<string, any>()

/** One `createSSRApp` changes the renderer of every later app, so hydration can have its own copy. */
export function loadVue(build: Build = 'development', forHydration = false) {
  const copy = `${build} ${forHydration}`
  if (!loaded.has(copy)) {
    // `String` throws for some props, and after a throw here Vue never warns again.
    const report = (...parts: unknown[]) =>
      problems.push(
        parts
          .map((part) => (typeof part === 'string' ? part : inspect(part, { depth: 0 })))
          .join(' '),
      )
    // Production Vue would report only the first mismatch of all the tests.
    const source = readFileSync(nodeRequire.resolve(BUILDS[build]), 'utf8').replace(
      /(contains mismatches\."\)),\w+=!0/,
      '$1',
    )
    const quiet = { ...console, info() {}, warn: report, error: report }
    loaded.set(copy, new Function('console', `${source}; return Vue`)(quiet))
  }
  // Templates compiled at run time read this global.
  Object.assign(globalThis, { Vue: loaded.get(copy) })
  return loaded.get(copy)
}

/** Modules that a test provides in place of installed ones. */
export const packages = new Map<string, unknown>()

/** Runs a CommonJS program against one copy of Vue. */
export function evaluate(
  code: string,
  vue: any,
  globals: Record<string, unknown> = {},
  modules: Record<string, unknown> = {},
) {
  const exports: any = {}
  const require = (id: string) =>
    id === 'vue' ? vue : (modules[id] ?? packages.get(id) ?? nodeRequire(id))
  const names = ['require', 'exports', ...Object.keys(globals)]
  new Function(...names, code)(require, exports, ...Object.values(globals))
  return exports
}

/** Runs a program's default export with a global `mount`. A Vue warning fails it. */
export async function runProgram(code: string, build: Build = 'development') {
  const vue = loadVue(build)
  return runMounting(vue, (mount) => evaluate(code, vue, { mount }).default())
}

/** Compiles and runs a program. */
export function run(source: string, host = hosts.text as typeof hosts.babel, options = {}) {
  return runProgram(toCommonJS(host(source, options).code))
}
