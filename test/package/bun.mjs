/* global Bun */
import assert from 'node:assert/strict'
import { readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import vueJsx from 'babel-plugin-vue3-jsx/esbuild'

const FILES = {
  'view.js': 'export const view = <p v-if={true} id="a" />',
  'excluded.js': `module.exports = 'left alone'`,
  'faulty.jsx': 'export default <p v-show />',
}
for (const [name, text] of Object.entries(FILES)) writeFileSync(name, text)
const plugin = vueJsx({ resolveType: true, include: /\.[jt]sx?$/, exclude: /exclu|out\/|node_m/ })

const build = (entry) =>
  Bun.build({
    entrypoints: [entry],
    outdir: 'out',
    packages: 'external',
    sourcemap: 'linked',
    throw: false,
    plugins: [plugin],
  })

await build('./app.tsx')
await (await import('./out/app.js')).assertRenders()
assert.match(readFileSync('out/app.js.map', 'utf8'), /app\.tsx/)
assert.match((await build('./faulty.jsx')).logs.join(), /\[DIRECTIVE_NEEDS_VALUE\]/)

Bun.plugin(plugin)
const require = createRequire(import.meta.url)
await (await import('./app.tsx')).assertRenders()
assert.deepEqual(require('./view.js').view.props.id, 'a')
assert.equal(require('./excluded.js'), 'left alone')
await assert.rejects(import('./faulty.jsx'), { code: 'DIRECTIVE_NEEDS_VALUE' })
