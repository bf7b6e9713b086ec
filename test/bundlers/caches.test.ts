import { readFileSync, utimesSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { rspack } from '@rspack/core'
import { describe, expect, test } from 'vitest'
import webpack from 'webpack'
import forRspack from '../../src/entries/rspack.ts'
import forWebpack from '../../src/entries/webpack.ts'
import { createProject } from '../support/project.ts'

interface Run {
  options?: object
  config?: object
  hot?: boolean
}

describe.each<[string, any, typeof forWebpack]>([
  ['webpack', webpack, forWebpack],
  ['rspack', rspack, forRspack],
])('the persistent cache of %s', (_, create, plugin) => {
  /** Builds one project with one cache. Each build tells its output, and whether it compiled. */
  function createBuilder() {
    const { folder } = createProject({
      'main.jsx': 'export const A = () => <x-y>{a}b</x-y>\nglobalThis.A = A',
    })
    utimesSync(join(folder, 'main.jsx'), 1, 1)
    const directory = join(folder, 'cache')
    // With a name, webpack no longer keeps a cache for each mode.
    const cache =
      create === webpack
        ? { type: 'filesystem', cacheDirectory: directory, name: 'one' }
        : { type: 'persistent', name: 'one', storage: { type: 'filesystem', directory } }
    return async ({ options, config, hot }: Run = {}) => {
      let hasCompiled = false
      const isNativeTag = () => !(hasCompiled = true)
      const compiler = create({
        context: folder,
        entry: './main.jsx',
        mode: 'development',
        devtool: false,
        externals: { vue: 'Vue' },
        optimization: { minimize: false },
        output: { path: join(folder, 'dist') },
        cache,
        plugins: [plugin({ isNativeTag, ...options })],
        ...config,
      })
      // As a dev server does.
      if (hot) new create.HotModuleReplacementPlugin().apply(compiler)
      const stats = await promisify(compiler.run.bind(compiler))()
      await promisify(compiler.close.bind(compiler))()
      expect(stats.toJson({ all: false, errors: true }).errors).toEqual([])
      return { hasCompiled, code: readFileSync(join(folder, 'dist/main.js'), 'utf8') }
    }
  }

  test('serves the same build again, and follows the options', async () => {
    const build = createBuilder()
    expect((await build()).code).toContain('resolveComponent')
    expect((await build()).hasCompiled).toBe(false)
    const { code } = await build({ options: { isCustomElement: ['x-*'] } })
    expect(code).not.toContain('resolveComponent')
  })

  test('follows hot reload', async () => {
    const build = createBuilder()
    for (const hot of [false, true, false]) {
      expect((await build({ hot })).code.includes('vue3JsxImports')).toBe(hot)
    }
  })

  test.each([{ mode: 'production' }, { target: 'node' }])('follows %o', async (config) => {
    const build = createBuilder()
    await build()
    expect((await build({ config })).hasCompiled).toBe(true)
  })
})
