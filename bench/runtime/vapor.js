// A view's template in Vapor mode, on Vue's pre-release.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { transformSync } from 'esbuild'
import { asSFC } from './sources.js'

const require = createRequire(import.meta.url)

export function asVapor(view) {
  const { compileScript, parse } = require('vue-next/compiler-sfc')
  const { descriptor } = parse(asSFC(view).replace('<script setup>', '<script setup vapor>'))
  const options = { id: 'bench', inlineTemplate: true, isProd: true }
  return compileScript(descriptor, { ...options, templateOptions: { isProd: true } }).content
}

/** Like Vue's global build, which has no Vapor mode. */
export function vaporSource() {
  const path = require.resolve('vue-next/dist/vue.runtime-with-vapor.esm-browser.prod.js')
  return transformSync(readFileSync(path, 'utf8'), { format: 'iife', globalName: 'Vue' }).code
}
