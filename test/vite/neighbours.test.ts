import mdx from '@mdx-js/rollup'
import vue from '@vitejs/plugin-vue'
import { presetAttributify, presetWind3 } from 'unocss'
import UnoCSS from 'unocss/vite'
import AutoImport from 'unplugin-auto-import/vite'
import Components from 'unplugin-vue-components/vite'
import vueDevTools from 'vite-plugin-vue-devtools'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'
import vueJsx from '../../src/entries/vite.ts'
import { bundleWith, serveWith, VITES } from './run-vite.ts'

async function render(module: any): Promise<string> {
  return (await renderToString(createSSRApp(module.default))).replace(/<!--.*?-->/g, '')
}

describe.each(VITES)('Vite %s', (version, vite) => {
  /** The first file, as the dev server loads it and as a build does. */
  async function loadBothWays(files: Record<string, string>, config: (root: string) => object) {
    const server = await serveWith(vite, files, config)
    const built = await bundleWith(vite, files, (root) => ({
      ...config(root),
      build: { ssr: true },
    }))
    return [await server.ssrLoadModule(`/${Object.keys(files)[0]}`), await import(built.path)]
  }

  test("the devtools' click-to-source sees the JSX", async () => {
    // It turns itself off under test.
    vi.stubEnv('NODE_ENV', 'development')
    onTestFinished(() => void vi.unstubAllEnvs())
    const server = await serveWith(
      vite,
      {
        'App.tsx':
          "import { createVNode } from 'vue'\nexport default () => <p>{createVNode('b')}</p>",
      },
      { plugins: [vue(), vueJsx(), vueDevTools()] },
    )
    const { props } = (await server.ssrLoadModule('/App.tsx')).default()
    expect(props.__v_inspector).toMatch(/App\.tsx:2:21$/)
    expect(Object.keys(props)).toEqual([])
    expect((await server.transformRequest('/App.tsx')).code).toContain('App.tsx:2:21')
  })

  test("UnoCSS's attributes get their rules", async () => {
    const uno = UnoCSS({ configFile: false, presets: [presetWind3(), presetAttributify()] })
    const { css } = await bundleWith(
      vite,
      { 'a.tsx': `import 'uno.css'\nexport default () => <p text="green" />` },
      { plugins: [vueJsx(), uno] },
    )
    expect(css).toMatch(/\[text~="?green"?\]/)
  })

  test('JSX that an earlier plugin makes is compiled', async () => {
    const modules = await loadBothWays({ 'a.mdx': '# Hi\n\n<b v-show={false}>x</b>' }, () => ({
      plugins: [mdx({ jsx: true }), vueJsx({ include: /\.mdx$/ })],
    }))
    for (const module of modules) {
      expect(await render(module)).toMatch(/<h1>Hi<\/h1>\s*<b style="display:none;">x<\/b>/)
    }
  })

  test.each([
    ['after', () => [vue(), vueJsx({ include: /\.(js|jsx|tsx|vue)/ })]],
    ['before', () => [vueJsx({ include: /\.(js|jsx|tsx|vue)/ }), vue()]],
  ])('a wide include leaves JSON, CSS and templates alone, %s the Vue plugin', async (_, list) => {
    const modules = await loadBothWays(
      {
        'a.tsx': `import data from './data.json'
        import raw from './B.vue?raw'
        import B from './B.vue'
        import './a.jsx.css'
        export default () => <p id={raw[1]}>{data.n as number}<B /></p>`,
        'data.json': '{ "n": 1, "m": 2 }',
        'a.jsx.css': 'p > b { color: red }',
        'B.vue': '<template><b>b</b></template>\n<style>b { top: 0 }</style>',
      },
      () => ({ plugins: list() }),
    )
    for (const module of modules) expect(await render(module)).toBe('<p id="t">1<b>b</b></p>')
  })

  test('auto-imported functions, components and directives are found', async () => {
    const files = {
      'App.vue': `<script setup lang="tsx">
const n = ref(1)
const Inner = () => <InScript v-mark={n.value} />
</script>
<template><div><InTemplate v-mark="2" /><Inner /></div></template>`,
      'src/components/InScript.vue': '<template><i>script</i></template>',
      'src/components/InTemplate.vue': '<template><b>template</b></template>',
      'mark.js': 'export default { getSSRProps: ({ value }) => ({ id: value }) }',
    }
    const { code } = await bundleWith(vite, files, (root) => {
      const mark = { type: 'directive' as const, resolve: () => `${root}/mark.js` }
      return {
        plugins: [
          vue({ isProduction: true }),
          vueJsx(),
          AutoImport({ imports: ['vue'], dts: false }),
          Components({ dts: false, directives: true, resolvers: [mark] }),
        ],
      }
    })
    expect(code).toMatch(/import \{[^}]*\bref\b/)
    expect(code).toContain('"script"')
    expect(code).toContain('getSSRProps')
    expect(code).not.toMatch(/resolve(Component|Directive)\w*\(/)
  })

  const otherFramework =
    version === '8'
      ? { oxc: { jsx: { runtime: 'classic', pragma: 'other', development: false } } }
      : { esbuild: { jsxFactory: 'other' } }
  const MIXED = {
    'main.ts': `export { default as ours } from './vue/a.tsx?query'
    export { default as theirs } from './other/a.tsx'`,
    'vue/a.tsx': 'export default <p id={1 as number} />',
    'other/a.tsx': 'const other = (tag: string) => `other ${tag}`\nexport default <p />',
  }

  test.each<[string, (root: string) => object]>([
    ['an included pattern', () => ({ include: /\/vue\/\w+\.tsx$/ })],
    ['an included glob', (root) => ({ include: `${root}/vue/*.@(jsx|tsx)` })],
    ['a relative glob', () => ({ include: ['.cache/*/vue/**/*.{jsx,tsx}'] })],
    ['an excluded pattern', () => ({ exclude: /\/OTHER\//i })],
    ['an excluded glob', () => ({ exclude: ['**/other/**'] })],
  ])('other JSX stays with its framework, by %s', async (_, options) => {
    const config = (root: string) => ({ ...otherFramework, plugins: [vueJsx(options(root))] })
    for (const { ours, theirs } of await loadBothWays(MIXED, config)) {
      expect(ours).toMatchObject({ __v_isVNode: true, props: { id: 1 } })
      expect(theirs).toBe('other p')
    }
  })

  test("the user's esbuild options apply to all files", async () => {
    const modules = await loadBothWays(MIXED, () => ({
      esbuild: {
        jsx: 'transform',
        jsxFactory: 'other',
        jsxDev: false,
        jsxInject: 'export const injected = 1',
      },
      plugins: [vueJsx({ exclude: '**/other/**' })],
    }))
    for (const { ours, theirs } of modules) expect([ours.type, theirs]).toEqual(['p', 'other p'])
    const server = await serveWith(vite, MIXED, {
      esbuild: { jsxInject: 'export const injected = 1' },
      plugins: [vueJsx()],
    })
    expect((await server.ssrLoadModule('/vue/a.tsx')).injected).toBe(1)
  })

  test('two instances share the files', async () => {
    const modules = await loadBothWays(MIXED, () => ({
      plugins: [vueJsx({ exclude: /other/ }), vueJsx({ include: /other/, pragma: 'other' })],
    }))
    for (const { ours, theirs } of modules) expect([ours.type, theirs]).toEqual(['p', 'other p'])
  })
})
