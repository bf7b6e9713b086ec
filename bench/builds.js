import { gzipSync } from 'node:zlib'
import { writeProject } from './corpus.js'
import { printTable, race } from './measure.js'

const PLUGINS = { incumbent: '@vitejs/plugin-vue-jsx', ours: 'babel-plugin-vue3-jsx/vite' }

/** Every file is an entry, and what their sources import is left outside. */
function builderOf(corpus, sourcemap) {
  const { root, files } = writeProject(corpus)
  const rolldownOptions = {
    input: files,
    preserveEntrySignatures: 'strict',
    external: (id, importer) => !!importer && !id.includes('virtual:'),
  }
  return async (name, options) =>
    (await import('vite')).build({
      root,
      configFile: false,
      logLevel: 'silent',
      plugins: [(await import(PLUGINS[name])).default(options)],
      build: { write: false, sourcemap, rolldownOptions },
    })
}

export async function viteBuild(corpus) {
  const build = builderOf(corpus, true)
  const builds = { incumbent: () => build('incumbent'), ours: () => build('ours') }
  const times = await race(builds, [null], 3)
  const rows = Object.entries(times).map(([name, time]) => [name, time, times.incumbent / time])
  printTable('A whole vite build', ['', 'ms', 'speed over incumbent'], rows)
}

export async function chunks(corpus) {
  const build = builderOf(corpus, false)
  const rows = []
  for (const [label, name, options] of [
    ['incumbent', 'incumbent'],
    ['ours', 'ours'],
    ['ours, optimize', 'ours', { optimize: true, renderHooks: ['useRender'] }],
    ['ours, inlined', 'ours', { runtime: 'inline' }],
  ]) {
    const { output } = await build(name, options)
    const size = output.reduce((sum, { code = '' }) => sum + gzipSync(code).length, 0) / 1e3
    rows.push([label, String(output.length), size, (size / (rows[0]?.[2] ?? size)).toFixed(3)])
  }
  printTable('Its chunks, each gzipped', ['', 'chunks', 'kB', 'over incumbent'], rows)
}
