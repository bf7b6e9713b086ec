// @vitest-environment jsdom
import { describe, expect, test, vi } from 'vitest'
import { MAX_DEPTH } from '../../src/core/catalogue.ts'
import plugin from '../../src/index.ts'
import { babel, eachHost } from '../support/hosts.ts'
import { runProgram } from '../support/runtime.ts'

vi.spyOn(console, 'warn').mockImplementation(() => {})

const ES5 = ['@babel/preset-env', { targets: 'ie 11', modules: 'commonjs' }]
const toES5 = (source: string, options = {}, filename = 'a.jsx') =>
  babel(source, {
    filename,
    plugins: [[plugin, options]],
    presets: [ES5, '@babel/preset-typescript'],
  }).code!

test('in ES5, each turn of a loop, `this` and renamed variables stay right', async () => {
  const source = `const Box = (_, { slots }) => slots.default()
    export default () => mount({
      data: () => ({ word: 'w' }),
      computed: { Inner: () => Box },
      render() {
        const nodes = [1].map(() => <this.Inner>{this.word}</this.Inner>)
        for (let i = 0; i < 2; i++) { const twice = i * 2; nodes.push(<Box>{i}:{twice} </Box>) }
        { const vPin = (el) => (el.id = 'a'); const item = () => 'A'; nodes.push(<p v-pin><item /></p>) }
        { const vPin = (el) => (el.id = 'b'); const item = () => 'B'; nodes.push(<p v-pin><item /></p>) }
        return nodes
      },
    }).html()`
  expect(await runProgram(toES5(source))).toBe('w0:0 1:2 <p id="a">A</p><p id="b">B</p>')
})

test.each(['before', 'after'])(
  'imports that only JSX uses survive TypeScript listed %s',
  (order) => {
    const source =
      "import { widget, vPin, h, key, Tag, unused, button } from 'a'\n;<widget v-pin v-model:$key$={a.b}><Tag /><button /></widget>"
    const plugins = [
      ['@babel/plugin-transform-typescript', { isTSX: true }],
      [plugin, { pragma: 'h' }],
    ]
    const { code } = babel(source, { plugins: order === 'before' ? plugins : plugins.reverse() })
    expect(code).toContain("import { widget, vPin, h, key, Tag } from 'a'")
  },
)

test.each([false, true])(
  'another plugin edits attributes first, once, optimize: %s',
  (optimize) => {
    const addId = ({ types }: any) => ({
      visitor: {
        JSXOpeningElement: ({ node }: any) =>
          void node.attributes.push(
            types.jsxAttribute(types.jsxIdentifier('id'), types.stringLiteral('x')),
          ),
      },
    })
    const { code, metadata } = babel(
      'export const A = () => <p a={b}><b c={d} />{list.map(() => <i e={f} />)}</p>',
      { plugins: [[plugin, { optimize }], addId] },
    )
    expect(code!.match(/id: "x"/g)).toHaveLength(3)
    expect(metadata).toEqual({ vueJsxWarnings: [] })
  },
)

test('it can be listed twice, beside the syntax plugin, for a script', async () => {
  const plugins = [
    '@babel/plugin-syntax-jsx',
    [plugin, {}, 'one'],
    [plugin, { optimize: true }, 'two'],
  ]
  const { code } = babel('exports.default = () => mount(() => <p>{<b />}</p>).html()', {
    plugins,
    sourceType: 'script',
  })
  expect(await runProgram(code!)).toBe('<p><b></b></p>')
})

test('a .ts file keeps its angle-bracket casts', () => {
  expect(
    babel('<T>a', { filename: 'a.ts', plugins: [plugin], presets: ['@babel/preset-typescript'] })
      .code,
  ).toBe('a;')
})

test.each([
  ['<A>', '</A>'],
  ['<A>{n && ', '}</A>'],
  ['<A v-for={n in [n + 1]}>', '</A>'],
])('the deepest %s can be traversed and printed, and runs', async (open, close) => {
  const levels = MAX_DEPTH - 1
  const source = `const A = () => null
    const down = (node) => (node.type === 'b' ? node : down((node.children.default?.() ?? node.children)[0]))
    export default (n = 1) => down(${open.repeat(levels)}<b id={n} />${close.repeat(levels)}).props.id`
  const { code } = babel(source, {
    sourceMaps: true,
    plugins: [plugin, '@babel/plugin-transform-modules-commonjs'],
  })
  expect(await runProgram(code!)).toBe(open.includes('v-for') ? MAX_DEPTH : 1)
})

describe.each(eachHost)('%s host', (_, host) => {
  test('comments that tools read survive', () => {
    const { code } = host(
      '<A a={() => import(/* webpackChunkName: "a" */ "a")} b={/* @__PURE__ */ b()} />',
    )
    expect(code).toMatch(/webpackChunkName: "a"[^]*@__PURE__ \*\/ ?b\(\)/)
  })

  test("Vue's calls are marked pure at the top level, and a custom factory's are not", () => {
    expect(host('() => <p><b /></p>').code).not.toContain('PURE')
    expect(host('<p><b /></p>').code.match(/#__PURE__\*\/_createVNode/g)).toHaveLength(2)
    expect(host('<p />', { pragma: 'h' }).code).not.toContain('PURE')
  })
})
