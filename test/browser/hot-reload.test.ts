import { setTimeout } from 'node:timers/promises'
import vue from '@vitejs/plugin-vue'
import * as vite8 from 'vite'
import * as vite6 from 'vite6'
import { describe, expect, test } from 'vitest'
import vueJsx from '../../src/vite.ts'
import { createProject } from '../support/project.ts'
import { afterTest, openPage } from './support.ts'

const VUE = "import { computed, defineComponent, inject, provide, reactive, ref } from 'vue'\n"
const parent = (imports = "import Child from './Child.tsx'", extra = '') => `${VUE}${imports}
export const App = defineComponent(() => {
  const n = ref(0)
  return () => <div><button id="parent" onClick={() => n.value++}>{n.value}</button><p id="out"><Child />${extra}</p></div>
})`

describe.each([
  ['8', vite8],
  ['6', vite6],
] as const)('Vite %s', (_, vite: any) => {
  /** Starts an app whose parent has been clicked once. */
  async function start(files: Record<string, string>) {
    const project = createProject({
      'index.html':
        '<link rel="icon" href="data:,"><div id="app"></div><script type="module" src="/main.ts"></script>',
      'main.ts':
        "import { createApp } from 'vue'\nimport { App } from './App.tsx'\ncreateApp(App).mount('#app')",
      'App.tsx': parent(),
      ...files,
    })
    process.env.NODE_ENV = 'development'
    const server = await vite.createServer({
      root: project.folder,
      cacheDir: `${project.folder}/.vite`,
      configFile: false,
      logLevel: 'silent',
      plugins: [vue(), vueJsx({ optimize: true, resolveType: true })],
      server: { host: '127.0.0.1' },
    })
    await server.listen()
    afterTest(() => server.close())
    const { page, errors } = await openPage(server.resolvedUrls.local[0])
    await page.click('#parent')
    const shows = async (text: string) => {
      await expect.poll(() => page.textContent('#out'), { timeout: 10_000 }).toBe(text)
      expect(await page.textContent('#parent'), "the parent's state").toBe('1')
    }
    const edit = async (name: string, from: string, to: string) => {
      // The watcher joins changes that follow each other closely.
      await setTimeout(120)
      project.edit(name, from, to)
    }
    return { page, errors, shows, edit }
  }

  test('a JSX edit keeps all state, and a logic edit only the parent’s', async () => {
    const { page, errors, shows, edit } = await start({
      'Mark.tsx': 'export const Mark = () => <i>!</i>',
      'Child.tsx': `${VUE}
let setups = 0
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
    await edit('Child.tsx', '<u>old</u>', '(\n<u>new {unused.value} {plain} {setups}</u>\n)')
    await shows('new 10 2 1 1 1')
    await edit('Child.tsx', 'let setups', "import { Mark } from './Mark.tsx'\nlet setups")
    await edit('Child.tsx', '{form.clicks}</b>', '{form.clicks}<Mark /></b>')
    await page.click('#child')
    await shows('new 20 3 1 2 2!')
    await edit('Child.tsx', '* 10', '* 10 + 5')
    await shows('new 5 1 1 0 0!')
    expect(errors).toEqual([])
  })

  test('data survives in a plain options object', async () => {
    const { page, errors, shows, edit } = await start({
      'Child.tsx':
        'export default { data: () => ({ n: 0 }), render() { return <b id="child" onClick={() => this.n++}>old {this.n}</b> } }',
    })
    await page.click('#child')
    await edit('Child.tsx', 'old', 'new')
    await shows('new 1')
    await edit('Child.tsx', 'n: 0', 'n: 7')
    await shows('new 7')
    expect(errors).toEqual([])
  })

  test.each([
    ['a functional', "export default function Child() { const word = 'a'; return <b>x{word}</b> }"],
    ['an anonymous functional', "export default () => { const word = 'a'; return <b>x{word}</b> }"],
    [
      'a wrapped',
      `${VUE}const withInstall = (c) => Object.assign(c, { install() {} })\nconst _Child = defineComponent(() => { const word = 'a'; return () => <b>x{word}</b> })\nexport default withInstall(_Child)`,
    ],
    [
      'a copied',
      `${VUE}const Inner = defineComponent(() => { const word = 'a'; return () => <b>x{word}</b> })\nexport default Object.assign({}, Inner, { name: 'Copy' })`,
    ],
  ])('%s component', async (_, code) => {
    const { errors, shows, edit } = await start({ 'Child.tsx': code })
    await edit('Child.tsx', '>x', '>y')
    await shows('ya')
    await edit('Child.tsx', "'a'", "'b'")
    await shows('yb')
    await edit('Child.tsx', '>y', '>z')
    await shows('zb')
    expect(errors).toEqual([])
  })

  test('a component that is not exported, in its parent’s file, with shared state', async () => {
    const { page, errors, shows, edit } = await start({
      'App.tsx': parent(
        `const store = reactive({ n: 0 })
const Child = defineComponent(() => { const step = 1; return () => <b id="child" onClick={() => (store.n += step)}>+{step}</b> })`,
        '={store.n}',
      ),
    })
    await page.click('#child')
    await edit('App.tsx', 'step = 1', 'step = 5')
    await shows('+5=1')
    await page.click('#child')
    await shows('+5=6')
    expect(errors).toEqual([])
  })

  test('other exports never stay stale', async () => {
    const { errors, shows, edit } = await start({
      'words.ts': "export const WORD = 'w1'",
      'App.tsx': parent(
        "import Child, { LIMIT, format, icon } from './Child.tsx'\nconst stored = icon()",
        ' {LIMIT} {format()} {stored}',
      ),
      'Child.tsx': `${VUE}import { WORD } from './words.ts'
export const LIMIT = 1
export function format() { return 'f1' }
export const icon = () => <i>i1</i>
export default defineComponent(() => { const word = WORD; return () => <b>{word}{LIMIT}</b> })`,
    })
    await edit('Child.tsx', 'LIMIT = 1', 'LIMIT = 2')
    await shows('w12 2 f1 i1')
    await edit('Child.tsx', 'f1', 'f2')
    await shows('w12 2 f2 i1')
    await edit('Child.tsx', 'i1', 'i2')
    await shows('w12 2 f2 i2')
    await edit('words.ts', 'w1', 'w2')
    await shows('w22 2 f2 i2')
    expect(errors).toEqual([])
  })

  test('an error shows in the overlay, and the page recovers', async () => {
    const { page, shows, edit } = await start({ 'Child.tsx': 'export default () =>\n  <b>old</b>' })
    await edit('Child.tsx', '<b>old', '<b v-html>old')
    const overlay = page.locator('vite-error-overlay')
    expect(await overlay.locator('.file').textContent()).toMatch(/Child\.tsx:2:5/)
    expect(await overlay.locator('.frame').textContent()).toContain('<b v-html>')
    await edit('Child.tsx', '<b v-html>old', '<b>{new')
    await overlay.getByText('[SYNTAX]').first().waitFor()
    await edit('Child.tsx', '{new', 'new')
    await shows('new')
    expect(await overlay.count()).toBe(0)
  })

  test('a single-file component', async () => {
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
    await edit('Child.vue', '(0)', '(7)')
    await shows('new 7')
    await edit('Child.vue', '<Label />', '<Label />!')
    await shows('new 7!')
    expect(errors).toEqual([])
  })

  test('an edited type file updates the props', async () => {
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
})
