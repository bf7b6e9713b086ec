import { describe, expect, test } from 'vitest'
import { createSSRApp, Static } from 'vue'
import { renderToString } from 'vue/server-renderer'
import vueJsx from '../../src/entries/vite.ts'
import { bundleWith, serveWith, VITES } from './run-vite.ts'

const FILES = {
  'a.tsx': `import { defineComponent } from 'vue'
export default defineComponent(() => () => <div><p>static</p></div>)`,
}

describe.each(VITES)('Vite %s', (_, vite) => {
  test('one plugin serves each config by its own settings', async () => {
    const plugins = [vueJsx({ optimize: true })]
    const hot = await serveWith(vite, FILES, { plugins })
    const cold = await serveWith(vite, FILES, { plugins, server: { hmr: false } })
    const built = await bundleWith(vite, FILES, { plugins })
    const codeOf = async (environment: any) => (await environment.transformRequest('/a.tsx')).code
    expect(await codeOf(hot.environments.client)).toContain('import.meta.hot')
    expect(await codeOf(cold.environments.client)).not.toContain('import.meta.hot')
    expect(built.code).not.toContain('hot')
    for (const server of [hot, cold]) {
      expect(await codeOf(server.environments.ssr)).toContain('.add("a.tsx")')
    }
  })

  test.each([
    ['by itself', {}, {}, true],
    ['unless told not to', { ssr: false }, {}, false],
    ['unless Vitest runs it', {}, { test: {} }, false],
    ['under Vitest if told to', { ssr: true }, { test: {} }, true],
  ])('a server environment writes strings %s', async (_, options, config, writesStrings) => {
    const plugins = [vueJsx({ optimize: true, ...options })]
    const server = await serveWith(vite, FILES, { ...config, plugins })
    const app = createSSRApp((await server.ssrLoadModule('/a.tsx')).default)
    let root: any
    app.mixin({
      created() {
        root = this.$
      },
    })
    expect(await renderToString(app)).toBe('<div><p>static</p></div>')
    expect(root.subTree.children[0].type).toBe(writesStrings ? Static : 'p')
    expect((await server.transformRequest('/a.tsx')).code).not.toContain('server-renderer')
  })

  test("an environment's own sourcemap setting counts", async () => {
    const { map } = await bundleWith(vite, FILES, {
      plugins: [vueJsx()],
      environments: { client: { build: { sourcemap: true } } },
    })
    expect(map.sourcesContent).toContain(FILES['a.tsx'])
  })

  const excluded = { optimizeDeps: { exclude: ['vue'] } }
  test.each([
    ['the config', excluded, []],
    ['the environment', { environments: { client: excluded } }, []],
    ['a later plugin', {}, [{ name: 'later', config: () => excluded }]],
  ])('vue is not pre-bundled when %s excludes it', async (_, config, later) => {
    const server = await serveWith(vite, FILES, { ...config, plugins: [vueJsx(), ...later] })
    expect(server.environments.client.config.optimizeDeps.include).not.toContain('vue')
    expect((await server.transformRequest('/a.tsx')).code).toContain('vue.runtime.esm-bundler.js')
  })
})
