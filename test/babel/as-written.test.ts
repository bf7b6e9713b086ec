// @vitest-environment jsdom
import { parse } from '@babel/parser'
import { describe, expect, test, vi } from 'vitest'
import plugin from '../../src/index.ts'
import { babel } from '../support/hosts.ts'
import { runProgram } from '../support/runtime.ts'
import { samplesIn } from '../support/samples.ts'
import { shareOf } from '../support/effort.ts'

vi.spyOn(console, 'warn').mockImplementation(() => {})

const ES5 = ['@babel/preset-env', { targets: 'ie 11', modules: 'commonjs' }]
const ISTANBUL = ['istanbul', { exclude: [], extension: ['.jsx', '.tsx'] }]
const COMMONJS = '@babel/plugin-transform-modules-commonjs'

const beside =
  (plugins: any[], presets: any[], later: any[] = []) =>
  (source: string, options = {}, filename = 'a.jsx') =>
    babel(source, {
      filename,
      plugins: [...plugins, [plugin, options], ...later],
      presets: [...presets, '@babel/preset-typescript'],
    }).code!
const setups = {
  ES5: beside([], [ES5]),
  istanbul: beside([ISTANBUL, COMMONJS], []),
  // The order of babel-jest.
  'ES5 and istanbul': beside([], [ES5], [ISTANBUL]),
}

const samples = shareOf([...samplesIn('fixtures'), ...samplesIn('test/cases')])

/** The optimiser trusts no code that it has not seen, such as a counter, so these get fewer hints. */
const FEWER_HINTS = {
  ES5: /branches-lists-and-helpers/,
  istanbul:
    /branches-lists-and-helpers|computed-in-slots|handlers-and-slots|template-rules|only-rows-whose|composable-are-skipped/,
}
const HINT_ASSERTIONS = /^.*(dynamicChildren|dynamicProps|(deepE|e)qual\(renders).*$/gm

describe.each(Object.keys(setups) as (keyof typeof setups)[])('under %s', (setup) => {
  test.each(samples)('$name', async ({ source, options, path, error, modes }) => {
    if (FEWER_HINTS[setup === 'ES5' ? setup : 'istanbul'].test(path))
      source = source.replace(HINT_ASSERTIONS, '')
    for (const optimize of modes?.slice(0, 2) ?? [false, true]) {
      const compile = () => setups[setup](source, { optimize, ...options }, path)
      if (error) {
        expect(compile).toThrow(error)
        continue
      }
      const code = compile()
      if (setup !== 'istanbul') {
        expect(JSON.stringify(parse(code))).not.toMatch(
          /"type":"(Arrow|Spread|Import|Template|JSX)|"kind":"(let|const)"/,
        )
      }
      await runProgram(code)
    }
  })
})

/** The body of a render function, and what it shows. */
const FORMS: [body: string, html: string][] = [
  ['return <Never>{`Hi ${nobody.name}`}</Never>', '-'],
  ['return <Never>{[...nobody.tags]}</Never>', '-'],
  ['return <Never>{String.raw`${nobody.name}`}</Never>', '-'],
  ['return <Never>{nobody.age ** 2}</Never>', '-'],
  ['return <Never>{typeof nobody.age}</Never>', '-'],
  ['return <Never>{new Date(...nobody.born)}</Never>', '-'],
  ['return <p>{[1].map(() => <Never>{`${nobody.name}`}</Never>)}</p>', '<p>-</p>'],
  ['return <p {...{ id: (<Never>{`${nobody.name}`}</Never>).key }} />', '<p></p>'],
  ['const name = "default"; return <Box v-slots:x={null}>{{ [name]() { return "a" } }}</Box>', 'a'],
  ['const rest = { default: () => "a" }; return <Box> {{ ...rest }} </Box>', 'a'],
  ['return <b v-for={x in nobody ?? [1]}>{x}</b>', '<b>1</b>'],
  ['return <b v-for={x in nobody?.tags || [1]}>{x}</b>', '<b>1</b>'],
  ['return <b v-for={(x, i) in nobody && 1 ? [] : [1]}>{x}{i}</b>', '<b>10</b>'],
  ['return <b v-for={[x = 1, ...y] in [[undefined, 2]]}>{x}{y}</b>', '<b>12</b>'],
  ['return <b v-for={({ x = 1, ...y } = {}) in [undefined]}>{x}</b>', '<b>1</b>'],
  ['const x = 0; return <b v-for={[x = 1] in [[]]}>{x}</b>', '<b>1</b>'],
  ['const x = 0; return <Box v-slot={({ x = 1 } = {})}>{x}</Box>', '1'],
  ['const x = 0; return <b v-for={(x = 1) in [undefined]}>{x}</b>', '<b>1</b>'],
  ['const x = 0; { const x = 2; return <b v-for={{ x } in [{ x: 1 }]}>{x}</b> }', '<b>1</b>'],
  ['return <Box>{nobody ? null : { default: () => "a" }}</Box>', 'a'],
  ['return <Box>{nobody ?? (() => "a")}</Box>', 'a'],
  ['return <Never>{nobody?.name ?? nobody.name}</Never>', '-'],
  ['return <Never>{{ default: async () => nobody.name }}</Never>', '-'],
  ['return <p v-show={[...[]].length} />', '<p style="display: none;"></p>'],
  [
    'const vId = (el, { arg }) => (el.id = arg); return <p v-id={[1, `a${1}`]} />',
    '<p id="a1"></p>',
  ],
  ['const F = Vue.Fragment; return <F>a</F>', 'a'],
  ['return <Box v-slot={({ x = 1 } = {})}>{x}</Box>', '1'],
  ['let a = <b />; [a] = [<Box>{a}{1}</Box>]; return a', '<b></b>1'],
  ['let a = <b />; a &&= <Box>{a}{1}</Box>; return a', '<b></b>1'],
  [
    'class A { get #a() { return nobody.name } b() { return <Never>{this.#a}</Never> } } return new A().b()',
    '-',
  ],
  [
    'class A { #a = "a"; b() { return <input v-model={this.#a} /> } } return new A().b()',
    '<input>',
  ],
  ['const slots = 1; { const slots = { a: () => "a" }; return <Box>{slots.a}</Box> }', 'a'],
  [
    'return <p>{(() => { const all = []; for (let i = 0; i < 2; i++) all.push(<Box>{i}.</Box>); return all })()}</p>',
    '<p>0.1.</p>',
  ],
]

describe.each(Object.entries(setups))('under %s', (_, compile) => {
  test.each(shareOf(FORMS))('%s', async (body, html) => {
    const source = `const nobody = null
      const Never = () => '-'
      const Box = (_, { slots }) => slots.default()
      export default () => mount({ render() { ${body} } }).html()`
    for (const optimize of [false, true]) {
      expect(await runProgram(compile(source, { optimize }))).toBe(html)
    }
  })
})

test.each([false, true])('coverage counts what is in JSX, optimize: %s', async (optimize) => {
  const source = `const none = null
    export default () => mount(() => (
      <p onClick={() => none}><b v-for={x in none ?? [1, 2, 3]}>{x > 1 ? <i /> : 'a'}</b></p>
    )).html()`
  await runProgram(setups.istanbul(source, { optimize }, `counted-${optimize}.jsx`))
  const [, { b, f }] = Object.entries<any>((globalThis as any).__coverage__).find(([path]) =>
    path.endsWith(`counted-${optimize}.jsx`),
  )!
  expect(Object.values(b)).toEqual([
    [1, 1],
    [2, 1],
  ])
  expect(Object.values(f)).toEqual([1, 1, 0])
})

test('JSX visitors see each element once and in order, and others each expression once', () => {
  const seen: string[] = []
  const watch = () => ({
    visitor: {
      JSXOpeningElement: ({ node }: any) => void seen.push(node.name.name),
      NumericLiteral: ({ node }: any) => void (node.value > 0 && seen.push(node.value)),
    },
  })
  babel('for (;;) <a>{f(() => <b>{g(<i />, 1)}</b>)}</a>; <p>{f(<q />, 2)}</p>', {
    plugins: [[plugin, {}, 'one'], [plugin, {}, 'two'], watch],
    presets: [ES5],
  })
  expect(seen).toEqual(['a', 'b', 'i', 1, 'p', 'q', 2])
})

test.each(['before', 'after'])('imports that only JSX uses survive coverage listed %s', (order) => {
  const { code } = babel("import { vPin, widget, unused } from 'a'\n;<widget v-pin />", {
    filename: 'a.tsx',
    plugins: order === 'before' ? [ISTANBUL, plugin] : [plugin, ISTANBUL],
    presets: ['@babel/preset-typescript'],
  })
  expect(code).toContain("import { vPin, widget } from 'a'")
  expect(code).not.toContain('[vPin, widget]')
})
