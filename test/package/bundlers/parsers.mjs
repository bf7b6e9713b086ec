// The fall back to @babel/parser is silent, so nothing else would show that it is always taken.
import assert from 'node:assert/strict'
import { createRequire } from 'node:module'
import vueJsx from 'babel-plugin-vue3-jsx/vite'

const { code } = await vueJsx().transform.handler('export default <p />', '/a.jsx')
assert.match(code, /_createVNode\("p"\)/)
const loaded = Object.keys(createRequire(import.meta.url).cache)
const isNative = loaded.some((path) => /oxc-parser.*deserialize/.test(path))
assert.equal(isNative ? 'oxc-parser' : '@babel/parser', process.argv[2])
