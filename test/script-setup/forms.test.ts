// @vitest-environment jsdom
// What a setup function can do that a .vue file has no form for.
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import { describe, expect, test } from 'vitest'
import plugin from '../../src/index.ts'
import { babel, eachHost, toCommonJS } from '../support/hosts.ts'
import { runMounting } from '../support/mount.ts'
import { builds, evaluate, loadVue } from '../support/runtime.ts'
import { compileSFC } from '../support/sfc.ts'

const OPTIONS = { scriptSetup: true }
const PRELUDE = `import { defineComponent, watch as observe, ref } from 'vue'
const Box = (_, { slots }) => <div>{slots.default?.('s')}</div>
const Model = (_, { attrs }) => <i>{Object.keys(attrs)[0]}</i>\n`

/** A component, the props that it gets in turn, and what it shows for each. */
const FORMS: [name: string, source: string, props: object[], shown: string[]][] = [
  [
    'a prop as a tag',
    'export default defineComponent(({ as: Tag = "b", ui }) => () => <Tag><ui.icon>x</ui.icon></Tag>)',
    [{ ui: { icon: 'i' } }, { as: 'p', ui: { icon: 'u' } }],
    ['<b><i>x</i></b>', '<p><u>x</u></p>'],
  ],
  [
    'a prop named like an element',
    'export default defineComponent(({ label }) => () => <label>{label}</label>)',
    [{ label: 'a' }, { label: 'b' }],
    ['<label>a</label>', '<label>b</label>'],
  ],
  [
    'a prop named component',
    'export default defineComponent(({ component }) => () => <component is={component} />)',
    [{ component: 'b' }, { component: 'i' }],
    ['<b></b>', '<i></i>'],
  ],
  [
    'a lone child that is a slot, or is not',
    'export default defineComponent(({ item }) => () => <Box>{item}</Box>)',
    [{ item: (text: string) => `${text}!` }, { item: 'text' }],
    ['<div>s!</div>', '<div>text</div>'],
  ],
  [
    'a member of a lone child stays lazy',
    'export default defineComponent(({ user }) => () => <Model>{user.name}</Model>)',
    [{ user: null }],
    ['<i></i>'],
  ],
  [
    'a dynamic argument',
    'export default defineComponent(({ field }) => { const a = ref(); return () => <Model v-model:$field$={a.value} /> })',
    [{ field: 'x' }, { field: 'y' }],
    ['<i>x</i>', '<i>y</i>'],
  ],
  [
    "a model's argument in its array",
    'export default defineComponent(({ field }) => { const a = ref(); return () => <Model v-model={[a.value, field]} /> })',
    [{ field: 'x' }],
    ['<i>x</i>'],
  ],
  [
    'names of v-for and v-slot',
    'export default defineComponent(({ a, b }) => () => <Box v-slot={b}><b v-for={a in a}>{a}{b}</b></Box>)',
    [{ a: [1] }, { a: [2] }],
    ['<div><b>1s</b></div>', '<div><b>2s</b></div>'],
  ],
  [
    'keys that are no names',
    `export default defineComponent(({ 'first-name': name = '?', 'on:x': x }: { 'first-name'?: string; 'on:x'?: number }) => () => <b>{name}{x}</b>)`,
    [{}, { firstName: 'Ann', 'on:x': 1 }],
    ['<b>?</b>', '<b>Ann1</b>'],
  ],
  [
    'a rest before a body in parentheses',
    'export default defineComponent(({ a, ...rest }: { a: 1; b: 2 }) => ((() => <b>{rest.b}</b>)))',
    [
      { a: 1, b: 2 },
      { a: 1, b: 3 },
    ],
    ['<b>2</b>', '<b>3</b>'],
  ],
  [
    'a rest after a directive',
    `export default defineComponent(({ ...rest }: { b: 2 }) => { 'use no optimize'\n return () => <b>{rest.b}</b> })`,
    [{ b: 2 }, { b: 3 }],
    ['<b>2</b>', '<b>3</b>'],
  ],
  [
    'a component inside another',
    `const props = 'outer'
    export default defineComponent(({ a }) => {
      const Inner = defineComponent(({ b }) => () => <b>{a}{b}{props}</b>)
      return () => <Inner b={a + 1} />
    })`,
    [{ a: 1 }, { a: 2 }],
    ['<b>12outer</b>', '<b>23outer</b>'],
  ],
  [
    'an inner component that has props of its own',
    `export default defineComponent((props: { a: number }) => {
      const { a } = props
      const Inner = defineComponent(({ b }) => () => <b>{a}{b}</b>)
      return () => <Inner b={0} />
    })`,
    [{ a: 1 }, { a: 2 }],
    ['<b>10</b>', '<b>20</b>'],
  ],
  [
    'a named setup function',
    `function setup({ a = 1 }: { a?: number }) { return () => <b>{a}</b> }\nexport default defineComponent(setup)`,
    [{}, { a: 2 }],
    ['<b>1</b>', '<b>2</b>'],
  ],
  [
    'a literal constant as a default, and JSX',
    `export default defineComponent((props: { a?: number; icon?: object }) => {
      const SIZE = 4
      const { a = SIZE } = props, { icon = <i /> } = props as any
      return () => <b>{a}{icon}</b>
    })`,
    [{}, { a: 2, icon: ['!'] }],
    ['<b>4<i></i></b>', '<b>2!</b>'],
  ],
  [
    'declarations that two components share',
    `const props = { a: { type: Number } }
    const Other = defineComponent({ props, setup: ({ a = 1 }) => () => <i>{a}</i> })
    export default defineComponent({ props, setup: ({ a = 2 }) => () => <b>{a}<Other /></b> })`,
    [{}],
    ['<b>2<i>1</i></b>'],
  ],
  [
    'declarations by ExtractPropTypes',
    `const own = { 'a-b': Number }
    export default defineComponent(({ aB = 2 }: ExtractPropTypes<typeof own>) => () => <b>{aB}</b>)`,
    [{}, { aB: 3 }],
    ['<b>2</b>', '<b>3</b>'],
  ],
  [
    'a component that is given more members',
    `const Tabs = defineComponent(({ a = 1 }) => () => <b>{a}</b>)\nexport default Object.assign(Tabs, { Box })`,
    [{}, { a: 2 }],
    ['<b>1</b>', '<b>2</b>'],
  ],
  [
    'a function as default that is declared later',
    `const Own = defineComponent(({ show = late }) => () => <i>{show()}</i>, { props: { show: Function } })
    export default defineComponent(({ show = late }: { show?: () => 1 }) => () => <b>{show()}<Own /></b>)
    const late = () => 1`,
    [{}, { show: () => 2 }],
    ['<b>1<i>1</i></b>', '<b>2<i>1</i></b>'],
  ],
  [
    'destructuring in the render function',
    'export default defineComponent((props: { a?: number }) => () => { let { a = 1 } = props; a++; return <b>{a}</b> })',
    [{}, { a: 2 }],
    ['<b>2</b>', '<b>3</b>'],
  ],
  [
    'a statement that ends the one before',
    'export default defineComponent((props: { a: number }) => {\nString(1)\nconst { a } = props;\n[1].map(String)\nreturn () => <b>{a}</b> })',
    [{ a: 1 }, { a: 2 }],
    ['<b>1</b>', '<b>2</b>'],
  ],
]

const REFUSED: [source: string, code: string][] = [
  ['defineComponent(({ a }) => () => <input v-model={a} />)', 'PROP_ASSIGNED'],
  ['defineComponent(({ a }) => { [a] = [1] })', 'PROP_ASSIGNED'],
  ['defineComponent(({ a }) => { ({ a } = {}) })', 'PROP_ASSIGNED'],
  ['defineComponent(({ a }) => { if (a) { var a = 0 } })', 'PROP_ASSIGNED'],
  ['defineComponent(({ a }) => { for (a of []); })', 'PROP_ASSIGNED'],
  ['defineComponent((props: { a: 1 }) => { props.a++ })', 'PROP_ASSIGNED'],
  ['defineComponent(({ a, ...rest }) => { rest.b = 1 })', 'PROP_ASSIGNED'],
  ['defineComponent(({ a }) => { observe(a, () => {}) })', 'PROP_NOT_GETTER'],
  ['defineComponent(({ a }) => { watch(a, () => {}) })', 'PROP_NOT_GETTER'],
  ['defineComponent(({ vPin }) => () => <p v-pin />)', 'PROPS_PATTERN'],
  ['defineComponent(({ "a:b": A }) => () => <A />)', 'PROPS_PATTERN'],
  ['defineComponent((props) => { const { a = 1 } = props, { a: b = 2 } = props })', 'PROP_DEFAULT'],
  ['defineComponent(async (props) => { const { a = await 1 } = props })', 'PROP_DEFAULT'],
  ['defineComponent({ mixins: [base], setup({ a = 1 }) {} })', 'PROP_DEFAULT'],
  ['defineComponent(({ a = 1 }) => {}, options)', 'PROP_DEFAULT'],
  ['const A = defineComponent(({ a = 1 }) => {}); A.props = ["a"]', 'PROP_DEFAULT'],
  ['export const setup = ({ a = 1 }) => {}; defineComponent(setup)', 'PROP_DEFAULT'],
]

describe.each(eachHost)('%s host', (_, host) => {
  test.each(FORMS)('%s', async (_, source, steps, shown) => {
    const vue = loadVue()
    for (const optimize of [false, true, 'template']) {
      const { code } = host(PRELUDE + source, { ...OPTIONS, optimize }, 'a.tsx')
      const component = evaluate(toCommonJS(code, 'a.tsx'), vue).default
      await runMounting(vue, async (mount) => {
        const props = vue.shallowRef(steps[0])
        const { html } = mount(() => vue.h(component, props.value))
        const seen = []
        for (props.value of steps) seen.push(await vue.nextTick().then(html))
        expect(seen, code).toEqual(shown)
      })
    }
  })

  test.each(REFUSED)('%s is %s', (source, code) => {
    expect(() => host(PRELUDE + source, OPTIONS, 'a.tsx')).toThrow(new RegExp(`${code}[^]*> 4 \\|`))
  })

  test.each([
    [
      'a plugin of a bundler',
      'export default { name: "a", async setup({ onLoad }) { await onLoad() } }',
    ],
    [
      'a function of another name',
      'export const A = define(async ({ a }) => { await a; return () => <p>{a}</p> })',
    ],
    ['a functional component', 'export const A = ({ a = 1 }) => <p>{a}</p>'],
    [
      'the script of a .vue file',
      compileSFC('const { a } = defineProps(["a"]); await f(a)', '<p />'),
    ],
  ])('%s stays as it is', (_, source) => {
    expect(host(source, OPTIONS).code).toBe(host(source).code)
  })

  test('two instances that wait at once each get their own back, in a catch too', async () => {
    const source = `import { defineComponent, getCurrentInstance } from 'vue'
    export default defineComponent(async ({ id }) => {
      const seen = []
      try { await Promise.reject(id) } catch (error) { seen.push(error, getCurrentInstance().props.id) }
      await { then: (resolve) => resolve() }
      seen.push(getCurrentInstance().props.id)
      return () => <b>{seen.join('')}</b>
    })`
    for (const build of builds) {
      const vue = loadVue(build)
      const Late = evaluate(toCommonJS(host(source, OPTIONS).code), vue).default
      const pair = () => vue.h('p', [vue.h(Late, { id: 1 }), vue.h(Late, { id: 2 })])
      await runMounting(vue, async (mount) => {
        let view: any
        await new Promise(
          (onResolve) => (view = mount(() => vue.h(vue.Suspense, { onResolve }, pair))),
        )
        expect(view.html()).toBe('<p><b>111</b><b>222</b></p>')
      })
    }
  })

  test('without the option, props freeze as before', () => {
    const source = 'defineComponent(async ({ a = 1 }: { a?: 1 }) => { await a; return () => a })'
    expect(host(source, { resolveType: true }, 'a.tsx').code).toMatch(/a = 1[^]*await a/)
  })

  const PLACED = `import { defineComponent } from 'vue'
export default defineComponent(async ({
  first, second = [
    fallback,
  ],
}: { first: 1; second?: 2[] }) => {
  await load(first); return () => <p title={first} id="a" id="b">{second.at(third)}</p>
})
after()`
  const positionOf = (text: string, needle: string) => {
    const lines = text.slice(0, text.indexOf(needle)).split('\n')
    return { line: lines.length, column: lines.at(-1)!.length }
  }

  test('maps and messages lead to the source as it was written', () => {
    const { code, map, warnings } = host(PLACED, OPTIONS, 'a.tsx')
    expect(map.sourcesContent).toEqual([PLACED])
    const pairs = [
      ['props.second', 'second.at'],
      ...['fallback', 'load', 'third', 'after'].map((it) => [it, it]),
    ]
    for (const [generated, written] of pairs) {
      expect(originalPositionFor(new TraceMap(map), positionOf(code, generated!))).toMatchObject(
        positionOf(PLACED, written!),
      )
    }
    const frame = expect.stringContaining('title={first}')
    expect(warnings).toMatchObject([{ ...positionOf(PLACED, 'id="b"'), frame }])
  })

  test('the optimiser sees a destructured prop as it sees props.name', () => {
    const compile = (param: string, read: string) =>
      host(
        `defineComponent((${param}: { a: 1 }) => () => <Card>a: {${read}}</Card>)`,
        { ...OPTIONS, optimize: true },
        'a.tsx',
      ).code
    expect(compile('{ a }', 'a')).toBe(compile('props', 'props.a'))
  })
})

test.each(FORMS)(
  '%s works beside the presets for ES5 and TypeScript',
  async (_, source, steps, shown) => {
    const { code } = babel(PRELUDE + source, {
      filename: 'a.tsx',
      plugins: [[plugin, { ...OPTIONS, optimize: true }]],
      presets: [
        ['@babel/preset-env', { targets: 'ie 11', modules: 'cjs' }],
        '@babel/preset-typescript',
      ],
    })
    const vue = loadVue()
    await runMounting(vue, (mount) => {
      const component = evaluate(code!, vue).default
      expect(mount(() => vue.h(component, steps[0])).html()).toBe(shown[0])
    })
  },
)
