// @vitest-environment jsdom
import v8 from 'node:v8'
import vm from 'node:vm'
import { describe, expect, test } from 'vitest'
import { problems } from '../support/mount.ts'
import { builds } from '../support/runtime.ts'
import { mountScene, page } from './scene.ts'

async function collectGarbage() {
  await new Promise((done) => setImmediate(done))
  v8.setFlagsFromString('--expose-gc')
  vm.runInNewContext('gc')()
}

const ROW = (jsx: string) => `{[1].map((row) => ${jsx})}`
const CLONER = `import { cloneVNode, h } from 'vue'
  const Cloner = (_, { slots }) => h('div', { id: tick.value }, slots.default().map((node) => cloneVNode(node)));`

/** The differential tests show that skipping is safe. These show that it happens, and where it must not. */
const RENDERS: Record<string, [source: string, rendered: string[]]> = {
  'a call in a slot': [page('<Card name="a">{String(plain.text)}!</Card>'), []],
  'a lone list': [page(`<Card name="a">${ROW('<Card name="b">{row}!</Card>')}</Card>`), []],
  'a handler in a row': [page(ROW('<Card name="a" onPick={() => row} />')), []],
  'a handler on an element in a row': [page(ROW('<Card><b onClick={() => row} /></Card>')), []],
  'two handlers of one event': [page(ROW('<Card onPick={() => row} onPick={() => 1} />')), []],
  'a model': [page('<Card v-model:value={text.value} />'), []],
  'nested literals': [page('<Card rows={[{ id: 1, tags: ["a"] }]} />'), []],
  'a proved function': [page('<Card format={(n) => n + 1} />'), []],
  'a style in a slot': [page('<Card><b style={{ color: plain.text }} /></Card>'), []],
  'a field that shows its value': [page('<Card><input value={text.value} /></Card>'), []],
  'a name that is declared later': [
    `export default { render() { void tick.value; const made = <Card>{later}!</Card>, later = 1; return made }, methods: {} }`,
    [],
  ],
  'a scoped slot that is not called': [page('<Field name="a">{({ n }) => n}</Field>'), []],
  clones: [
    CLONER +
      page('<Cloner><Card>{plain.text}!</Card><Field value="a" onPick={() => {}} /></Cloner>'),
    [],
  ],
  'a function that is not proved': [page('<Card name="a" format={() => plain.text} />'), ['a']],
  'a literal around plain data': [page('<Card name="a" rows={[plain]} />'), ['a']],
  'v-once in a slot': [page('<Card name="a"><b v-once>{plain.text}</b></Card>'), ['a']],
  'a scoped slot, alone': [
    page('<Card name="a"><Card name="b">{({ n }) => n}</Card></Card>'),
    ['b'],
  ],
}

describe.each(builds)('Vue (%s)', (build) => {
  describe.each([true, 'template'])('optimize: %s', (optimize) => {
    const mount = (source: string) => mountScene(source, { build, options: { optimize } })

    test.each(Object.entries(RENDERS))('%s', async (_, [source, rendered]) => {
      const { update } = mount(source)
      expect([await update(), await update()]).toEqual([rendered, rendered])
      expect(problems).toEqual([])
    })

    test('v-once in a slot keeps its first value', async () => {
      const { update, el, plain } = mount(page(ROW('<Card>{row}<b v-once>{plain.text}</b></Card>')))
      await update(() => (plain.text = 'b'))
      await update()
      expect(el.textContent).toBe('1a')
    })

    test('a slot that gives the same from other state follows that state', async () => {
      const setup = 'const other = ref("a"); exports.other = other'
      const jsx = ROW('<Card>{row}{plain.text === "a" ? text.value : other.value}</Card>')
      const { update, el, plain, program, vue } = mount(
        `import { ref } from 'vue';${page(jsx, setup)}`,
      )
      await update(() => (plain.text = 'b'))
      program.other.value = 'new'
      await vue.nextTick()
      expect(el.textContent).toBe('1new')
    })

    test('a child that has changed its literal gets the new one', async () => {
      const child = 'const Turn = (props) => props.rows.reverse().join(""); Turn.props = ["rows"];'
      const { update, el } = mount(
        child + page('<Turn rows={[tick.value % 2, 1 - (tick.value % 2)]} />'),
      )
      expect(el.textContent).toBe('10')
      await update()
      expect(el.textContent).toBe('01')
    })

    test('a vnode that is a lone child may be shown elsewhere too', async () => {
      const jsx = '<p>{tick.value % 2 === 1 && icon}</p><Card>{icon}</Card>'
      const { update, el } = mount(page(jsx, '', 'const icon = <i />'))
      const counts = []
      for (let turn = 0; turn < 4; turn++) {
        await update()
        counts.push(['p i', 'section i'].map((query) => el.querySelectorAll(query).length).join())
      }
      expect(counts).toEqual(['1,1', '0,1', '1,1', '0,1'])
    })

    test('a rejected keystroke is undone in a lone child that was mounted again', async () => {
      const fold = `const Fold = (_, { slots }) => text.value === 'a' && slots.default();`
      const source = fold + page('<Fold>{field}</Fold>', '', 'const field = <input value="1" />')
      const { update, el, text, vue } = mount(source)
      for (const value of ['shut', 'a']) await vue.nextTick(void (text.value = value))
      await update(() => (el.querySelector('input')!.value = '1x'))
      expect(el.querySelector('input')!.value).toBe('1')
    })

    test.each([
      ['an ancestor', 'const titles = () => tabs.map((tab) => tab.title({}))'],
      [
        'its computed',
        'const all = computed(() => tabs.map((tab) => tab.title({}))), titles = () => all.value',
      ],
      [
        'its watcher',
        'const all = shallowRef(), titles = () => all.value; watch(() => tabs.map((tab) => tab.title({})), (now) => (all.value = now))',
      ],
    ])('%s may show the slots of a child, and no loop comes of it', async (_, titles) => {
      const source = `import { computed, h, inject, provide, shallowReactive, shallowRef, watch } from 'vue'
        const Tabs = { setup(_, { slots }) {
          const tabs = shallowReactive([]); provide('tabs', tabs); ${titles}
          return () => (console.log('tabs'), h('div', [titles(), slots.default()]))
        } }
        const Tab = { setup(_, { slots }) { inject('tabs').push(slots); return () => null } };
        ${page('<Tabs><Tab>{{ title: (scope) => "one" }}</Tab><Card><Tab>{{ title: (scope) => "two" }}</Tab></Card></Tabs>')}`
      const { update, el, logs, vue } = mount(source)
      await vue.nextTick()
      await update()
      expect([el.textContent, problems]).toEqual(['onetwo', []])
      expect(logs.length).toBeLessThan(5)
    })

    test.each([
      ['a directive', 'v-show={true}', 'const mark = tick.value'],
      ['a reassigned variable', '', 'let mark; mark = tick.value'],
    ])(
      'a descendant follows the injected slots of a component with %s',
      async (_, extra, render) => {
        const source = `import { h, inject, provide } from 'vue'
        const List = { setup(_, { slots }) { provide('list', slots); return () => h('ul', slots.default()) } }
        const Item = { setup() { const list = inject('list'); return () => h('li', list.bullet()) } };
        ${page(`<List ${extra}>{{ bullet: () => mark, default: () => <Item>a</Item> }}</List>`, '', render)}`
        const { update, el } = mount(source)
        await update()
        expect(el.textContent).toBe('1')
      },
    )

    test('the vnodes of a lone child stand for those that are shown', async () => {
      const render = 'const made = (exports.made = <b />)'
      const { update, el, program } = mount(page('<Card>{made}</Card>', '', render))
      expect(await update()).toEqual([])
      expect(program.made.el).toBe(el.querySelector('b'))
    })
  })
})

test("'template' runs no slot that it trusts, and true does", async () => {
  const runs = []
  for (const optimize of [true, 'template']) {
    const source = page('<Card><Outlet>{void console.log("run")}!</Outlet></Card>')
    const { update, logs } = mountScene(source, { options: { optimize, development: false } })
    await update()
    runs.push(logs.length)
  }
  expect(runs).toEqual([2, 1])
})

test('content that a child stops showing is freed, though its parent does not render', async () => {
  const source = `import { h } from 'vue'
    const Maybe = (_, { slots }) => h('p', text.value === 'a' ? slots.default() : [])
    const draw = () => { const made = <b />; exports.made = new WeakRef(made); return made };
    ${page('<Maybe>{draw()}!</Maybe>')}`
  const { text, vue, program } = mountScene(source, { build: 'production' })
  text.value = 'b'
  await vue.nextTick()
  await collectGarbage()
  expect(program.made.deref()).toBeUndefined()
})

test('what a slot captured is freed once other slots replace it', async () => {
  const render = 'const rows = [tick.value]; exports.first ??= new WeakRef(rows)'
  const { update, program } = mountScene(page('<Card>{rows[0]}!</Card>', '', render), {
    build: 'production',
  })
  for (let turn = 0; turn < 4; turn++) await update()
  await collectGarbage()
  expect(program.first.deref()).toBeUndefined()
})

test('a read below the top of a ref is not proved, since an element is not reactive', async () => {
  const jsx = '<textarea ref={box} /><Card><b>{box.value?.value}</b></Card>'
  const { update, el } = mountScene(
    `import { ref } from 'vue';${page(jsx, 'const box = ref(null)')}`,
  )
  await update()
  await update(() => (el.querySelector('textarea')!.value = 'typed'))
  expect(el.querySelector('b')!.textContent).toBe('typed')
})
