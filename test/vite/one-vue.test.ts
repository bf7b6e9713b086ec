import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import Module from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { viteExternalsPlugin } from 'vite-plugin-externals'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import vueJsx from '../../src/entries/vite.ts'
import { root } from '../support/runtime.ts'
import { bundleWith, serveWith, VITES } from './run-vite.ts'

/** It needs a helper that imports from Vue. */
const APP = 'export default (props) => <component is={props.tag} v-memo={[props.tag]} />'

/** A workspace outside the checkout, whose package has a `vue` and whose root may have another. */
function createWorkspace(vueOfRoot?: string) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'workspace-')))
  const install = (name: string, into: string) => {
    mkdirSync(join(folder, into, 'node_modules'), { recursive: true })
    symlinkSync(
      join(root, 'node_modules', name),
      join(folder, into, 'node_modules/vue'),
      'junction',
    )
  }
  install('vue', 'ui')
  if (vueOfRoot) install(vueOfRoot, '.')
  writeFileSync(join(folder, 'ui/App.jsx'), APP)
  // As pnpm's scripts in node_modules/.bin do. Node.js reads it at its start.
  const readNodePath = (Module as any)._initPaths
  vi.stubEnv('NODE_PATH', join(root, 'node_modules'))
  readNodePath()
  onTestFinished(() => {
    vi.unstubAllEnvs()
    readNodePath()
    rmSync(folder, { recursive: true, force: true })
  })
  return folder
}

describe.each(VITES)('Vite %s', (_, vite) => {
  test('vite-plugin-externals leaves no Vue in a build', async () => {
    const { code } = await bundleWith(vite, { 'App.jsx': APP }, (root) => ({
      plugins: [vueJsx(), viteExternalsPlugin({ vue: 'Vue' })],
      build: { rollupOptions: { input: `${root}/App.jsx`, preserveEntrySignatures: 'strict' } },
    }))
    expect(code).toMatch(/window\[.Vue.\]/)
    expect(code.includes('__v_isRef')).toBe(false)
  })

  test.each([
    ['no vue', undefined],
    ['another vue', 'vue-oldest'],
  ])("a build has the package's Vue alone, if the root has %s", async (_, vueOfRoot) => {
    const folder = createWorkspace(vueOfRoot)
    const { output } = await vite.build({
      root: folder,
      configFile: false,
      logLevel: 'silent',
      plugins: [vueJsx()],
      build: {
        write: false,
        minify: false,
        rollupOptions: { input: `${folder}/ui/App.jsx`, preserveEntrySignatures: 'strict' },
      },
    })
    const vues = output[0].moduleIds.filter((id: string) => id.includes('runtime-core'))
    expect(vues).toEqual([expect.not.stringContaining('vue-oldest')])
  })

  test('the dev server needs no vue in the root', async () => {
    const server = await serveWith(vite, {}, { root: createWorkspace(), plugins: [vueJsx()] })
    expect(server.environments.client.config.optimizeDeps.include).not.toContain('vue')
    expect((await server.ssrLoadModule('/ui/App.jsx')).default).toBeTypeOf('function')
  })

  test('nor does hot reload, where vue is not pre-bundled', async () => {
    const config = { root: createWorkspace(), optimizeDeps: { exclude: ['vue'] } }
    const server = await serveWith(vite, {}, { ...config, plugins: [vueJsx()] })
    const { code } = await server.transformRequest('/ui/App.jsx')
    const hot = await server.transformRequest(/"(\/@vue3-jsx\/[^"]+)"/.exec(code)![1])
    expect(hot.code).toContain('vue.runtime.esm-bundler.js')
  })
})
