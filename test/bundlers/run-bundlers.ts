import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { createRsbuild } from '@rsbuild/core'
import { pluginVue } from '@rsbuild/plugin-vue'
import { rspack } from '@rspack/core'
import vue from '@vitejs/plugin-vue'
import * as esbuild from 'esbuild'
import { rolldown } from 'rolldown'
import { rollup } from 'rollup'
import stripTypes from 'rollup-plugin-esbuild'
import { VueLoaderPlugin } from 'vue-loader'
import webpack from 'webpack'
import forEsbuild from '../../src/entries/esbuild.ts'
import forRolldown from '../../src/entries/rolldown.ts'
import forRollup from '../../src/entries/rollup.ts'
import forRsbuild from '../../src/entries/rsbuild.ts'
import forRspack from '../../src/entries/rspack.ts'
import forWebpack from '../../src/entries/webpack.ts'
import { createProject } from '../support/project.ts'
import { nodeRequire } from '../support/runtime.ts'

/** Builds `entry` as CommonJS into dist/main.js, with Vue left outside. Gives what it would print. */
type Build = (root: string, entry: string, options: object) => Promise<Printed>
interface Printed {
  errors: string[]
  warnings: string[]
}

const external = ['vue', 'vue/server-renderer']

/** Left to themselves, these would compile JSX for React. */
export const typeStripperFor = (bundler: unknown) =>
  bundler === webpack
    ? { loader: 'ts-loader', options: { transpileOnly: true, configFile: 'stripping.json' } }
    : {
        loader: 'builtin:swc-loader',
        options: { jsc: { parser: { syntax: 'typescript', tsx: true } } },
      }

export const STRIPPING = {
  'stripping.json': JSON.stringify({
    // It wants one input at least.
    files: ['none.ts'],
    compilerOptions: {
      target: 'es2022',
      module: 'preserve',
      jsx: 'react',
      sourceMap: true,
      rootDir: '.',
      types: [],
    },
  }),
}

function printedOf(stats: any): Printed {
  const { errors, warnings } = stats.toJson({ all: false, errors: true, warnings: true })
  const text = ({ message }: any) => message
  return { errors: errors.map(text), warnings: warnings.map(text) }
}

export const webpackLike =
  (create: any, plugin: any, more: any = {}): Build =>
  (root, entry, options) =>
    new Promise((resolve, reject) => {
      const config = {
        context: root,
        entry,
        mode: 'production',
        target: 'node',
        devtool: 'source-map',
        optimization: { minimize: false },
        externals: external,
        externalsType: 'commonjs',
        module: {
          rules: [
            { test: /\.vue$/, loader: 'vue-loader' },
            { test: /\.tsx?$/, ...typeStripperFor(create) },
            { resourceQuery: /text/, type: 'asset/source' },
          ],
        },
        plugins: [plugin(options), new VueLoaderPlugin()],
        ...more,
        output: { path: join(root, 'dist'), library: { type: 'commonjs2' }, ...more.output },
      }
      create(config, (error: any, stats: any) =>
        error ? reject(error) : resolve(printedOf(stats)),
      )
    })

const rollupLike =
  (create: any, plugins: (options: object) => unknown[]): Build =>
  async (root, input, options) => {
    const warnings: string[] = []
    const text = ({ message, loc, frame }: any) => `${message} ${loc?.file}:${loc?.line}\n${frame}`
    try {
      const onwarn = (log: any) => warnings.push(text(log))
      const bundle = await create({ input, external, onwarn, plugins: plugins(options) })
      await bundle.write({ file: join(root, 'dist/main.js'), format: 'cjs', sourcemap: true })
      await bundle.close()
      return { errors: [], warnings }
    } catch (error) {
      return { errors: [text(error)], warnings }
    }
  }

export const BUNDLERS: Record<string, Build> = {
  webpack: webpackLike(webpack, forWebpack),
  rspack: webpackLike(rspack, forRspack),
  async rsbuild(cwd, main, options) {
    const rsbuild = await createRsbuild({
      cwd,
      config: {
        mode: 'production',
        logLevel: 'silent',
        source: { entry: { main } },
        output: {
          target: 'node',
          module: false,
          sourceMap: true,
          minify: false,
          externals: external,
        },
        plugins: [forRsbuild(options), pluginVue()],
        environments: { first: {}, second: { output: { distPath: { root: 'second' } } } },
      },
    })
    let printed!: Printed
    rsbuild.onAfterCreateCompiler(({ compiler }) => {
      compiler.hooks.done.tap('test', (stats: any) => void (printed = printedOf(stats.stats[0])))
    })
    await rsbuild.build().catch((error) => {
      if (!printed) throw error
    })
    return printed
  },
  async esbuild(root, entry, options) {
    const { errors, warnings } = await esbuild
      .build({
        entryPoints: [entry],
        outfile: join(root, 'dist/main.js'),
        bundle: true,
        format: 'cjs',
        sourcemap: true,
        logLevel: 'silent',
        external,
        plugins: [forEsbuild(options)],
      })
      .catch((failure) => failure)
    return {
      errors: await esbuild.formatMessages(errors, { kind: 'error' }),
      warnings: await esbuild.formatMessages(warnings, { kind: 'warning' }),
    }
  },
  rollup: rollupLike(rollup, (options) => [
    vue(),
    forRollup(options),
    stripTypes({ tsconfig: false }),
  ]),
  rolldown: rollupLike(rolldown, (options) => [vue(), forRolldown(options)]),
}

/** Builds from the first file. */
export async function bundle(build: Build, files: Record<string, string>, options = {}) {
  const { folder } = createProject({ ...files, ...STRIPPING })
  const printed = await build(folder, join(folder, Object.keys(files)[0]!), options)
  const read = (file = 'main.js') => readFileSync(join(folder, 'dist', file), 'utf8')
  function load() {
    writeFileSync(join(folder, 'dist/main.cjs'), read())
    return nodeRequire(join(folder, 'dist/main.cjs'))
  }
  return { ...printed, read, load }
}
