// @vitest-environment jsdom
// Each form is written once, and compiled both by Vue as a .vue file and by us as a setup function.
import { describe, expect, test } from 'vitest'
import { compileScript, parse } from 'vue/compiler-sfc'
import { eachHost, toCommonJS } from '../support/hosts.ts'
import { runMounting } from '../support/mount.ts'
import { evaluate, loadVue, type Build } from '../support/runtime.ts'

const IMPORTS = `import { computed, defineComponent, getCurrentInstance, inject, onMounted, onUnmounted, toRef, watch, watchEffect } from 'vue'
const FALLBACK = { id: 0 }, make = () => log('made') && [1], shout = (text) => text + '!'`
const TYPE = `{ a?: number; b?: string; list?: number[]; user?: { id: number }; on?: boolean; format?: (text: string) => string; either?: string | (() => string); anything?: unknown }`
const DECLARED = `{ a: Number, b: { type: String }, list: Array, user: null, on: Boolean, format: Function, either: [String, Function], anything: {} }`

type Form = [name: string, pattern: string, body: string, shown: string]

const FORMS: Form[] = [
  ['plain', '{ a, b }', '', '[a, b]'],
  ['renamed', "{ a: first, 'b': second = 'none' }", '', '[first, second]'],
  ['literal defaults', '{ a = -1, b = `none`, on = true }', '', '[a, b, on]'],
  ['an absent boolean', '{ on }', '', '[on]'],
  [
    'a default for each instance',
    '{ list = make(), user = { id: 1 } }',
    'log(list === list)',
    '[list, user]',
  ],
  ['a shared default', '{ user = FALLBACK }', '', '[user === FALLBACK]'],
  ['a function as default', '{ format = (text) => `<${text}>` }', '', "[format('x')]"],
  ['a named function as default', '{ format = shout }', '', "[format('x')]"],
  ['a function among other types', "{ either = () => 'late' }", '', '[typeof either]'],
  ['a rest', '{ a, ...rest }', 'const b = computed(() => rest.b)', '[a, rest, b.value]'],
  ['a rest beside a default', '{ a = 5, b: other, ...rest }', '', '[a, other, Object.keys(rest)]'],
  [
    'watchers',
    '{ a, b }',
    'watch(() => a, (now, before) => log(now, before)); watchEffect(() => log(b))',
    '[]',
  ],
  ['a getter as a ref', '{ a }', 'const held = toRef(() => a)', '[held.value]'],
  ['a value read once', '{ a }', 'const first = a', '[first, a]'],
  [
    'shorthand and keys',
    '{ a, b }',
    'const get = () => ({ a, [String(b)]: 1, c: { a: 0 }.a })',
    '[get()]',
  ],
  ['a member that is assigned', '{ user = { id: 1 } }', 'user.id++', '[user.id]'],
  [
    'shadows',
    '{ a, b }',
    `const inner = (a) => { const props = a; return [props, b] }
     function hoisted() { try { throw 7 } catch (b) { var a = b } return a }
     for (const a of [9]) log(a)`,
    '[inner(0), hoisted(), a]',
  ],
  ['a default of a parameter', '{ a }', 'const get = ({ x = a } = {}) => x', '[get()]'],
  [
    'awaits',
    '{ a }',
    `const self = getCurrentInstance()
     const sum = (await Number(a)) + (await Promise.resolve(await (0, 1)))
     if (sum) await null
     for (const turn of [1, 2]) { await turn; log(getCurrentInstance() === self) }
     onMounted(() => log('mounted')); onUnmounted(() => log('unmounted'))
     watch(() => a, (now) => log(now))
     const given = inject('given')`,
    '[String(sum), given, a]',
  ],
  [
    'an await in an inner function',
    '{ a }',
    'const load = async () => { await a; log(!!getCurrentInstance()) }; onMounted(load)',
    '[a]',
  ],
]

const STEPS = [
  {},
  { a: 1, b: 'x', on: false },
  { a: 2, list: [2], user: { id: 2 }, format: String },
  { a: undefined },
]

function asVueFile([, pattern, body, shown]: Form, declaration: string) {
  const source = `<script lang="ts">${IMPORTS}</script><script setup lang="ts">const ${pattern} = defineProps${declaration}
${body}
const show = () => JSON.stringify(${shown})</script><template><p>{{ show() }}</p></template>`
  return compileScript(parse(source).descriptor, { id: 'test', inlineTemplate: true }).content
}

function asSetups([, pattern, body, shown]: Form) {
  const async = /await/.test(body) && !/async/.test(body) ? 'async' : ''
  const rest = `${body}\nreturn () => <p>{JSON.stringify(${shown})}</p>`
  const typed = [
    `defineComponent(${async} (${pattern}: ${TYPE}) => { ${rest} })`,
    `defineComponent(${async} function (props: ${TYPE}) { const ${pattern} = props;\n${rest} })`,
    `defineComponent({ ${async} setup(${pattern}: ${TYPE}) { ${rest} } })`,
  ]
  const declared = [
    `defineComponent(${async} (${pattern}) => { ${rest} }, { props: ${DECLARED} })`,
    `{ props: ${DECLARED}, ${async} setup(props) { const one = 1, ${pattern} = props;\n${rest} } }`,
  ]
  const toModule = (component: string) => `${IMPORTS}\nexport default ${component}`
  return { typed: typed.map(toModule), declared: declared.map(toModule) }
}

/** All that two instances show and log as their props change. */
async function observe(code: string, build: Build) {
  const vue = loadVue(build)
  const seen: unknown[] = []
  const log = (...values: unknown[]) => seen.push(values)
  const component = evaluate(toCommonJS(code, 'output.tsx'), vue, { log }).default
  await runMounting(vue, async (mount) => {
    const props = vue.shallowRef({})
    const pair = () => vue.h('div', [vue.h(component, props.value), vue.h(component, { a: 3 })])
    let view: any
    await new Promise((onResolve) => {
      view = mount(
        () => vue.h(vue.Suspense, { onResolve }, pair),
        (app: any) => app.provide('given', 'yes'),
      )
    })
    for (props.value of STEPS) {
      await vue.nextTick()
      seen.push(view.html())
    }
  })
  // Two instances that wait may take turns in any order.
  return [
    ...seen.filter((item) => typeof item === 'string'),
    ...seen.filter(Array.isArray).map(String).sort(),
  ]
}

describe.each(eachHost)('%s host', (_, host) => {
  test.each(FORMS)('%s', async (...form) => {
    const { typed, declared } = asSetups(form)
    for (const [sources, declaration] of [
      [typed, `<${TYPE}>()`],
      [declared, `(${DECLARED})`],
    ] as const) {
      const expected = await observe(asVueFile(form, declaration), 'development')
      for (const source of sources) {
        for (const optimize of source === typed[0] ? [false, true, 'template'] : [false]) {
          const { code, warnings } = host(source, { scriptSetup: true, optimize }, 'a.tsx')
          expect(warnings).toEqual([])
          expect(await observe(code, optimize ? 'production' : 'development'), code).toEqual(
            expected,
          )
        }
      }
    }
  })

  test.each([
    ['{ a }', 'a = 1', 'PROP_ASSIGNED'],
    ['{ a }', 'const more = () => a++', 'PROP_ASSIGNED'],
    ['{ a: b }', 'b ||= 1', 'PROP_ASSIGNED'],
    ['{ a }', 'watch(a, log)', 'PROP_NOT_GETTER'],
    ['{ a }', 'watch(a as any, log)', 'PROP_NOT_GETTER'],
    ['{ a }', 'toRef(a)', 'PROP_NOT_GETTER'],
    ['{ user: { id } }', '', 'PROPS_PATTERN'],
    ['{ list: [first] = [] }', '', 'PROPS_PATTERN'],
    ['{ [FALLBACK.id]: a }', '', 'PROPS_PATTERN'],
    ['{ a, b = String(a) }', '', 'PROP_DEFAULT'],
    ['{ list = own }', 'const own = [1]', 'PROP_DEFAULT'],
  ])('both refuse %s with %s', (pattern, body, code) => {
    const form: Form = ['', pattern, body, '[]']
    // Vue compiles a default that reads another prop, to code that throws.
    if (!pattern.includes('String')) expect(() => asVueFile(form, `<${TYPE}>()`)).toThrow()
    expect(() => host(asSetups(form).typed[1]!, { scriptSetup: true }, 'a.tsx')).toThrow(code)
  })
})
