import assert from 'node:assert/strict'
import { writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { transformFileAsync } from '@babel/core'
import plugin from 'babel-plugin-vue3-jsx'
import { compile } from 'babel-plugin-vue3-jsx/compiler'
import { parseJSX } from 'babel-plugin-vue3-jsx/interpreter'
import * as runtime from 'babel-plugin-vue3-jsx/runtime'

const require = createRequire(import.meta.url)
assert.deepEqual([typeof plugin, typeof require('babel-plugin-vue3-jsx')], ['function', 'function'])
assert.equal(require('babel-plugin-vue3-jsx/compiler').compile('<p />').code, compile('<p />').code)
assert.deepEqual(Object.keys(require('babel-plugin-vue3-jsx/runtime')).sort(), Object.keys(runtime))
assert.equal(runtime.text(['a', 1]), 'a1')
assert.equal(parseJSX('<p id={id} />')({ id: 'a' }).props.id, 'a')

const { code } = await transformFileAsync('app.tsx', {
  caller: { name: 'check', supportsStaticESM: true, supportsDynamicImport: true },
})
writeFileSync('app.mjs', code)
const { assertRenders } = await import('./app.mjs')
await assertRenders()
