import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { rspack } from '@rspack/core'
import { describe, expect, test } from 'vitest'
import { VueLoaderPlugin } from 'vue-loader'
import webpack from 'webpack'
import forRspack from '../../src/entries/rspack.ts'
import forWebpack from '../../src/entries/webpack.ts'
import { createProject } from '../support/project.ts'
import { nodeRequire } from '../support/runtime.ts'
import { bundle, BUNDLERS, webpackLike } from './run-bundlers.ts'

const FILES = {
  'main.js': `export { default as A } from './A.jsx'\nexport { default as B } from './B.jsx'`,
  'A.jsx': `import './a.scss?scoped'\nimport './shared.css?scoped'\nexport default () => <p />`,
  'B.jsx': `import './shared.css?scoped'\nimport './global.css'\nexport default () => <p />`,
  'a.scss': `@use './theme' as *;\n.a { &-b { top: $gap; background: url('./dot.svg') } }`,
  '_theme.scss': '$gap: 1px;',
  'dot.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
  'shared.css': `@import url(parts/base.css);\n.shared { top: GAP }`,
  'parts/base.css': `@import "./deeper.css" screen;\n.base { top: GAP }`,
  'parts/deeper.css': '.deeper { top: GAP }',
  'global.css': '.global { top: GAP }',
  // It stands for postcss-loader.
  'gap-loader.cjs': `module.exports = function (css) { return css.replace('GAP', this.getOptions().gap) }`,
  'package.json': '{ "sideEffects": ["*.css", "*.scss"] }',
}

const withRules = (bundler: any, plugin: any, use: unknown[], more: any = {}) =>
  webpackLike(bundler, plugin, {
    target: 'web',
    devtool: false,
    output: { publicPath: '/' },
    plugins: [plugin(), ...(more.plugins ?? [])],
    ...(use.length === 0 && { experiments: { css: true } }),
    module: {
      rules: [
        {
          test: /\.s?css$/,
          use: [...use, './gap-loader.cjs?{"gap":"2px"}'],
          ...(use.length === 0 && { type: 'css/auto' }),
        },
        { test: /\.scss$/, loader: 'sass-loader' },
        ...(more.rules ?? []),
      ],
    },
  })

const cssLoader = { loader: 'css-loader', options: { importLoaders: 1 } }
const { CssExtractRspackPlugin: Extract } = rspack
const SETUPS = {
  'webpack with style-loader': withRules(webpack, forWebpack, ['style-loader', cssLoader]),
  'webpack with options as a query': withRules(webpack, forWebpack, [
    'style-loader',
    'css-loader?importLoaders=1',
  ]),
  'webpack with its own CSS': withRules(webpack, forWebpack, []),
  'Rspack with style-loader': withRules(rspack, forRspack, ['style-loader', cssLoader]),
  'Rspack with extracted CSS': withRules(rspack, forRspack, [Extract.loader, cssLoader], {
    plugins: [new Extract()],
  }),
  'Rspack with its own CSS': withRules(rspack, forRspack, []),
}

test.each(Object.entries(SETUPS))('%s scopes each copy of a sheet', async (_, build) => {
  const { folder } = createProject(FILES)
  expect(await build(folder, './main.js', {})).toEqual({ errors: [], warnings: [] })
  const read = (ending: RegExp) =>
    readdirSync(join(folder, 'dist'))
      .filter((name) => ending.test(name))
      .map((name) => readFileSync(join(folder, 'dist', name), 'utf8'))
      .join('')
  const output = read(/\.(css|js)$/)
  const [a, b] = [...read(/\.js$/).matchAll(/\(vnode, "(data-v-\w+)"/g)].map((match) => match[1])
  expect(a).not.toBe(b)
  const rules = [...output.matchAll(/(\.[\w-]+(?:\[data-v-\w+\])?) ?\{(?:\s|\\n)*top: ?(\w+)/g)]
  expect(new Set(rules.map(([, selector, top]) => `${selector} ${top}`))).toEqual(
    new Set([
      `.a-b[${a}] 1px`,
      ...['shared', 'base', 'deeper'].flatMap((name) => [a, b].map((id) => `.${name}[${id}] 2px`)),
      '.global 2px',
    ]),
  )
  expect(read(/\.svg$/)).toBe(FILES['dot.svg'])
  expect(output).not.toContain(folder)
})

test("a .vue file's own scoped sheet is left to vue-loader", async () => {
  const build = withRules(webpack, forWebpack, ['style-loader', 'css-loader'], {
    rules: [{ test: /\.vue$/, loader: 'vue-loader' }],
    plugins: [new VueLoaderPlugin()],
  })
  const { errors, read } = await bundle(build, {
    'C.vue': `<script>export { default } from './A.jsx'</script><style scoped src="./global.css"></style>`,
    ...FILES,
  })
  expect(errors).toEqual([])
  expect(read()).toMatch(/\.global\[data-v-\w+\] /)
  expect(read()).toMatch(/\.shared\[data-v-\w+\] /)
})

test('a server build under Rsbuild, which drops the sheets, gives the scope', async () => {
  const { errors, load } = await bundle(BUNDLERS.rsbuild!, {
    'A.jsx': `import './a.css?scoped'\nexport default () => <p />`,
    'a.css': 'p { top: 0 }',
  })
  expect(errors).toEqual([])
  const app = nodeRequire('vue').createSSRApp(load().default)
  expect(await nodeRequire('vue/server-renderer').renderToString(app)).toMatch(/^<p data-v-\w{8}>/)
})

describe.each(['webpack with style-loader', 'Rspack with its own CSS'] as const)('%s', (name) => {
  test.each([
    ['main.js', `import './global.css?scoped'`, 'nothing gives it a scope'],
    ['shared.css', 'p { color: v-bind(ink) }', 'v-bind() in CSS'],
  ])('refuses %s with %s', async (file, text, reason) => {
    const { folder } = createProject({ ...FILES, [file]: text })
    expect((await SETUPS[name](folder, './main.js', {})).errors[0]).toContain(reason)
  })
})

test('another loader than css-loader is refused', async () => {
  const { folder } = createProject(FILES)
  writeFileSync(
    join(folder, 'text.cjs'),
    'module.exports = (css) => "export default " + JSON.stringify(css)',
  )
  const { errors } = await withRules(webpack, forWebpack, ['./text.cjs'])(folder, './main.js', {})
  expect(errors[0]).toContain('needs css-loader')
})

describe.each(['esbuild', 'rollup', 'rolldown'])('%s refuses a scoped sheet', (name) => {
  test.each([
    ['main.jsx', `import './a.css?scoped'\nexport default () => <p />`],
    ['main.jsx', `import('./a.css?scoped')`],
    ['main.js', `import './a.css?scoped'`],
  ])('in %s: %s', async (file, text) => {
    const { errors } = await bundle(BUNDLERS[name]!, { [file]: text, 'a.css': '' })
    expect(errors[0]).toContain('[SCOPED_STYLE_UNSUPPORTED]')
  })
})
