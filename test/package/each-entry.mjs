import assert from 'node:assert/strict'
import { createRequire } from 'node:module'

const require = createRequire(import.meta.url)
const { name, exports } = require('babel-plugin-vue3-jsx/package.json')
const entries = Object.keys(exports).filter((path) => exports[path].require)
assert.ok(entries.length > 10)
for (const entry of entries.map((path) => name + path.slice(1))) {
  const [imported, required] = [await import(entry), require(entry)]
  for (const key of Object.keys(imported)) {
    assert.equal(typeof required[key], typeof imported[key], `${key} of ${entry}`)
  }
}

// It loads Vue's compiler in a way of its own.
const source = 'defineComponent((props: { size: number }) => () => <p />)'
const { code } = require(`${name}/compiler`).compile(source, { resolveType: true })
assert.match(code, /size: { type: Number/)
