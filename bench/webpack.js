import { promisify } from 'node:util'
import { rspack } from '@rspack/core'
import forRspack from 'babel-plugin-vue3-jsx/rspack'
import forWebpack from 'babel-plugin-vue3-jsx/webpack'
import webpack from 'webpack'
import { writeProject } from './corpus.js'
import { printTable, race } from './measure.js'

const SWC = { jsc: { target: 'esnext', parser: { syntax: 'typescript' } } }
const BABEL = {
  loader: 'babel-loader',
  options: {
    configFile: false,
    babelrc: false,
    presets: ['@babel/preset-typescript'],
    plugins: ['@vue/babel-plugin-jsx'],
  },
}

/** Every file is in one entry, and what their sources import is left outside. Nothing is minified. */
async function build(bundler, { root, files }, rule, plugins) {
  const compiler = bundler({
    context: root,
    entry: files,
    mode: 'development',
    devtool: 'source-map',
    cache: false,
    output: { path: `${root}/out` },
    externalsType: 'commonjs',
    externals: /^[^/]/,
    module: { rules: [{ test: /\.tsx$/, ...rule }] },
    plugins,
  })
  const stats = await promisify(compiler.run.bind(compiler))()
  await promisify(compiler.close.bind(compiler))()
  if (stats.hasErrors()) throw new Error(stats.toString('errors-only'))
}

export async function webpackBuilds(corpus) {
  const project = writeProject(corpus)
  const rows = []
  for (const [name, bundler, plugin, loader] of [
    ['Rspack', rspack, forRspack, 'builtin:swc-loader'],
    ['webpack', webpack, forWebpack, 'swc-loader'],
  ]) {
    const ours = (options) => () =>
      build(bundler, project, { loader, options: SWC }, [plugin(options)])
    const builds = {
      'babel-loader, incumbent': () => build(bundler, project, BABEL, []),
      ours: ours(),
      'ours, optimize': ours({ optimize: true }),
    }
    const times = Object.entries(await race(builds, [null], 7))
    rows.push(...times.map(([label, time]) => [`${name}, ${label}`, time, times[0][1] / time]))
  }
  printTable('A whole build with Rspack and webpack', ['', 'ms', 'speed over incumbent'], rows)
}
