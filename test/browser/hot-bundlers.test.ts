import fc from 'fast-check'
import type { Page } from 'playwright-core'
import { describe, expect, test } from 'vitest'
import { SERVERS, serveWithBundler } from './hot/bundler-server.ts'
import type { Files } from './hot/dev-server.ts'
import { clickNew, programs, versionsOf } from './hot/programs.ts'
import { openPage } from './support.ts'

const counter = (id: string, view = '') => `defineComponent(() => {
  const count = ref(0)
  return () => <div><button id="${id}" onClick={() => count.value++}>{count.value}</button>${view}</div>
})`
const VUE = `import { defineComponent, ref } from 'vue'\n`

const APP = {
  'App.tsx': `${VUE}import Child from './Child'
import { Label } from './Label'
import { Mixed, LIMIT } from './Mixed'
import Shell from './Shell.vue'
import { routes } from './router'
const Page = routes[0].component
export default ${counter('root', '<Child /><Label /><Mixed /><Shell /><Page /><i>limit {LIMIT}</i>')}`,
  'Child.tsx': `${VUE}import { WORD } from './words'\nexport default ${counter('child', '<i>child 1 {WORD}</i>')}`,
  'words.ts': `export const WORD: string = 'word 1'`,
  'Label.tsx': 'export const Label = () => <i>label 1</i>',
  'Mixed.tsx': `${VUE}export const LIMIT = 1
export const useNothing = () => {}
export const Mixed = ${counter('mixed', '<i>mixed 1</i>')}`,
  'Shell.vue': `<script setup lang="tsx">
import Inner from './Inner'
import { ref } from 'vue'
const count = ref(0)
const Own = () => <i>own 1</i>
</script>
<template><button id="shell" @click="count++">{{ count }}</button><Inner /><Own /></template>`,
  'Inner.tsx': `${VUE}export default ${counter('inner', '<i>inner 1</i>')}`,
  'router.ts': `import Page from './Page'\nexport const routes = [{ component: Page }]`,
  'Page.tsx': `${VUE}import { routes } from './router'\nexport const meta = {}\nexport default ${counter('page', '<i>page 1 of {routes.length}</i>')}`,
}

const showing = (
  view: string,
  top = '',
) => `import { defineAsyncComponent, defineComponent } from 'vue'
${top}
export default defineComponent(() => () => <p>${view}</p>)`
const BASE = `import { defineComponent } from 'vue'
export default defineComponent({ props: { word: { default: 'old' } }, render() { return <i>{this.word}</i> } })`

/** In each app, the first file is edited. The page must then show "new", and no "old". */
const NEVER_STALE: Record<string, Files> = {
  'a component becomes an export from another file': {
    'Child.tsx': showing('old'),
    'App.tsx': showing('<Child />', `import Child from './Child'`),
    'Other.tsx': showing('new'),
    edited: `export { default } from './Other'`,
  },
  'a file with no JSX extends it': {
    'Base.tsx': BASE,
    'Built.ts': `import Base from './Base'\nexport default { extends: Base }`,
    'App.tsx': showing('<Built />', `import Built from './Built'`),
  },
  'a single-file component copies its props': {
    'Base.tsx': BASE,
    'Built.vue': `<script>import Base from './Base'\nexport default { props: { ...Base.props } }</script>
<template>{{ word }}</template>`,
    'App.tsx': showing('<Built />', `import Built from './Built.vue'`),
  },
  'it holds an async component': {
    'App.tsx': showing('<Late />', `const Late = defineAsyncComponent(async () => () => 'old')`),
  },
  'a getter keeps it from being changed in place': {
    'Child.tsx': `export default { get name() { return 'Child' }, render: () => <i>old</i> }`,
    'App.tsx': showing('<Child />', `import Child from './Child'`),
  },
  'it is the root of an app in a shadow tree': {
    'App.tsx': showing('old'),
    'main.ts': `import { createApp } from 'vue'\nimport App from './App'
const shadow = document.querySelector('#app')!.attachShadow({ mode: 'open' })
createApp(App).mount(shadow.appendChild(document.createElement('div')))`,
  },
}

const textOf = (page: Page) => page.locator('#app').textContent()

describe.each(Object.keys(SERVERS))('%s', (name) => {
  test('an edit mounts the components of its file anew, and their parents stay', async () => {
    const { url, edit } = await serveWithBundler(name, APP, { optimize: true })
    const { page, errors } = await openPage(url)
    expect(await clickNew(page)).toEqual(['root', 'child', 'mixed', 'shell', 'inner', 'page'])
    await page.evaluate('window.isSamePage = true')
    async function remountsOf(file: string, from: string, to: string, shown = to) {
      await edit(page, file, from, to)
      expect(await textOf(page)).toContain(shown)
      return clickNew(page)
    }

    expect(await remountsOf('Child.tsx', 'child 1', 'child 2')).toEqual(['child'])
    expect(await remountsOf('Child.tsx', 'child 2', 'child 3')).toEqual(['child'])
    expect(await remountsOf('words.ts', 'word 1', 'word 2')).toEqual(['child'])
    expect(await remountsOf('Label.tsx', 'label 1', 'label 2')).toEqual([])
    expect(await remountsOf('Mixed.tsx', 'mixed 1', 'mixed 2')).toEqual(['mixed'])
    expect(await remountsOf('Inner.tsx', 'inner 1', 'inner 2')).toEqual(['inner'])
    expect(await remountsOf('Page.tsx', 'page 1', 'page 2')).toEqual(['page'])
    expect(await remountsOf('Shell.vue', 'own 1', 'own 2')).toEqual(['shell', 'inner'])
    // The parent reads this export, so it runs again too.
    expect(await remountsOf('Mixed.tsx', 'LIMIT = 1', 'LIMIT = 2', 'limit 2')).toContain('root')
    expect(await remountsOf('App.tsx', 'limit', 'most')).toContain('root')
    expect(errors).toEqual([])

    await edit(page, 'Child.tsx', 'child 3', 'child <b>4')
    expect(await remountsOf('Child.tsx', 'child <b>4', 'child 5')).toEqual(['child'])
    await edit(page, 'Child.tsx', 'export default', 'missing()\nexport default')
    await edit(page, 'Child.tsx', 'child 5', 'child 6')
    expect(await remountsOf('Child.tsx', 'missing()', '', 'child 6')).toEqual(['child'])
    expect(await page.evaluate('window.isSamePage')).toBe(true)

    // This one leaves Vue half way through a mount.
    await edit(page, 'Child.tsx', 'const count', 'missing()\nconst count')
    await remountsOf('Child.tsx', 'missing()', '', 'child 6')
  })
})

test.each(Object.entries(NEVER_STALE))(
  'an edit shows where %s',
  async (_, { edited, ...files }) => {
    const { url, save } = await serveWithBundler('rspack', files)
    const { page, errors } = await openPage(url)
    await page.getByText('old').waitFor()
    const [file, text] = Object.entries(files)[0]!
    await save(page, file, edited ?? text.replace('old', 'new'))
    await page.getByText('new').waitFor()
    expect([await page.getByText('old').count(), errors]).toEqual([0, []])
  },
)

// For a longer run: PROGRAMS=200 SEED=2 BUNDLER=webpack npm run test:browser -- hot-bundlers
const { PROGRAMS = 10, SEED = 1, BUNDLER = 'rsbuild' } = process.env

test.each(fc.sample(fc.noBias(programs), { seed: Number(SEED), numRuns: Number(PROGRAMS) }))(
  'after each edit of generated app %#, the page shows what a reload shows',
  async (program) => {
    const { first, later } = versionsOf(program)
    const { url, save } = await serveWithBundler(BUNDLER, first, { optimize: program.optimize })
    const [{ page, errors }, { page: fresh }] = [await openPage(url), await openPage('about:blank')]
    await clickNew(page)
    for (const { kind, file, files } of later) {
      await save(page, file, files[file]!)
      await fresh.goto(url)
      await Promise.all([clickNew(page), clickNew(fresh)])
      expect(await textOf(page), `${kind} in ${file}:\n${files[file]}`).toBe(await textOf(fresh))
      await fresh.goto('about:blank')
    }
    expect(errors).toEqual([])
  },
)
