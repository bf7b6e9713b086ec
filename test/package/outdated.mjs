import assert from 'node:assert/strict'
import { createRequire } from 'node:module'

const require = createRequire(import.meta.url)
const ours = (entry) => require(`babel-plugin-vue3-jsx${entry}`)
const refuses = (reason, use) =>
  assert.rejects(async () => use(), new RegExp(`\\[UNSUPPORTED_VERSION\\].*needs ${reason}`))

await refuses('@babel/core 7.12 .* with 7.11', () =>
  require('@babel/core').transformSync('<p />', { configFile: false, plugins: [ours('')] }),
)
await refuses('ESLint 8.40', () => {
  const linter = new (require('eslint').Linter)({ configType: 'flat' })
  linter.verify('<p />', [ours('/eslint').configs.recommended], 'a.jsx')
})
await refuses('webpack 5', () => require('webpack')({ plugins: [ours('/webpack')()] }))
await refuses('Rollup 2.78 .* with 2.77', () =>
  require('rollup').rollup({ input: 'app.tsx', plugins: [ours('/rollup')()] }),
)
await refuses('Vue 3.5 .* with 3.4', () => ours('/interpreter').parseJSX('<p />'))

const source = 'defineComponent((props: { size: number }) => () => <p />)'
await refuses('Vue 3.5 .* with 3.4', () => ours('/compiler').compile(source, { resolveType: true }))
// Without that option, it loads none of them.
assert.match(ours('/compiler').compile(source).code, /createVNode/)
