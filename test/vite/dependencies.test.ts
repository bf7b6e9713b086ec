import { createRequire } from 'node:module'
import { describe, expect, test } from 'vitest'
import vueJsx from '../../src/entries/vite.ts'
import { serveWith, VITES } from './run-vite.ts'

const APP = {
  'index.html': '<script type="module" src="/main.jsx"></script>',
  'main.jsx': "import { node } from 'dep'\nexport default <p>{node}</p>",
  'node_modules/dep/package.json': '{ "name": "dep", "type": "module", "main": "index.js" }',
  'node_modules/react/package.json': '{ "name": "react", "type": "module" }',
  'node_modules/react/index.js': 'export default { createElement: (tag) => `react ${tag}` }',
  'node_modules/react/jsx-runtime.js': 'export const jsx = (tag) => `react ${tag}`',
}
const withDependency = (name: string, source: string) => ({
  ...APP,
  'node_modules/dep/index.js': `export * from './${name}'`,
  [`node_modules/dep/${name}`]: source,
})

describe.each(VITES)('Vite %s', (version, vite) => {
  /** What the dependency exports, once the scan has found it and it is pre-bundled. */
  async function prebundle(files: Record<string, string>, config = {}) {
    const server = await serveWith(vite, files, { plugins: [vueJsx()], ...config })
    const { depsOptimizer } = server.environments.client
    await depsOptimizer.init()
    await depsOptimizer.scanProcessing
    const { file, processing } = depsOptimizer.metadata.discovered.dep
    await server.transformRequest('/main.jsx')
    await processing
    return createRequire(import.meta.url)(file).node
  }

  test.each([
    ['a.jsx', 'export const node = <i v-html="text" />'],
    ['a.tsx', '/** @jsxImportSource vue */\nexport const node = <i v-html={"text" as string} />'],
  ])("a dependency's %s is pre-bundled as Vue's JSX", async (name, source) => {
    const node = await prebundle(withDependency(name, source))
    expect(node).toMatchObject({ type: 'i', props: { innerHTML: 'text' } })
  })

  test.each([
    ['imports React', "import React from 'react'\nexport const node = <i />", {}],
    [
      'is excluded',
      "import React from '../react/index.js'\nexport const node = <i />",
      { exclude: '**/dep/**' },
    ],
  ])('a file that %s is left to Vite', async (_, source, options) => {
    const config = { plugins: [vueJsx(options)] }
    expect(await prebundle(withDependency('a.jsx', source), config)).toBe('react i')
  })

  test("the user's JSX setting for pre-bundling stands", async () => {
    const optimizeDeps =
      version === '8'
        ? { rolldownOptions: { transform: { jsx: { runtime: 'classic', pragma: 'own' } } } }
        : { esbuildOptions: { jsxFactory: 'own' } }
    const source = 'const own = (tag) => `own ${tag}`\nexport const node = <i />'
    expect(await prebundle(withDependency('a.jsx', source), { optimizeDeps })).toBe('own i')
  })

  test('the scan gets through a file with JSX and a glob', async () => {
    const files = withDependency('a.js', 'export const node = 1')
    files['main.jsx'] += "\nexport const pages = import.meta.glob('./pages/*')"
    expect(await prebundle(files)).toBe(1)
  })
})
