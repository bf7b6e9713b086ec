import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { transformSync } from '@babel/core'
import { compile } from 'babel-plugin-vue3-jsx/compiler'
import { compileScript, parse } from 'vue/compiler-sfc'
import { PRELUDE } from './views.js'

export const asJSX = ({ state, jsx }) =>
  `${PRELUDE}\nexport default defineComponent({ setup(_, { expose }) { ${state}\nexpose({ operations })\nreturn () => (${jsx}) } })`

export const ours = (view, options) => compile(asJSX(view), { development: false, ...options }).code

export const asSFC = ({ state, template }) =>
  `<script>${PRELUDE}</script><script setup>${state}\ndefineExpose({ operations })</script><template>${template}</template>`

export function asTemplate(view, ssr = false) {
  const source = asSFC(view)
  const options = {
    id: 'bench',
    inlineTemplate: true,
    isProd: true,
    templateOptions: { isProd: true, ssr, ssrCssVars: [] },
  }
  return compileScript(parse(source).descriptor, options).content
}

export const babel = (source, plugins) => transformSync(source, { configFile: false, plugins }).code

export const asCommonJS = (code) => babel(code, ['@babel/plugin-transform-modules-commonjs'])

export const vueSource = readFileSync(
  createRequire(import.meta.url).resolve('vue/dist/vue.runtime.global.prod.js'),
  'utf8',
)
