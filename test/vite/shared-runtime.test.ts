import { describe, expect, test } from 'vitest'
import { createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'
import vueJsx from '../../src/entries/vite.ts'
import { bundleWith, serveWith, VITES } from './run-vite.ts'

const FILES = {
  'App.jsx':
    "import { Box, Inner } from './parts.jsx'\nexport default () => <Box>{['a', <Inner />].slice()}</Box>",
  'parts.jsx': `export const Box = (_, { slots }) => <p>{slots.default()}</p>
export const Inner = () => <Box>{String('b')}</Box>`,
}
const copiesIn = (code: string) => code.match(/function _asSlots\b(?!Or)/g)?.length ?? 0
const htmlOf = async ({ default: App }: any) =>
  (await renderToString(createSSRApp(App))).replace(/<!--.*?-->/g, '')

describe.each(VITES)('Vite %s', (_, vite) => {
  const bundle = (build = {}, options = {}) =>
    bundleWith(vite, FILES, { plugins: [vueJsx(options)], build })

  test('a build has one copy of the helpers that it uses, and none of the others', async () => {
    const { code, path } = await bundle({ ssr: true })
    expect(copiesIn(code)).toBe(1)
    expect(code).not.toMatch(/_memo|_block|vue3-jsx\/runtime["']/)
    expect(await htmlOf(await import(path))).toBe('<p>a<p>b</p></p>')
  })

  test('the dev server serves them, to the server too', async () => {
    const server = await serveWith(vite, FILES, { plugins: [vueJsx()] })
    expect(copiesIn((await server.transformRequest('/App.jsx')).code)).toBe(0)
    expect(await htmlOf(await server.ssrLoadModule('/App.jsx'))).toBe('<p>a<p>b</p></p>')
  })

  const external = (id: string) => /^\w/.test(id)
  test.each([
    ['a library', { lib: { entry: 'App.jsx', formats: ['es'], fileName: 'lib' } }, {}],
    ['runtime: "inline"', {}, { runtime: 'inline' }],
  ])('%s inlines them', async (_, build, options) => {
    expect(copiesIn((await bundle(build, options)).code)).toBe(2)
  })

  test('so does a build that leaves all bare imports outside', async () => {
    const { code } = await bundleWith(vite, FILES, (root) => ({
      plugins: [vueJsx()],
      build: {
        rollupOptions: { input: `${root}/App.jsx`, external, preserveEntrySignatures: 'strict' },
      },
    }))
    expect(copiesIn(code)).toBe(2)
  })
})
