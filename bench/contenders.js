import { execFileSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { CACHE } from './corpus.js'
import { RECOMMENDED } from './recommended.js'

const NATIVE = '@vue-jsx-vapor/compiler-rs'
const require = createRequire(import.meta.url)
const TYPESCRIPT = ['@babel/preset-typescript']
const OURS = 'babel-plugin-vue3-jsx'
const PRODUCTION = { development: false }
const OPTIMIZE = { ...PRODUCTION, optimize: true, renderHooks: ['useRender'] }

function babelWith(plugin, options = {}, presets = []) {
  const { transformSync } = require('@babel/core')
  const plugins = plugin ? [[require(plugin), options]] : []
  return ({ filename, source }) =>
    transformSync(source, {
      filename,
      plugins,
      presets,
      babelrc: false,
      configFile: false,
      sourceMaps: true,
      compact: false,
      parserOpts: { plugins: ['jsx', 'typescript'] },
    })
}

function compileWith(options) {
  const { compile } = require(`${OURS}/compiler`)
  return ({ filename, source }) => compile(source, { ...options, filename, sourceMap: true })
}

/** From TSX to JavaScript: a plugin's transform, as a build or the dev server calls it. */
async function viteStep(name, command, options = {}) {
  const { resolveConfig } = await import('vite')
  const plugin = (await import(name)).default(options)
  const settings = { configFile: false, plugins: [plugin], build: { sourcemap: true } }
  const config = await resolveConfig(settings, command)
  const environment = {
    config: { ...config, ...config.environments.client },
    getTopLevelConfig: () => config,
    hot: { on() {} },
  }
  const resolve = async (id) => ({ id: plugin.resolveId.handler(id) })
  const transform = plugin.transform.handler ?? plugin.transform
  return ({ filename, source }) =>
    transform.call({ environment, resolve, warn() {} }, source, join(CACHE, filename), {})
}

/** Installed on demand, so that only the benchmark needs a binary for this platform. */
function loadNativeCompiler() {
  const prefix = join(CACHE, 'native')
  if (!existsSync(join(prefix, 'node_modules', NATIVE))) {
    execFileSync('npm', ['install', '--prefix', prefix, `${NATIVE}@3.2.23`], { stdio: 'ignore' })
  }
  return createRequire(join(prefix, 'package.json'))(NATIVE)
}

async function nativeStep() {
  const { transformWithOxc } = await import('vite')
  const { transform } = loadNativeCompiler()
  return ({ filename, source }) => {
    const { code } = transform(source, { filename, interop: true, sourceMap: true, onError() {} })
    return transformWithOxc(code, filename, { sourcemap: true, jsx: 'preserve' })
  }
}

/** Each loads its modules only when it is called, so that cold starts can be measured. */
export const CONTENDERS = {
  'Babel, no transform': () => babelWith(null),
  'Babel, incumbent': () => babelWith('@vue/babel-plugin-jsx'),
  'Babel, ours': () => babelWith(OURS, PRODUCTION),
  'Babel, ours, development': () => babelWith(OURS, { development: true }),
  'Babel, ours, optimize': () => babelWith(OURS, { ...PRODUCTION, optimize: true }),
  'Babel, ours, optimize, imported runtime': () =>
    babelWith(OURS, { ...PRODUCTION, optimize: true, runtime: 'import' }),
  'Babel + TS, no JSX transform': () => babelWith(null, {}, TYPESCRIPT),
  'Babel + TS, incumbent': () => babelWith('@vue/babel-plugin-jsx', {}, TYPESCRIPT),
  'Babel + TS, ours': () => babelWith(OURS, PRODUCTION, TYPESCRIPT),
  'Babel + TS, ours, optimize': () =>
    babelWith(OURS, { ...PRODUCTION, optimize: true }, TYPESCRIPT),
  'compile()': () => compileWith(PRODUCTION),
  'compile(), optimize': () => compileWith(OPTIMIZE),
  'Vite, incumbent': () => viteStep('@vitejs/plugin-vue-jsx', 'build'),
  'Vite, ours': () => viteStep(`${OURS}/vite`, 'build', PRODUCTION),
  'Vite, ours, optimize': () => viteStep(`${OURS}/vite`, 'build', OPTIMIZE),
  'Vite, ours, recommended': () => viteStep(`${OURS}/vite`, 'build', RECOMMENDED),
  'Vite, compiler-rs': nativeStep,
  'Dev server, incumbent': () => viteStep('@vitejs/plugin-vue-jsx', 'serve'),
  'Dev server, ours': () => viteStep(`${OURS}/vite`, 'serve'),
  'Dev server, ours, optimize': () => viteStep(`${OURS}/vite`, 'serve', { optimize: true }),
}

export async function load(pattern) {
  const names = Object.keys(CONTENDERS).filter((name) => pattern.test(name))
  return Object.fromEntries(
    await Promise.all(names.map(async (name) => [name, await CONTENDERS[name]()])),
  )
}
