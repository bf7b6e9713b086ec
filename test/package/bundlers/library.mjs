// A library that tsdown has built must need nothing but Vue.
import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import vueJsx from 'babel-plugin-vue3-jsx/rolldown'
import { build } from 'tsdown'
import { createSSRApp, h } from 'vue'
import { renderToString } from 'vue/server-renderer'

await build({
  entry: 'bundlers/Tags.tsx',
  outDir: 'out/library',
  logLevel: 'error',
  dts: true,
  deps: { neverBundle: [/^\w/] },
  plugins: [vueJsx({ optimize: true, resolveType: true })],
})

const imports = readFileSync('out/library/Tags.mjs', 'utf8').matchAll(/(?:from|import) "(.*?)"/g)
assert.deepEqual([...new Set([...imports].map(([, from]) => from))], ['vue'])
assert.match(readFileSync('out/library/Tags.d.mts', 'utf8'), /names: string\[\]/)
const { Tags } = await import('../out/library/Tags.mjs')
const html = await renderToString(createSSRApp(() => h(Tags, { names: ['a', 'b'] })))
assert.equal(html.replace(/<!--.*?-->/g, ''), '<ul><li>#a</li><li>#b</li></ul>')
