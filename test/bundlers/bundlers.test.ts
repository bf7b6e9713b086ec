import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import { rspack } from '@rspack/core'
import { rollup } from 'rollup'
import { describe, expect, test } from 'vitest'
import webpack from 'webpack'
import forRollup from '../../src/entries/rollup.ts'
import forRspack from '../../src/entries/rspack.ts'
import forWebpack from '../../src/entries/webpack.ts'
import { nodeRequire } from '../support/runtime.ts'
import { bundle, BUNDLERS, webpackLike } from './run-bundlers.ts'

const render = (component: unknown) =>
  nodeRequire('vue/server-renderer')
    .renderToString(nodeRequire('vue').createSSRApp(component))
    .then((html: string) => html.replace(/<!--.*?-->/g, ''))

const APP = {
  'main.tsx': `import { Card, vPin } from './Card.tsx'
enum Size { Small = 's' }
export const App = () => (
  <Card size={Size.Small as string}>
    <i v-for={n in 2} v-pin>{n}</i>
    <b>{String(globalThis.landmark ?? 'end')}</b>
  </Card>
)`,
  'Card.tsx': `import { defineComponent } from 'vue'
import type { Props } from './props.ts'
export const vPin = { getSSRProps: () => ({ id: 'pin' }) }
export const Card = defineComponent((props: Props, { slots }) => () => (
  <p class={props.size}><u>{props.size}</u>{slots.default?.()}</p>
))
export const Unused = defineComponent(() => () => <p>never imported</p>)`,
  'props.ts': 'export interface Props { size: string }',
}
const HTML = '<p class="s"><u>s</u><i id="pin">1</i><i id="pin">2</i><b>end</b></p>'

describe.each(Object.entries(BUNDLERS))('%s', (name, build) => {
  test('a TSX app runs, and its map leads to the source', async () => {
    const built = await bundle(build, APP, { optimize: true, resolveType: true })
    expect([...built.errors, ...built.warnings]).toEqual([])
    expect(await render(built.load().App)).toBe(HTML)
    expect(built.read()).not.toMatch(/babel-plugin-vue3-jsx|server-renderer|__webpack_module__/)
    // The others leave that to their minifier.
    if (!/pack|rsbuild/.test(name)) expect(built.read()).not.toContain('never imported')

    const before = built.read().split('globalThis.landmark')[0]!.split('\n')
    const map = new TraceMap(built.read('main.js.map'))
    const found = originalPositionFor(map, { line: before.length, column: before.at(-1)!.length })
    expect(found).toMatchObject({
      source: expect.stringMatching(/main\.tsx$/),
      line: 6,
      column: 15,
    })
    expect(map.sourcesContent).toContain(APP['main.tsx'])
  })

  test('ssr gives the same HTML from strings', async () => {
    const built = await bundle(build, APP, { optimize: true, resolveType: true, ssr: true })
    expect(built.read()).toContain('server-renderer')
    expect(await render(built.load().App)).toBe(HTML)
  })

  test('an error has its file, its line and a frame', async () => {
    const { errors } = await bundle(build, { 'main.tsx': '\nexport default <p é v-show />' })
    expect(errors).toHaveLength(1)
    expect(errors[0]).toContain('[DIRECTIVE_NEEDS_VALUE]')
    expect(errors[0]).toMatch(/main\.tsx(:2|.*\(2:20\))/)
    expect(errors[0]).toMatch(/2 [|│] export default <p é v-show \/>\n.*[|╵] {21}[\^~]/)
    // Rolldown prints a stack for every error of a plugin.
    if (name !== 'rolldown') expect(errors[0]).not.toMatch(/^\W+at /m)
  })

  test('so has a warning, and an unknown option gives one', async () => {
    const files = { 'main.jsx': '\nexport default <p id="a" id="b" />' }
    const { errors, warnings } = await bundle(build, files, { optimise: true })
    expect(errors).toEqual([])
    expect(warnings).toHaveLength(2)
    expect(warnings.join()).toMatch(/\[DUPLICATE_ATTRIBUTE\][^]*2 [|│] export default/)
    expect(warnings.join()).toMatch(/\[UNKNOWN_OPTION\].*optimize/)
  })

  test('include and exclude choose the files', async () => {
    const files = {
      'main.js': `export * from './other.js'\nexport const ours = <p id="a" />`,
      // We would refuse this pragma.
      'other.js': `/** @jsx 1 */\nexport const other = 'left alone'`,
    }
    const include = '**/*.js'
    expect((await bundle(build, files, { include })).errors.join()).toContain('[INVALID_PRAGMA]')
    const { errors, load } = await bundle(build, files, { include, exclude: /other/ })
    expect(errors).toEqual([])
    expect(load()).toMatchObject({ ours: { props: { id: 'a' } }, other: 'left alone' })
  })

  // In esbuild, only one plugin gets to load a file.
  test.skipIf(name === 'esbuild')('a single-file component may hold JSX', async () => {
    const files = {
      'main.js': `export { default as App } from './App.vue'`,
      'App.vue': `<script setup lang="tsx">
const Row = (props: { n: number }) => <b v-if={props.n > 1}>{props.n}</b>
</script>
<template><p><Row :n="1" /><Row :n="2" /></p></template>`,
    }
    const { errors, load } = await bundle(build, files)
    expect(errors).toEqual([])
    expect(await render(load().App)).toBe('<p><b>2</b></p>')
  })
})

describe.each([
  ['webpack', webpack, forWebpack],
  ['rspack', rspack, forRspack],
])('%s', (_, create, plugin) => {
  const files = {
    'main.jsx': `import { B } from './B.jsx'\nglobalThis.built = () => <B>{'A'.toLowerCase()}</B>`,
    'B.jsx': `const I = (_, { slots }) => <i>{slots.default()}</i>
export const B = (_, { slots }) => <I>{slots.default()}</I>`,
  }

  test('the files of an application share the runtime, and those of a library do not', async () => {
    const copies = async (library: object | undefined) => {
      const build = webpackLike(create, plugin, { output: { library } })
      const { read, load } = await bundle(build, files)
      load()
      expect(await render((globalThis as any).built)).toBe('<i>a</i>')
      return read().match(/function \w*asSlots\(/g)!.length
    }
    expect([await copies(undefined), await copies({ type: 'commonjs2' })]).toEqual([1, 2])
  })

  test('a function for externals does not take the runtime', async () => {
    const externals = async ({ request }: any) => (/^\.|main/.test(request) ? undefined : request)
    const build = webpackLike(create, plugin, { externals, output: { library: undefined } })
    const requests = (await bundle(build, files)).read().match(/require\(".*"\)/g)
    expect(requests).toEqual(['require("vue")'])
  })

  test('a browser gets no server build', async () => {
    const build = webpackLike(create, plugin, { target: 'web' })
    const { read } = await bundle(build, APP, { optimize: true, ssr: true })
    expect(read()).not.toContain('server-renderer')
  })

  test('CommonJS stays CommonJS, and a file imported as text stays text', async () => {
    const { load } = await bundle(webpackLike(create, plugin), {
      'main.jsx': `module.exports = { view: <p id="a" />, text: require('./shown.jsx?text') }`,
      'package.json': '{}',
      'shown.jsx': '<b />',
    })
    expect(load()).toMatchObject({ view: { props: { id: 'a' } }, text: '<b />' })
  })
})

describe('beside a ts-loader that checks types', () => {
  const build = webpackLike(webpack, forWebpack, {
    module: {
      rules: [
        { test: /\.vue$/, use: 'vue-loader' },
        {
          test: /\.tsx$/,
          use: [{ loader: 'swc-loader', options: { jsc: { target: 'es2022' } } }, 'ts-loader'],
        },
      ],
    },
  })
  const compilerOptions = {
    strict: true,
    jsx: 'preserve',
    jsxImportSource: 'vue',
    module: 'preserve',
    skipLibCheck: true,
    types: [],
    rootDir: '.',
  }
  const project = (attribute: string) => ({
    'main.tsx': `import { defineComponent } from 'vue'
export const App = defineComponent(() => () => <p ${attribute} onClick={() => {}} v-show={false} />)`,
    'tsconfig.json': JSON.stringify({ compilerOptions }),
  })

  test('it checks the JSX as written', async () => {
    const { errors, load } = await bundle(build, project('id="a"'), { optimize: true })
    expect(errors).toEqual([])
    expect(await render(load().App)).toBe('<p id="a" style="display:none;"></p>')
    expect((await bundle(build, project('id={1}'))).errors.join()).toContain('TS2322')
  })

  test('resolveType, which would find no types, is refused', async () => {
    await expect(bundle(build, project(''), { resolveType: true })).rejects.toThrow(/transpileOnly/)
  })
})

test('resolveType is refused beside the Rollup plugin that strips types as it loads', async () => {
  const plugins = [forRollup({ resolveType: true }), { name: 'typescript' }]
  await expect(rollup({ input: 'none', plugins })).rejects.toThrow(/rollup-plugin-esbuild/)
})

test('esbuild gets a file that is imported as text as it is', async () => {
  const { load } = await bundle(BUNDLERS.esbuild!, {
    'main.js': `export { default as text } from './shown.jsx' with { type: 'text' }`,
    'shown.jsx': '<b />',
  })
  expect(load().text).toBe('<b />')
})
