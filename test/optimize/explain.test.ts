// @vitest-environment jsdom
import { describe, expect, test } from 'vitest'
import { eachHost, hosts } from '../support/hosts.ts'
import { problems } from '../support/mount.ts'
import { mountScene, page, type Setting } from './scene.ts'

async function explain(source: string, { options, ...setting }: Setting = {}) {
  const scene = mountScene(source, { ...setting, options: { explain: true, ...options } })
  const renders = []
  for (const text of ['b', 'c']) renders.push(await scene.update(() => (scene.plain.text = text)))
  expect(problems).toEqual([])
  return { ...scene, renders }
}

const NOT_REACTIVE = 'is an object that is not reactive, so it may have changed in place'

const REASONS: [jsx: string, reason: string | null, setup?: string, render?: string][] = [
  ['<Card>Text</Card>', null],
  ['<Card style={{ top: 0 }} rows={[1]} onPick={() => {}}>{text.value}!</Card>', null],
  ['<Card rows={[1]} onPick={() => {}} />', null],
  ['<Card rows={[1].concat()}>Text</Card>', 'the prop `rows` is a new array'],
  ['<Card rows={[1].concat()} />', 'the prop `rows` is a new array'],
  ['<Card rows={{ n: tick.value }} />', 'the prop `rows` is a new object'],
  ['<Card name={tick.value}>Text</Card>', 'the prop `name` has changed'],
  ['<Card ref={keep} name={tick.value} />', 'the prop `name` has changed', 'const keep = () => {}'],
  ['{tick.value % 2 ? <Card /> :\n<Card />}', null],
  ['<Card>{String(plain.text)}</Card>', 'in the slot `default`, a text has changed'],
  ['<Card rows={plain}>Text</Card>', `the prop \`rows\` ${NOT_REACTIVE}`],
  ['<Card rows={plain}>{plain.none}!</Card>', `the prop \`rows\` ${NOT_REACTIVE}`],
  ['<Card format={() => String()} />', 'the prop `format` is a new function'],
  [
    '<Card onPick={() => n} />',
    'the prop `onPick` is a function that uses a variable which has changed',
    '',
    'const n = tick.value',
  ],
  ['<Card>{n}!</Card>', 'a slot uses `n`, which has changed', '', 'const n = tick.value'],
  ['<Card>{n}!</Card>', 'a slot uses `n`, which is reassigned', '', 'let n = 0; n++'],
  ['<Card>{plain.text}!</Card>', 'in the slot `default`, a text has changed'],
  ['<Card><b id={plain.text} /></Card>', 'in the slot `default`, the prop `id` has changed'],
  ['<Card><b v-show={true} /></Card>', 'in the slot `default`, a node has a directive'],
  [
    '<Card><b ref={keep} /></Card>',
    'in the slot `default`, the prop `ref` takes effect in every update',
    'const keep = () => {}',
  ],
  ['<Card>{({ n }) => n}</Card>', 'it shows a scoped slot'],
  [
    '<Card v-show={true}>Text</Card>',
    'it has a directive, which a component around it may have added',
  ],
  [
    '<Card v-slots={slots} />',
    'its slots come and go, or are not written in place',
    'const slots = { default: () => 1 }',
  ],
  ['<Card>Text</Card>', 'it has slots, and the optimiser is off here', `'use no optimize'`],
]

describe.each(eachHost)('%s host', (_, host) => {
  test.each(REASONS)('%s: %s', async (jsx, reason, setup, render) => {
    const source = page(jsx, setup, render)
    const { logs, renders } = await explain(source, { host })
    expect(logs).toEqual(reason ? [`Card at Users.jsx:2 rendered: ${reason}`] : [])
    expect(renders.flat()).toHaveLength(reason ? 2 : 0)
  })
})

test('a component that is updated alone is named, and those around it are not', async () => {
  const { logs } = await explain(page('<Card>\n<Card>{plain.text}!</Card></Card>'))
  expect(logs).toEqual(['Card at Users.jsx:3 rendered: in the slot `default`, a text has changed'])
})

test('a render for its own state is not logged', async () => {
  const { logs, text, vue, el } = await explain(page('<Card>{text.value}!</Card>'))
  text.value = 'b'
  await vue.nextTick()
  expect([el.textContent, logs]).toEqual(['b!', []])
})

test("the user's own hooks still run", async () => {
  const hooks = 'onVnodeBeforeUpdate={() => console.log(1)} onVnodeUpdated={() => console.log(2)}'
  const { logs } = await explain(page(`<Card ${hooks} />`))
  expect(logs.filter((line) => typeof line === 'number')).toEqual([1, 2, 1, 2])
  expect(logs).toHaveLength(5)
})

const BOTH = page('<Card name={tick.value} /><Field name={tick.value} />')

test.each([
  [true, ['Card', 'Field']],
  [['Field'], ['Field']],
  [['C*'], ['Card']],
  [(tag: string) => tag === 'Card', ['Card']],
  [false, []],
])('explain: %s covers %s', async (option, names) => {
  const { logs } = await explain(BOTH, { options: { explain: option } })
  expect(logs.map((line) => line.split(' ')[0])).toEqual(names)
})

test('it is for development only', async () => {
  expect((await explain(BOTH, { build: 'production' })).logs).toEqual([])
  for (const options of [{ development: false }, { ssr: true }]) {
    const compile = (explain: boolean) => hosts.text(BOTH, { ...options, optimize: true, explain })
    expect(compile(true).code).toBe(compile(false).code)
  }
})

test('another value is an error', () => {
  expect(() => hosts.text('<A />', { explain: 'A' })).toThrow('INVALID_OPTION')
})

test('an index file is named with its folder', () => {
  expect(hosts.text('<A />', { explain: true }, '/app/users/index.jsx').code).toContain(
    'A at users/index.jsx:1',
  )
})
