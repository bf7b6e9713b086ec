import { readFileSync } from 'node:fs'
import vue from '@vitejs/plugin-vue'
import { JSDOM } from 'jsdom'
import * as vite from 'vite'
import { describe, expect, test } from 'vitest'
import vueJsx from '../../src/entries/vite.ts'
import { problems } from '../support/mount.ts'
import { evaluate, loadVue, nodeRequire, type Build } from '../support/runtime.ts'
import { bundleWith, serveWith, VITES } from './run-vite.ts'
import { JSX, SFC } from './scoped/twins.ts'

// Vite needs the globals of Node.js, so the page adds only those that Vue asks for.
const { window } = new JSDOM()
for (const name of ['window', 'document', 'Node', 'Element', 'HTMLElement', 'SVGElement']) {
  Object.assign(globalThis, { [name]: window[name] })
}

type Files = Record<string, string>
const ENTRY = `export { default as App } from './App'
export { count } from './state'`

async function build(files: Files, { ssr = false, options = {}, bundler = vite as any } = {}) {
  const { code, css } = await bundleWith(
    bundler,
    { 'main.js': ENTRY, 'package.json': '{ "name": "shop" }', ...files },
    (root) => ({
      plugins: [vue(), vueJsx(options)],
      resolve: { extensions: ['.js', '.jsx', '.vue'] },
      build: {
        ssr,
        write: false,
        rollupOptions: {
          input: `${root}/main.js`,
          external: ['vue', 'vue/server-renderer'],
          preserveEntrySignatures: 'strict',
          output: { format: 'cjs' },
        },
        cssCodeSplit: false,
      },
    }),
  )
  return { code: code as string, css: String(css) }
}

/** Calls the ids by a selector that has each, so that two builds can be compared. */
function named(text: string, css: string) {
  const idOf = (selector: string) => new RegExp(`${selector}\\[data-v-(\\w+)`).exec(css)![1]!
  return text.replaceAll(idOf('main b'), 'app').replaceAll(idOf('.card-title'), 'card')
}

/** A line for each element, with its scopes. */
function scopesIn(parent: Element, css?: string) {
  const lineOf = (element: Element) => {
    const scopes = element
      .getAttributeNames()
      .filter((name) => name.startsWith('data-v-'))
      .map((id) => (css ? named(id, css) : id))
    return [element.localName, ...scopes.sort(), element.textContent].join(' ')
  }
  return [...parent.querySelectorAll('*')].map(lineOf).join('\n')
}

/** The scopes after the first render and after an update. */
async function show(
  code: string,
  vueBuild: Build,
  { html, css }: { html?: string; css?: string } = {},
) {
  const Vue = loadVue(vueBuild, html !== undefined)
  const { App, count } = evaluate(code, Vue)
  const el = Object.assign(document.createElement('div'), { innerHTML: html ?? '' })
  problems.length = 0
  ;(html === undefined ? Vue.createApp : Vue.createSSRApp)(App).mount(el)
  const first = scopesIn(el, css)
  if (count) count.value++
  await Vue.nextTick()
  expect(problems).toEqual([])
  return `${first}\n\n${scopesIn(el, css)}`
}

function renderOnServer(code: string): Promise<string> {
  const Vue = nodeRequire('vue')
  const app = Vue.createSSRApp(evaluate(code, Vue).App)
  return nodeRequire('vue/server-renderer').renderToString(app)
}

let reference: Promise<string> | undefined
const asSFC = () =>
  (reference ??= build(SFC).then(({ code, css }) => show(code, 'development', { css })))

const rulesOf = (css: string) =>
  css
    .replace(/\/\*.*?\*\/|\s+/g, '')
    .split('}')
    .sort()

test.each(VITES)('Vite %s gives the CSS of <style scoped>', async (_, bundler) => {
  const [ours, theirs] = [await build(JSX, { bundler }), await build(SFC, { bundler })]
  const css = named(ours.css, ours.css)
  expect(rulesOf(css)).toEqual(rulesOf(named(theirs.css, theirs.css)))
  for (const part of ['.shared[data-v-app]', '.shared[data-v-card]', '.base[data-v-card]']) {
    expect(css).toContain(part)
  }
})

describe.each([false, true, 'template'])('optimize: %s', (optimize) => {
  test('elements get the scopes that templates give, mounted and hydrated', async () => {
    const page = await asSFC()
    expect(page).toContain('b data-v-app data-v-card-s late')
    // Each build has a folder of its own, so this also shows that no id depends on that.
    const { code, css } = await build(JSX, { options: { optimize } })
    const server = await build(JSX, { options: { optimize }, ssr: true })
    // Both kinds of HTML string are in use.
    expect([code.includes('<li data-v-'), /"data-v-\w+": ""/.test(server.code)]).toEqual([
      Boolean(optimize),
      Boolean(optimize),
    ])
    const html = await renderOnServer(server.code)
    for (const vueBuild of ['development', 'production', 'oldest', 'next'] as const) {
      expect(await show(code, vueBuild, { css })).toBe(page)
      expect(await show(code, vueBuild, { html, css })).toBe(page)
    }
  })
})

describe(':slotted()', () => {
  const SHOWN = {
    context: '(_, context) => <div>{context.slots.default()}</div>',
    renamed: '(_, { slots: given }) => <div>{given.default()}</div>',
    destructured: '(_, { slots: { default: body } }) => <div>{body()}</div>',
    useSlots: '{ setup() { const given = useSlots(); return () => <div>{given.default()}</div> } }',
    options: '{ render() { return <div>{this.$slots.default()}</div> } }',
    fallback: '(_, { slots }) => <div>{slots.none?.() ?? (slots && slots.default())}</div>',
    variable: '(_, { slots }) => { const all = slots.default(); return <div>{all.slice(0)}</div> }',
    helper: '(_, { slots }) => { const body = () => slots.default(); return <div>{body()}</div> }',
    rows: '(_, { slots }) => <div>{[1].map(() => slots.default())}</div>',
    root: '{ setup: (_, { slots }) => () => slots.default() }',
    h: `(_, { slots }) => h('div', slots.default())`,
    list: `(_, { slots }) => h('div', null, [h('br'), slots.default()])`,
    renderSlot: `{ render() { return <Box>{() => renderSlot(this.$slots, 'default')}</Box> } }`,
    forwarded: '(_, { slots }) => <Box>{slots.default()}</Box>',
  }
  const filesFor = (components: Files) => ({
    'state.js': 'export const count = null',
    'a.css': ':slotted(p) { top: 0 }',
    'parts.jsx': `import { h, renderSlot, useSlots } from 'vue'
      import './a.css?scoped'
      const Box = (_, { slots }) => <div title={slots.default().length}>{...slots.default()}</div>
      ${Object.entries(components)
        .map(([name, code]) => `export const Of_${name} = ${code}`)
        .join('\n')}`,
    'App.jsx': `import * as parts from './parts'
      export default () => <main>{Object.entries(parts).map(([name, Part]) => <Part><p>{name}</p><hr /></Part>)}</main>`,
  })

  test.each([false, true])('matches however a slot is shown (optimize: %s)', async (optimize) => {
    const options = { optimize }
    const { code } = await build(filesFor(SHOWN), { options })
    const html = await renderOnServer((await build(filesFor(SHOWN), { options, ssr: true })).code)
    for (const page of [
      await show(code, 'development'),
      await show(code, 'development', { html }),
    ]) {
      const marked = [...page.matchAll(/^p data-v-\w+-s Of_(\w+)/gm)].map((match) => match[1])
      expect(new Set(marked)).toEqual(new Set(Object.keys(SHOWN)))
    }
  })

  test('a slot that is written as strings gets the ids that its vnodes would', async () => {
    const files = {
      ...filesFor({
        ...SHOWN,
        passed: '(_, { slots }) => <Of_context><br />{slots.default()}</Of_context>',
        read: '(_, { slots }) => <p title={JSON.stringify(slots.default().map((node) => [node.props, node.scopeId]))} />',
      }),
      'Outer.vue': '<template><slot /></template><style scoped>:slotted(p) { top: 0 }</style>',
      'Author.vue': `<script setup>import Outer from './Outer.vue'; import Page from './Page'</script>
        <template><Page /><Outer><Page /></Outer></template>`,
      'App.jsx': `export { default } from './Author.vue'`,
      'Page.jsx': `import * as parts from './parts'
        import './a.css?scoped'
        export default () => <main>{Object.values(parts).map((Part) => <div><Part><p><b /></p><hr /></Part></div>)}</main>`,
    }
    const render = async (ssr: boolean) =>
      renderOnServer((await build(files, { options: { optimize: true, ssr }, ssr: true })).code)
    expect(await render(true)).toBe(await render(false))
  })

  test('code that looks into the result of a slot finds it unchanged', async () => {
    const files = filesFor({
      own: '(_, { slots }) => { const all = slots.default(); return <p title={all.length}>{all}</p> }',
      passed: '(_, { slots }) => <Box>{() => slots.default()}</Box>',
    })
    const html = await renderOnServer((await build(files, { ssr: true })).code)
    expect(html.match(/title="\d*"/g)).toEqual(['title="2"', 'title="2"'])
  })
})

test.each(VITES)('the dev server of Vite %s scopes both sides alike', async (_, bundler) => {
  const server = await serveWith(
    bundler,
    {
      'A.tsx': `import './a.scss?scoped'\nexport default () => <p />`,
      'a.scss': '\n\np { b { top: 0 } }',
    },
    { plugins: [vueJsx()], css: { devSourcemap: true }, optimizeDeps: { noDiscovery: true } },
  )
  const { code } = await server.transformRequest('/A.tsx')
  const sheet = await server.transformRequest(/"(\/a\.scss.*?)"/.exec(code)![1])
  const id = /p b\[(data-v-\w+)\]/.exec(sheet.code)![1]
  const map = JSON.parse(atob(/base64,([\w+/=]+)/.exec(sheet.code)![1]!))
  expect(map.sourcesContent).toEqual([readFileSync(`${server.config.root}/a.scss`, 'utf8')])
  expect((await server.ssrLoadModule('/A.tsx')).default().scopeId).toBe(id)
})

test('the scan for dependencies takes a file with a glob and a scoped sheet', async () => {
  const server = await serveWith(
    vite,
    {
      'index.html': '<script type="module" src="/A.jsx"></script>',
      'A.jsx': `import './a.css?scoped'\nimport '@vue/shared'\nexport default <p>{import.meta.glob('./*.js')}</p>`,
      'a.css': '',
    },
    { plugins: [vueJsx()] },
  )
  const { depsOptimizer } = server.environments.client
  await depsOptimizer.init()
  await depsOptimizer.scanProcessing
  expect(depsOptimizer.metadata.depInfoList.map(({ id }: any) => id)).toContain('@vue/shared')
})

describe('what cannot be scoped is an error', () => {
  const JSX_TOO = '\nexport default () => <p />'
  const failure = (files: Files) =>
    bundleWith(
      vite,
      { ...files, 'a.module.css': '', 'a.css': files['a.css'] ?? '' },
      { plugins: [vue(), vueJsx()] },
    ).then(() => 'It was built', String)

  test.each([
    [`import sheet from './a.css?scoped'`, 'exports nothing'],
    [`import './a.css?scoped&inline'`, 'other queries'],
    [`import './a.css?inline&scoped'`, 'other queries'],
    [`import './a.module.css?scoped'`, 'A CSS module'],
    [`import('./a.css?scoped')`, 'a statement of its own'],
    ['import(`./${name}.css?scoped`)', 'a statement of its own'],
    [`require('./a.css?scoped')`, 'a statement of its own'],
    [`export * from './a.css?scoped'`, 'a statement of its own'],
    [`import './a.css?scoped'; defineComponent({ template: '<p />' })`, '`template` option'],
  ])('%s', async (line, reason) => {
    const message = await failure({ 'A.jsx': line + JSX_TOO })
    expect(message).toContain('[SCOPED_STYLE]')
    expect(message).toContain(reason)
    expect(message).toContain(line)
  })

  test.each<[string, Files]>([
    ['no JSX and no h()', { 'A.jsx': `import './a.css?scoped'` }],
    ['nothing gives it a scope', { 'A.ts': `import './a.css?scoped'` }],
    [
      '<style scoped src="./a.css">',
      { 'A.vue': `<script lang="tsx">import './a.css?scoped'${JSX_TOO}</script>` },
    ],
    [
      'v-bind() in CSS',
      { 'A.jsx': `import './a.css?scoped'${JSX_TOO}`, 'a.css': 'p { color: v-bind(ink) }' },
    ],
  ])('%s', async (reason, files) => {
    const message = await failure(files)
    expect(message).toContain('[SCOPED_STYLE]')
    expect(message).toContain(reason)
  })
})

test('the advice for a .vue file works', async () => {
  const { code, css } = await build({
    'state.js': 'export const count = null',
    'a.css': 'b { top: 0 }',
    'App.vue': `<script lang="jsx">export default { render: () => <p><b /></p> }</script>
      <style scoped src="./a.css"></style>`,
  })
  expect(await show(code, 'development')).toContain(`b ${/data-v-\w+/.exec(css)![0]}`)
})
