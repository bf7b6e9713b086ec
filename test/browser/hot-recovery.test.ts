import type { Page } from 'playwright-core'
import { describe, expect, test } from 'vitest'
import type { Files } from './hot/dev-server.ts'
import { counter, launch, launchClicked, parent, VUE } from './hot/small-apps.ts'

const orderOf = (page: Page) => page.$eval('#out u', (element) => getComputedStyle(element).order)

describe.each([
  { vite: 8, optimize: true },
  { vite: 6, optimize: false },
] as const)('Vite $vite, optimize: $optimize', (setup) => {
  const start = (files: Files) => launchClicked(setup, files)

  describe('the page recovers', () => {
    test('from an error that the overlay shows', async () => {
      const { page, shows, edit } = await start({
        'Child.tsx': 'export default () =>\n  <b>old</b>',
      })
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

    const SOUND = `${VUE}const fail = () => { throw new Error('Broken') }
const top = 't'
export default defineComponent(() => {
  const inSetup = 's'
  return () => <b>old {top}{inSetup}{'r'}</b>
})`
    describe.each([
      ['a syntax error', "'s'", '(('],
      ['a render that throws', "'r'", 'fail()'],
      ['a setup that throws', "'s'", 'fail()'],
      ['a top level that throws', "'t'", 'fail()'],
    ])('from %s', (_, sound, broken) => {
      test.each([
        ['made by an edit', false],
        ['that it first loads with', true],
      ])('%s', async (_, startsBroken) => {
        const faulty = SOUND.replace(sound, broken)
        const { app, tab, page, out, edit } = await launch(setup, {
          'Child.tsx': startsBroken ? faulty : SOUND,
        })
        if (!startsBroken) await tab.save(app, 'Child.tsx', faulty)
        const overlays = await page.locator('vite-error-overlay').count()
        expect(tab.errors.length + overlays).toBeGreaterThan(0)
        await tab.save(app, 'Child.tsx', SOUND)
        expect(await out()).toBe('old tsr')
        expect(await page.locator('vite-error-overlay').count()).toBe(0)

        tab.errors.length = 0
        await page.click('#parent')
        await edit('Child.tsx', 'old', 'new')
        const clicks = await page.textContent('#parent')
        expect([await out(), clicks, tab.errors]).toEqual(['new tsr', '1', []])
      })
    })

    const view = (content: string) =>
      `${VUE}const fail = () => { throw new Error('Broken') }
const Failing = defineComponent(() => fail())
const Late = defineComponent(() => { onMounted(fail); return () => null })
export default ${counter('child', content)}`
    const FAULTS = {
      'a name that does not exist': '{missing}',
      'a name in a slot': '<KeepAlive>{missing}</KeepAlive>',
      'a child whose setup throws': '<u><Failing /></u>',
      'a child whose onMounted throws': '<Late />',
      'a tag that the DOM refuses': "{((Tag) => <Tag />)('1 2')}",
      'an attribute that the DOM refuses': "<u {...{ 'a b': 1 }} />",
      'a vnode hook that throws': '<u onVnodeBeforeMount={fail} />',
    }
    const GUARDED = {
      'nothing handles': {},
      'the app’s errorHandler takes': {
        'main.ts': `import { createApp } from 'vue'\nimport App from './App'
const app = createApp(App)
app.config.errorHandler = (error) => console.error(error)
app.mount('#app')`,
      },
      'a boundary takes': {
        'App.tsx': parent(
          `import Child from './Child.tsx'
const Boundary = defineComponent((_, { slots }) => {
  const failed = ref(false)
  onErrorCaptured((error) => (console.error(error), (failed.value = true), false))
  return () => (failed.value ? 'failed' : slots.default())
})`,
          '<Boundary><Child /></Boundary>',
        ),
      },
    }
    describe.runIf(setup.vite === 8).each(Object.entries(GUARDED))('when %s', (_, files) => {
      test.each(Object.entries(FAULTS))('the error of %s', async (_, fault) => {
        const { app, tab, page, out } = await launch(setup, { ...files, 'Child.tsx': view('a') })
        await tab.save(app, 'Child.tsx', view(`a${fault}`))
        expect(tab.errors).not.toEqual([])
        tab.errors.length = 0
        await tab.save(app, 'Child.tsx', view('b'))
        for (const id of ['#child', '#parent']) await page.click(id)
        expect([await out(), await page.textContent('#parent')]).toEqual(['b 1', '1'])
        expect(tab.errors).toEqual([])
      })
    })

    test('from a typo in JSX with all its state', async () => {
      const { page, shows, edit } = await start({ 'Child.tsx': view('a') })
      await page.click('#child')
      await edit('Child.tsx', '>a', '>{missing}')
      await edit('Child.tsx', 'missing', 'absent')
      await edit('Child.tsx', '{absent}', 'b')
      await page.click('#child')
      await shows('b 2')
    })

    // As from the update of another file in the same save.
    test('from an error that comes while a swap is on its way', async () => {
      const { page, out, edit } = await start({
        'Child.tsx': view('{n.value ? <Failing /> : "a"}'),
      })
      await page.route(/jsx-only/, (route) => page.click('#child').then(() => route.continue()))
      await edit('Child.tsx', '{n.value ? <Failing /> : "a"}', 'b')
      await page.click('#child')
      expect(await out()).toBe('b 1')
    })

    test('from the renaming of a file', async () => {
      const { app, tab, errors, out, edit } = await start({ 'Child.tsx': view('a') })
      await tab.save(app, 'Renamed.tsx', view('b'))
      await tab.save(app, 'Child.tsx', null)
      await edit('App.tsx', './Child', './Renamed')
      errors.length = 0
      await edit('Renamed.tsx', '>b', '>c')
      expect([await out(), errors]).toEqual(['c 0', []])
    })

    test('from a render that throws only after a click', async () => {
      const { page, out, edit } = await start({ 'Child.tsx': view('a') })
      await edit('Child.tsx', '>a', '>{n.value && fail()}')
      await page.click('#child')
      await edit('Child.tsx', '{n.value && fail()}', 'b')
      await page.click('#child')
      expect(await out()).toMatch(/^b [12]$/)
    })

    test.each([
      ['an export is added', 'Badge.tsx', 'const Badge', 'export const Badge'],
      ['the import is corrected', 'Child.tsx', '{ Badge }', 'Badge'],
    ])('from a missing name, once %s', async (_, file, from, to) => {
      const { app, tab, out, edit } = await start({
        'Child.tsx': 'export default () => <b>old</b>',
        'Badge.tsx': 'const Badge = () => <i>badge</i>\nexport default Badge',
      })
      const importing = "import { Badge } from './Badge.tsx'\nexport default () => <Badge />"
      await tab.save(app, 'Child.tsx', importing)
      await edit(file, from, to)
      expect(await out()).toBe('badge')

      await edit(file, to, from)
      await tab.open(app)
      expect(await out()).toBe('')
      await edit(file, from, to)
      expect([await out(), tab.errors]).toEqual(['badge', []])
    })
  })

  describe('the last use of an import is removed and restored', () => {
    test('for a CSS module', async () => {
      const { page, errors, shows, edit } = await start({
        'look.module.css': '.big { order: 1 }',
        'Child.tsx': `${VUE}import look from './look.module.css'\nexport default ${counter('child', '<u class={look.big} />')}`,
      })
      await edit('Child.tsx', '<u class={look.big} />', '{/* <u class={look.big} /> */}')
      await edit('Child.tsx', '{/* <u class={look.big} /> */}', '<u class={look.big} />')
      expect(await orderOf(page)).toBe('1')
      await edit('look.module.css', '1', '2')
      expect(await orderOf(page)).toBe('2')
      await shows(' 0')
      expect(errors).toEqual([])
    })

    test('for a constant that is edited meanwhile, and afterwards', async () => {
      const { errors, out, edit } = await start({
        'words.ts': "export const WORD = 'w1'",
        'Child.tsx': `${VUE}import { WORD } from './words.ts'\nexport default ${counter('child', '{WORD}')}`,
      })
      await edit('Child.tsx', '{WORD}', 'none')
      await edit('words.ts', 'w1', 'w2')
      await edit('Child.tsx', 'none', '{WORD}')
      expect(await out()).toBe('w2 0')
      await edit('words.ts', 'w2', 'w3')
      expect([await out(), errors]).toEqual(['w3 0', []])
    })
  })

  test('a store that outlives its module shows each edit', async () => {
    const { errors, out, shows, edit } = await start({
      // As Pinia does, it keeps the first store of each name.
      'stores.ts': `const stores = new Map()
export const defineStore = (id, make) => () => stores.get(id) ?? stores.set(id, make()).get(id)`,
      'menu.tsx': `import { defineStore } from './stores.ts'
// one
const SIZE = 1
export const useMenu = defineStore('menu', () => ({ view: () => <i>a{SIZE}</i> }))`,
      'Child.tsx': `${VUE}import { useMenu } from './menu.tsx'
export default defineComponent(() => { const menu = useMenu(); return () => <b>{menu.view()}</b> })`,
    })
    await edit('menu.tsx', '// one', '// two')
    await edit('menu.tsx', '>a', '>b')
    await shows('b1')
    await edit('menu.tsx', '= 1', '= 2')
    await edit('menu.tsx', '>b', '>c')
    expect([await out(), errors]).toEqual(['c2', []])
  })

  test('a class that is added gets its CSS from a plugin that scans the source', async () => {
    const { page, errors, shows, edit } = await start({
      'utilities.css': '',
      'App.tsx': parent("import Child from './Child.tsx'\nimport './utilities.css'"),
      'Child.tsx': `${VUE}export default ${counter('child', '<u class="order-1" />')}`,
    })
    await page.click('#child')
    await edit('Child.tsx', 'order-1', 'order-2')
    expect(await orderOf(page)).toBe('2')
    await shows(' 1')
    await edit('Child.tsx', 'ref(0)', "ref('order-3')")
    await edit('Child.tsx', '"order-2"', '{n.value}')
    expect([await orderOf(page), errors]).toEqual(['3', []])
  })
})
