import { join } from 'node:path'
import { format } from 'prettier'
import { describe, expect, test } from 'vitest'
import { createApp, type Files } from './hot/dev-server.ts'
import { counter, launch, launchClicked, parent, VUE } from './hot/small-apps.ts'
import { openTab } from './hot/tab.ts'

describe.each([
  { vite: 8, optimize: true },
  { vite: 6, optimize: false },
] as const)('Vite $vite, optimize: $optimize', (setup) => {
  const start = (files: Files) => launchClicked(setup, files)

  describe('an edit of JSX keeps all state', () => {
    test('of setup and composables, and can use a variable that it did not', async () => {
      const { page, errors, shows, edit } = await start({
        'Child.tsx': `${VUE}
let setups = 0
const UNIT = 'px'
const useCount = () => ref(0)
export default defineComponent({
  setup() {
    const count = useCount()
    const form = reactive({ clicks: 0 })
    const unused = computed(() => count.value * 10)
    let plain = ++setups
    const label = () => <u>old</u>
    return () => <b id="child" onClick={() => { count.value += 1; form.clicks++; plain++ }}>{label()} {count.value} {form.clicks}</b>
  },
})`,
      })
      await page.click('#child')
      await edit('Child.tsx', '<u>old</u>', '<u>new {unused.value}{UNIT} {plain} {setups}</u>')
      await shows('new 10px 2 1 1 1')
      await edit('Child.tsx', 'count.value += 1', 'count.value += 2')
      await page.click('#child')
      await shows('new 30px 3 1 3 2')
      expect(errors).toEqual([])
    })

    test.each([
      ['a plain options object', '', ''],
      ['defineComponent, with a type for it', 'defineComponent', 'this: { n: number }'],
    ])('in render() with `this`: %s', async (_, wrapper, parameters) => {
      const { page, errors, shows, edit } = await start({
        'Child.tsx': `${VUE}export default ${wrapper}({
  data: () => ({ n: 0, spare: 's' }),
  render(${parameters}) { return <b id="child" onClick={() => this.n++}>old {this.n}</b> },
})`,
      })
      await page.click('#child')
      await edit('Child.tsx', 'old', 'new {this.spare}')
      await shows('new s 1')
      await edit('Child.tsx', 'n: 0', 'n: 7')
      await shows('new s 7')
      expect(errors).toEqual([])
    })

    test.each([
      ['children', '<Child><i>old</i></Child>'],
      ['a function', '<Child>{() => <i>old</i>}</Child>'],
      ['v-slots', '<Child v-slots={{ default: () => <i>old</i> }} />'],
      ['an object made elsewhere', '<Child v-slots={content} />'],
    ])('in slot content given as %s', async (_, content) => {
      const imports = "import Child from './Child.tsx'"
      const extra = content.includes('old') ? '' : '\nconst content = { default: () => <i>old</i> }'
      const { page, errors, shows, edit } = await start({
        'App.tsx': parent(imports + extra, content),
        'Child.tsx': `${VUE}export default ${counter('child')}`,
      })
      await page.click('#child')
      await edit('App.tsx', 'old', 'new')
      await shows('new 1')
      expect(errors).toEqual([])
    })

    test('in a column renderer that a composable returns', async () => {
      const { page, errors, shows, edit } = await start({
        'App.tsx': parent(
          "import Table from './Table.tsx'\nimport { useColumns } from './columns.tsx'\nconst columns = useColumns('#')",
          '<Table columns={columns} />',
        ),
        'columns.tsx': `export function useColumns(mark: string) {
  return [{ cell: (row: number) => <i>old {row}</i> }]
}`,
        'Table.tsx': `${VUE}export default defineComponent({
  props: ['columns'],
  setup(props) {
    const row = ref(0)
    return () => <b id="child" onClick={() => row.value++}>{props.columns.map((it) => it.cell(row.value))}</b>
  },
})`,
      })
      await page.click('#child')
      await edit('columns.tsx', 'old ', 'new {mark}')
      await shows('new #1')
      expect(errors).toEqual([])
    })

    test('in the script of a .vue file', async () => {
      const { page, errors, shows, edit } = await start({
        'App.tsx': parent("import Child from './Child.vue'"),
        'Child.vue': `<script setup lang="tsx">
import { ref } from 'vue'
const n = ref<number>(0)
const Label = () => <i>old {n.value}</i>
</script>
<template><b id="child" @click="n++"><Label /></b></template>`,
      })
      await page.click('#child')
      await edit('Child.vue', 'old', 'new')
      await shows('new 1')
      await edit('Child.vue', '<Label />', '<Label />!')
      await shows('new 1!')
      await edit('Child.vue', '(0)', '(7)')
      await shows('new 7!')
      await edit('Child.vue', 'new', 'newer')
      await shows('newer 7!')
      expect(errors).toEqual([])
    })

    test('also where a formatter or a comment changes the rest of the file', async () => {
      const source = `${VUE}const style = { 'order': 1 } // one\nexport default ${counter('child', 'old <u style={style}>a b</u>')}`
      const { app, tab, page, errors, shows } = await start({ 'Child.tsx': source })
      await page.click('#child')
      const edited = source.replace('old', 'new').replace('// one', '/* two */')
      await tab.save(app, 'Child.tsx', await format(edited, { parser: 'babel-ts', printWidth: 20 }))
      await shows('new a b 1')
      expect(errors).toEqual([])
    })

    test('and holds after a reload, and when it is undone', async () => {
      const { app, tab, page, errors, shows, edit } = await start({
        'Child.tsx': `${VUE}export default ${counter('child', 'old')}`,
      })
      await edit('Child.tsx', 'old', 'new')
      await tab.open(app)
      await page.click('#parent')
      await page.click('#child')
      await shows('new 1')
      await edit('Child.tsx', 'new', 'old')
      await shows('old 1')
      expect(errors).toEqual([])
    })
  })

  describe('any other edit', () => {
    test('remounts all components of the file, and none elsewhere', async () => {
      const { page, errors, shows, edit } = await start({
        'App.tsx': parent(
          "import { First, Second } from './Pair.tsx'\nimport Other from './Other.tsx'",
          '<First /><Second /><Other />',
        ),
        'Mark.tsx': 'export const Mark = () => <i>!</i>',
        'Other.tsx': `${VUE}export default ${counter('other')}`,
        'Pair.tsx': `${VUE}const word = 'a'
export const First = ${counter('first', '{word}')}
export const Second = ${counter('second')}`,
      })
      for (const id of ['#first', '#second', '#other']) await page.click(id)
      await edit('Pair.tsx', "'a'", "'b'")
      await shows('b 0 0 1')
      await edit('Pair.tsx', 'const word', "import { Mark } from './Mark.tsx'\nconst word")
      await page.click('#first')
      await edit('Pair.tsx', '{word}', '{word}<Mark />')
      await shows('b! 1 0 1')
      expect(errors).toEqual([])
    })

    const DEFINED = "defineComponent(() => { const word = 'a'; return () => <b>x{word}</b> })"
    test.each([
      ['functional', "export default function Child() { const word = 'a'; return <b>x{word}</b> }"],
      ['anonymous functional', "export default () => { const word = 'a'; return <b>x{word}</b> }"],
      [
        'wrapped',
        `${VUE}const withInstall = (c) => Object.assign(c, { install() {} })\nconst _Child = ${DEFINED}\nexport default withInstall(_Child)`,
      ],
      [
        'copied',
        `${VUE}const Inner = ${DEFINED}\nexport default Object.assign({}, Inner, { name: 'Copy' })`,
      ],
      [
        'private',
        `${VUE}const Inner = ${DEFINED}\nexport default defineComponent(() => () => <Inner />)`,
      ],
    ])('leaves the parent of a %s component alone', async (_, code) => {
      const { errors, shows, edit } = await start({ 'Child.tsx': code })
      await edit('Child.tsx', '>x', '>y')
      await shows('ya')
      await edit('Child.tsx', "'a'", "'b'")
      await shows('yb')
      await edit('Child.tsx', '>y', '>z')
      await shows('zb')
      await edit('Child.tsx', "'b'", "'c'")
      await shows('zc')
      expect(errors).toEqual([])
    })

    test('may rename the variable behind a default export', async () => {
      const named = (name: string) =>
        `${VUE}const ${name} = { render: () => <b>${name}</b> }\nexport default ${name}`
      const { app, tab, errors, shows } = await start({ 'Child.tsx': named('First') })
      await tab.save(app, 'Child.tsx', named('Second'))
      await shows('Second')
      expect(errors).toEqual([])
    })

    test('reaches the importers of other exports', async () => {
      const { errors, out, edit } = await start({
        'words.ts': "export const WORD = 'w1'",
        'App.tsx': parent(
          "import Child, { LIMIT, format, icon } from './Child.tsx'\nconst stored = icon()",
          '<Child /> {LIMIT} {format()} {stored}',
        ),
        'Child.tsx': `${VUE}import { WORD } from './words.ts'
export const LIMIT = 1
export function format() { return 'f1' }
export const icon = () => <i>i1</i>
export default defineComponent(() => { const word = WORD; return () => <b>{word}{LIMIT}</b> })`,
      })
      await edit('Child.tsx', 'LIMIT = 1', 'LIMIT = 2')
      expect(await out()).toBe('w12 2 f1 i1')
      await edit('Child.tsx', 'f1', 'f2')
      expect(await out()).toBe('w12 2 f2 i1')
      await edit('Child.tsx', 'i1', 'i2')
      expect(await out()).toBe('w12 2 f2 i2')
      await edit('words.ts', 'w1', 'w2')
      expect(await out()).toBe('w22 2 f2 i2')
      expect(errors).toEqual([])
    })

    test('reaches a component that builds on the edited one', async () => {
      const { errors, shows, edit } = await start({
        'Base.tsx': `${VUE}export default defineComponent({ props: { size: { default: 1 } }, render: () => <i /> })`,
        'Child.tsx': `${VUE}import Base from './Base.tsx'
export default defineComponent({ props: { ...Base.props }, setup: (props) => () => <b>{props.size}</b> })`,
      })
      await edit('Base.tsx', 'default: 1', 'default: 2')
      await shows('2')
      expect(errors).toEqual([])
    })

    test('of a type file updates the props', async () => {
      const { errors, shows, edit } = await start({
        'props.ts': 'export interface Props { a?: string }',
        'Child.tsx': `${VUE}import type { Props } from './props'
export default defineComponent((props: Props) => () => <b>{Object.keys(props).join()}</b>)`,
      })
      await shows('a')
      await edit('props.ts', 'a?: string', 'a?: string; b?: number')
      await shows('a,b')
      expect(errors).toEqual([])
    })

    test('reloads the page for a module without exports', async () => {
      const { tab, errors, out, edit } = await start({
        'App.tsx': parent("import './banner.tsx'", 'app'),
        'banner.tsx': `import { render } from 'vue'
render(<i>{'a'}</i>, document.body.appendChild(document.createElement('aside')))`,
      })
      await edit('banner.tsx', "'a'", "'b'")
      expect(await tab.page.locator('aside').allTextContents()).toEqual(['b'])
      expect([await out(), errors]).toEqual(['app', []])
    })

    const registering = (more: string) => ({
      'registry.ts': 'export const registry: string[] = []',
      'Child.tsx': `${VUE}import { registry } from './registry.ts'
registry.push('a')
${more}
export default defineComponent(() => () => <b>x{registry.join()}</b>)`,
    })

    test('does not repeat a change to imported data', async () => {
      const { errors, out, shows, edit } = await start(registering(''))
      await edit('Child.tsx', '>x', '>y')
      await shows('ya')
      await edit('Child.tsx', "'a'", "'b'")
      expect([await out(), errors]).toEqual(['yb', []])
    })

    test('leaves it to a module that uses import.meta.hot to undo that change', async () => {
      const { errors, shows, edit } = await start(
        registering('import.meta.hot?.dispose(() => registry.pop())'),
      )
      await edit('Child.tsx', "'a'", "'b'")
      await shows('xb')
      expect(errors).toEqual([])
    })
  })

  test('a page in a cycle through the router keeps its state, and one router', async () => {
    const { page, errors, out, shows, edit } = await start({
      'App.tsx': parent("import { router } from './router.ts'", '<router.page />'),
      'router.ts': `import { defineAsyncComponent } from 'vue'
export const router = { page: defineAsyncComponent(() => import('./Page.tsx')) }
globalThis.routers = [...(globalThis.routers ?? []), router]`,
      'api.ts': "import { router } from './router.ts'\nexport const routerInUse = () => router",
      'Page.tsx': `${VUE}import { routerInUse } from './api.ts'
const word = 'a'
export default ${counter('child', 'old {word} {routers.indexOf(routerInUse())}/{routers.length}')}`,
    })
    await page.click('#child')
    await edit('Page.tsx', 'old', 'new')
    await shows('new a 0/1 1')
    await edit('Page.tsx', "'a'", "'b'")
    expect(await out()).toBe('new b 0/1 0')
    await edit('Page.tsx', 'new', 'newer')
    expect(await out()).toBe('newer b 0/1 0')
    expect(errors).toEqual([])
  })

  describe('a component in development', () => {
    test('has a file and a name, the root too', async () => {
      const { app, page, errors } = await start({
        'App.tsx': parent(
          "import Child, { Named, Plain, Functional } from './Child.tsx'",
          '<Child /><Named /><Plain /><Functional />',
        ),
        'Child.tsx': `${VUE}export const Named = defineComponent({ setup: () => () => <i /> })
export const Plain = { render: () => <i /> }
export const Functional = () => <i />
export default defineComponent(() => () => <i />)`,
      })
      const found = await page.evaluate(() => {
        const { _instance: root } = (document.querySelector('#app') as any).__vue_app__
        const children = [...document.querySelectorAll<any>('#out i')]
        return [root, ...children.map((it) => it.__vueParentComponent)].map(({ type }) => ({
          file: type.__file,
          name: type.displayName || type.name || type.__name,
        }))
      })
      const file = join(app.folder, 'Child.tsx')
      expect(found).toEqual([
        { file: join(app.folder, 'App.tsx'), name: 'App' },
        ...['Child', 'Named', 'Plain', 'Functional'].map((name) => ({ file, name })),
      ])
      expect(errors).toEqual([])
    })

    test('is named in a warning', async () => {
      const { errors } = await start({
        'App.tsx': parent("import { Price } from './Child.tsx'", '<Price />'),
        'Child.tsx': `${VUE}export const Price = defineComponent({ props: { sum: { required: true } }, render: () => <i /> })`,
      })
      expect(errors).toEqual([expect.stringMatching(/Missing required prop[^]*<Price[^]*<App/)])
    })

    test('has the keys that it has in a build', async () => {
      const { app, tab, out } = await launch(setup, {
        'App.tsx': parent(
          "import * as all from './Child.tsx'\nconst list = [all.default, all.Named, all.Plain, all.Functional]",
          "{list.map((It) => <It />)}{list.map((it) => Object.keys(it)).join(';')}",
        ),
        'Child.tsx': `${VUE}export const Named = defineComponent({ setup: () => () => <i /> })
export const Plain = { render: () => <i /> }
export const Functional = () => <i />
export default defineComponent(() => () => <i />)`,
      })
      const served = await out()
      await tab.openBuild(app)
      expect(served).toBe(await out())
    })

    test.each([
      ['its own name', "name: 'Kept',", 'Kept', ' 1'],
      ['the name of its variable', '', 'Tab', ' 0'],
      ['the name of its file', '', 'Child', ' 0'],
    ])('meets <KeepAlive include> with %s as in a build', async (_, option, include, expected) => {
      const { app, tab, page, out } = await launch(setup, {
        'App.tsx': parent(
          "import { Tab } from './Child.tsx'",
          `<KeepAlive include="${include}">{n.value % 2 ? <i /> : <Tab />}</KeepAlive>`,
        ),
        'Child.tsx': `${VUE}export const Tab = defineComponent({ ${option}
  data: () => ({ n: 0 }),
  render() { return <b id="child" onClick={() => this.n++}>{' '}{this.n}</b> },
})`,
      })
      async function leaveAndReturn() {
        for (const id of ['#child', '#parent', '#parent']) await page.click(id)
        return out()
      }
      const served = await leaveAndReturn()
      await tab.openBuild(app)
      expect([served, await leaveAndReturn()]).toEqual([expected, expected])
    })
  })

  // Before Vite 8, esbuild strips the types, and all comments with them.
  test.runIf(setup.vite === 8)(
    'comments stay with their exports, where Storybook reads them',
    async () => {
      const { app } = await launch(setup, {
        'Child.tsx': `${VUE}/** The first story. */
export const Primary = { render: () => <b>one</b> }
/** The second story. */
export function Secondary() { return <b>two</b> }
/** The component. */
export default defineComponent(() => () => <b>three</b>)`,
      })
      const code = app.compiledSource('Child.tsx')
      expect(code).toMatch(/\/\*\* The first story\. \*\/\s*export const Primary = \{/)
      expect(code).toMatch(/\/\*\* The second story\. \*\/\s*export function Secondary\(/)
      expect(code).toMatch(/\/\*\* The component\. \*\/\s*export default /)
    },
  )
})

describe.each([8, 6] as const)('optimize under the dev server of Vite %s', (vite) => {
  const setup = { vite, optimize: true }
  const FRAME = `${VUE}export default defineComponent((_: object, { slots }) => {
  onUpdated(() => globalThis.updates++)
  return () => <b>{slots.default?.()}{slots.footer?.()}</b>
})`

  test('a child with stable slots sits out its parent’s update, also after a hot one', async () => {
    const { page, errors, out, edit } = await launch(setup, {
      'App.tsx': parent(
        "import Child from './Child.tsx'\nconst word = 'a'",
        '<Child><i>old</i></Child>{word}',
      ),
      'Child.tsx': FRAME,
    })
    async function updatesOnClick() {
      await page.evaluate('updates = 0')
      await page.click('#parent')
      return page.evaluate('updates')
    }
    expect(await updatesOnClick()).toBe(0)
    await edit('App.tsx', 'old', 'new')
    expect([await out(), await updatesOnClick()]).toEqual(['newa', 0])
    await edit('App.tsx', "'a'", "'b'")
    expect([await out(), await updatesOnClick()]).toEqual(['newb', 0])
    await edit('App.tsx', '<i>new</i>', '<i>{String(Math.sign(n.value))}</i>')
    await page.click('#parent')
    expect([await out(), errors]).toEqual(['1b', []])
  })

  test('edits of static markup, attributes and slots show', async () => {
    const { app, tab, page, errors, edit } = await launch(setup, {
      'App.tsx': parent(
        "import Child from './Child.tsx'",
        '<u class="a" title="t"><s>one</s></u><Child lang="en"><i>two</i></Child>',
      ),
      'Child.tsx': FRAME,
    })
    await page.click('#parent')
    const steps = [
      ['>one<', '>uno<', '<s>uno</s>'],
      ['class="a" title="t"', 'class="b"', '<u class="b">'],
      ['class="b"', 'class="b" id={`n${n.value}`}', '<u class="b" id="n1">'],
      ['<s>uno</s>', '<br /><s>{n.value}</s>', '<br></br><s>1</s>'],
      ['lang="en"', 'lang="it"', '<b lang="it">'],
      ['<i>two</i>', '<i>due</i><em />', '<i>due</i><em></em></b>'],
      ['<Child ', '<Child v-slots={{ footer: () => <q>end</q> }} ', '<q>end</q></b>'],
      ['<i>due</i><em />', '', '<b lang="it"><q>end</q></b>'],
    ] as const
    for (const [from, to, markup] of steps) {
      await edit('App.tsx', from, to)
      expect((await tab.shown()).html).toContain(markup)
    }
    await page.click('#parent')
    const edited = await tab.shown()
    expect(errors).toEqual([])
    await tab.open(app)
    await page.click('#parent', { clickCount: 2 })
    expect(edited).toEqual(await tab.shown())
  })

  test('a server-rendered page hydrates, and then takes an edit', async () => {
    const app = await createApp(setup, {
      'App.tsx': parent(
        "import Child from './Child.tsx'",
        '<u>old</u>{n.value} of {[1, 2].map((it) => <i key={it}>{it}</i>)}{n.value > 0 && <s>!</s>}<Child><>a{n.value}</></Child>',
      ),
      'Child.tsx': FRAME,
      'server.ts': `import { createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'
import App from './App.tsx'
export const render = () => renderToString(createSSRApp(App))`,
      'main.ts': `import { createSSRApp } from 'vue'
import App from './App.tsx'
globalThis.fromServer = document.querySelector('#out u')
createSSRApp(App).mount('#app')`,
    })
    expect(await app.renderOnServer('server.ts')).toContain('<u>old</u>')
    const tab = await openTab()
    await tab.open(app)
    await tab.page.click('#parent')
    expect(await tab.page.textContent('#out')).toBe('old1 of 12!a1')
    expect(await tab.page.evaluate('fromServer.isConnected')).toBe(true)
    await tab.edit(app, 'App.tsx', 'old', 'new')
    expect([await tab.page.textContent('#out'), tab.errors]).toEqual(['new1 of 12!a1', []])

    expect(await app.renderOnServer('server.ts')).toContain('<u>new</u>')
    await tab.open(app)
    expect([await tab.page.textContent('#out'), tab.errors]).toEqual(['new0 of 12a0', []])
  })
})

test('an edit that the file watcher finds takes the same way', async () => {
  const { page, errors, shows, edit } = await launch(
    { vite: 8, optimize: false, watches: true },
    { 'Child.tsx': `${VUE}export default ${counter('child', 'old')}` },
  )
  await page.click('#parent')
  await page.click('#child')
  await edit('Child.tsx', 'old', 'new')
  await shows('new 1')
  expect(errors).toEqual([])
})
