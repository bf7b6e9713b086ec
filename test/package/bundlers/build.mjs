// Builds app.tsx with each bundler's plugin, runs the result, and looks up a place in its map.
import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join, resolve } from 'node:path'
import { promisify } from 'node:util'
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'

const require = createRequire(import.meta.url)
assert.throws(() => require.resolve('@babel/core'))

const input = resolve('app.tsx')
const external = ['vue', 'vue/server-renderer']

const webpackLike = (bundler, stripping) => async (plugin, path) => {
  const stats = await promisify(bundler)({
    mode: 'production',
    target: 'node',
    devtool: 'source-map',
    entry: input,
    output: { path, library: { type: 'commonjs2' } },
    externals: external,
    externalsType: 'commonjs',
    module: { rules: [{ test: /\.tsx$/, ...stripping }] },
    plugins: [plugin],
  })
  assert.equal(stats.hasErrors(), false, stats.toString('errors-only'))
}

const rollupLike =
  (bundler, ...others) =>
  async (plugin, folder) => {
    const bundle = await bundler({ input, external, plugins: [plugin, ...others] })
    await bundle.write({ file: join(folder, 'main.js'), format: 'cjs', sourcemap: true })
  }

const BUILDS = {
  webpack: webpackLike(require('webpack'), {
    loader: 'ts-loader',
    options: { transpileOnly: true },
  }),
  rspack: webpackLike((await import('@rspack/core')).rspack, {
    loader: 'builtin:swc-loader',
    options: { jsc: { parser: { syntax: 'typescript' } } },
  }),
  async rsbuild(plugin, root) {
    const { createRsbuild } = await import('@rsbuild/core')
    const output = { target: 'node', module: false, sourceMap: true, distPath: { root } }
    const config = {
      logLevel: 'error',
      source: { entry: { main: input } },
      output,
      plugins: [plugin],
    }
    await (await createRsbuild({ config })).build()
  },
  esbuild: (plugin, folder) =>
    require('esbuild').build({
      entryPoints: [input],
      outfile: join(folder, 'main.js'),
      bundle: true,
      format: 'cjs',
      sourcemap: true,
      external,
      plugins: [plugin],
    }),
  rollup: rollupLike(require('rollup').rollup, (await import('rollup-plugin-esbuild')).default()),
  rolldown: rollupLike((await import('rolldown')).rolldown),
}

/** A call that stands inside the app's JSX. */
function placeOfCall(file) {
  const lines = readFileSync(file, 'utf8')
    .split(/encodeURI\(\w+\.who/)[0]
    .split('\n')
  return { line: lines.length, column: lines.at(-1).length }
}

for (const [name, build] of Object.entries(BUILDS)) {
  const { default: vueJsx } = await import(`babel-plugin-vue3-jsx/${name}`)
  const file = resolve('out', name, 'main.js')
  await build(vueJsx({ optimize: true, resolveType: true }), join(file, '..'))
  await require(file).assertRenders()

  const map = new TraceMap(readFileSync(`${file}.map`, 'utf8'))
  const { source, line, column } = originalPositionFor(map, placeOfCall(file))
  assert.match(source, /app\.tsx$/, name)
  assert.deepEqual({ line, column }, placeOfCall(input), name)
  console.log(`${name}: the app runs, and its map leads to ${line}:${column}`)
}
