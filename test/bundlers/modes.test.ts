import { join } from 'node:path'
import { createRsbuild } from '@rsbuild/core'
import { rspack } from '@rspack/core'
import * as esbuild from 'esbuild'
import { rolldown } from 'rolldown'
import { rollup } from 'rollup'
import { afterEach, describe, expect, test, vi } from 'vitest'
import webpack from 'webpack'
import forEsbuild from '../../src/entries/esbuild.ts'
import forRolldown from '../../src/entries/rolldown.ts'
import forRollup from '../../src/entries/rollup.ts'
import forRsbuild from '../../src/entries/rsbuild.ts'
import forRspack from '../../src/entries/rspack.ts'
import forVite from '../../src/entries/vite.ts'
import forWebpack from '../../src/entries/webpack.ts'
import { createProject } from '../support/project.ts'
import { bundleWith, serveWith, VITES } from '../vite/run-vite.ts'
import { bundle, webpackLike } from './run-bundlers.ts'

const FILES = { 'main.jsx': 'export default () => <Card>Hello</Card>' }
const external = ['vue']
const input = () => join(createProject(FILES).folder, 'main.jsx')
const defining = (mode: string) => ({ 'process.env.NODE_ENV': JSON.stringify(mode) })

type Build = (mode: string, options: object) => Promise<string>

const withMode =
  (create: unknown, plugin: unknown): Build =>
  async (mode, options) =>
    (await bundle(webpackLike(create, plugin, { mode }), FILES, options)).read()

async function withEsbuild(config: esbuild.BuildOptions, options = {}) {
  const { outputFiles } = await esbuild.build({
    ...{ entryPoints: [input()], bundle: true, format: 'esm', write: false, external },
    ...config,
    plugins: [forEsbuild(options)],
  })
  return outputFiles![0]!.text
}

async function generate(building: Promise<any>) {
  return (await (await building).generate({})).output[0].code
}

const BUILDS: Record<string, Build> = {
  webpack: withMode(webpack, forWebpack),
  rspack: withMode(rspack, forRspack),
  async rsbuild(mode, options) {
    const build = async (cwd: string, main: string) => {
      const config: object = {
        mode,
        logLevel: 'silent',
        source: { entry: { main } },
        output: { target: 'node', minify: false, externals: external },
        plugins: [forRsbuild(options)],
      }
      await (await createRsbuild({ cwd, config })).build()
      return { errors: [], warnings: [] }
    }
    return (await bundle(build, FILES)).read()
  },
  "esbuild's define": (mode, options) => withEsbuild({ define: defining(mode) }, options),
  "esbuild's minify": (mode, options) => withEsbuild({ minify: mode === 'production' }, options),
  "Rolldown's define": (mode, options) => {
    const config = { input: input(), external, transform: { define: defining(mode) } }
    return generate(rolldown({ ...config, plugins: [forRolldown(options)] }))
  },
  'NODE_ENV, in Rollup': (mode, options) => {
    vi.stubEnv('NODE_ENV', mode)
    return generate(rollup({ input: input(), external, plugins: [forRollup(options)] }))
  },
}
for (const [version, vite] of VITES) {
  BUILDS[`Vite ${version}`] = async (mode, options) => {
    vi.stubEnv('NODE_ENV', mode)
    return (await bundleWith(vite, FILES, { plugins: [forVite(options)] })).code
  }
}

/** The helper for development, however it is minified. */
const isForDevelopment = (code: string) => /getOwnPropertyDescriptor\(\w+, ?["']root/.test(code)

afterEach(() => vi.unstubAllEnvs())

describe.each(Object.entries(BUILDS))('%s', (_, build) => {
  test.each([
    ['development', undefined, true],
    ['production', undefined, false],
    ['development', false, false],
    ['production', true, true],
  ])('in %s, with development: %s', async (mode, development, expected) => {
    expect(isForDevelopment(await build(mode, { development }))).toBe(expected)
  })
})

test.each(VITES)('the dev server of Vite %s compiles for development', async (_, vite) => {
  const server = await serveWith(vite, FILES, { plugins: [forVite()] })
  expect((await server.transformRequest('/main.jsx')).code).toContain('quietSlots')
})
