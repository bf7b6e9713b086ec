import { EventEmitter, once } from 'node:events'
import { readdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { createRsbuild } from '@rsbuild/core'
import { pluginVue } from '@rsbuild/plugin-vue'
import { rspack } from '@rspack/core'
import { RspackDevServer } from '@rspack/dev-server'
import type { Page } from 'playwright-core'
import { expect } from 'vitest'
import { VueLoaderPlugin } from 'vue-loader'
import webpack from 'webpack'
import WebpackDevServer from 'webpack-dev-server'
import forRsbuild from '../../../src/entries/rsbuild.ts'
import forRspack from '../../../src/entries/rspack.ts'
import forWebpack from '../../../src/entries/webpack.ts'
import { STRIPPING, typeStripperFor } from '../../bundlers/run-bundlers.ts'
import { createProject } from '../../support/project.ts'
import { afterTest, freePort } from '../support.ts'
import { MAIN, type Files } from './dev-server.ts'

const HTML = '<link rel="icon" href="data:,"><div id="app"></div>'
const PROBE = `let isLeaving = false
addEventListener('beforeunload', () => (isLeaving = true))
window.hasReached = (hash) => !isLeaving && __webpack_hash__ === hash && import.meta.webpackHot.status() === 'idle'`

const host = '127.0.0.1'
const entry = ['./probe.js', './main.ts']
const flags = {
  __VUE_OPTIONS_API__: true,
  __VUE_PROD_DEVTOOLS__: false,
  __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: false,
}

/** Serves the folder, and gives what stops it. */
type Start = (
  folder: string,
  port: number,
  options: object,
  watch: (compiler: any) => void,
) => Promise<() => unknown>

const SASS_RULES = [
  { test: /\.s?css$/, use: ['style-loader', 'css-loader'] },
  { test: /\.scss$/, loader: 'sass-loader' },
]

const webpackLike =
  (bundler: any, Server: any, plugin: any): Start =>
  async (context, port, options, watch) => {
    const hasSass = readdirSync(context).some((name) => name.endsWith('.scss'))
    const compiler = bundler({
      context,
      entry,
      mode: 'development',
      devtool: false,
      experiments: { css: !hasSass },
      stats: 'none',
      infrastructureLogging: { level: 'none' },
      resolve: { extensions: ['.tsx', '.ts', '...'] },
      module: {
        rules: [
          { test: /\.vue$/, loader: 'vue-loader' },
          { test: /\.tsx?$/, ...typeStripperFor(bundler) },
          ...(hasSass ? SASS_RULES : [{ test: /\.css$/, type: 'css/auto' }]),
        ],
      },
      plugins: [new VueLoaderPlugin(), plugin(options), new bundler.DefinePlugin(flags)],
    })
    watch(compiler)
    const files = { directory: context, watch: false }
    const server = new Server({ host, port, static: files, client: { overlay: false } }, compiler)
    await server.start()
    return () => server.stop()
  }

export const SERVERS: Record<string, Start> = {
  webpack: webpackLike(webpack, WebpackDevServer, forWebpack),
  rspack: webpackLike(rspack, RspackDevServer, forRspack),
  async rsbuild(cwd, port, options, watch) {
    const rsbuild = await createRsbuild({
      cwd,
      config: {
        mode: 'development',
        logLevel: 'silent',
        source: { entry: { index: entry } },
        html: { template: './template.html' },
        server: { host, port },
        dev: { lazyCompilation: false, client: { overlay: false } },
        plugins: [pluginVue(), forRsbuild(options)],
      },
    })
    rsbuild.onAfterCreateCompiler(({ compiler }) => watch(compiler))
    const { server } = await rsbuild.startDevServer()
    return () => server.close()
  },
}

export async function serveWithBundler(name: string, files: Files, options = {}) {
  const { folder } = createProject({
    ...STRIPPING,
    'package.json': '{}',
    'template.html': `<html><head></head><body>${HTML}</body></html>`,
    'index.html': `${HTML}<script src="/main.js"></script>`,
    'probe.js': PROBE,
    'main.ts': MAIN,
    ...files,
  })
  // A watcher takes files that are this new for edits.
  for (const name of readdirSync(folder)) utimesSync(join(folder, name), 1, 1)
  utimesSync(folder, 1, 1)
  const builds = new EventEmitter()
  let hash = ''
  let hasErrors = false
  const watch = (compiler: any) =>
    compiler.hooks.done.tap('test', (stats: any) => {
      hasErrors = stats.hasErrors()
      if (stats.hash !== hash) builds.emit('new', (hash = stats.hash))
    })
  const nextBuild = () => once(builds, 'new', { signal: AbortSignal.timeout(30_000) })
  const port = await freePort()
  // Rsbuild's plugin for Vue reads this, and Vitest has set it to "test".
  process.env.NODE_ENV = 'development'
  const [stop] = await Promise.all([SERVERS[name]!(folder, port, options, watch), nextBuild()])
  afterTest(stop)

  /** Resolves once the page runs the last build, by an update or a reload. */
  async function settle(page: Page) {
    const hasReached = () => page.evaluate(`window.hasReached?.("${hash}")`).catch(() => false)
    // Twice, since a reload may be about to start.
    const isAtRest = async () => (await hasReached()) && (await setTimeout(20), hasReached())
    await expect.poll(isAtRest, { timeout: 20_000, interval: 10 }).toBe(true)
  }

  async function save(page: Page, file: string, text: string) {
    await Promise.all([nextBuild(), writeFileSync(join(folder, file), text)])
    if (!hasErrors) await settle(page)
  }

  return {
    url: `http://${host}:${port}/`,
    save,
    async edit(page: Page, file: string, from: string, to: string) {
      const text = readFileSync(join(folder, file), 'utf8')
      if (!text.includes(from)) throw new Error(`${file} has no ${from}`)
      await save(page, file, text.replace(from, to))
    },
  }
}
