import type { Page } from 'playwright-core'
import { describe, expect, test } from 'vitest'
import { serveBundled } from './hot/bundled-dev.ts'
import { serveWithBundler } from './hot/bundler-server.ts'
import type { Files } from './hot/dev-server.ts'
import { PARENT_FOLLOWS, PARENT_STAYS } from './hot/importing-apps.ts'
import { counter, launch, parent, VUE } from './hot/small-apps.ts'
import { openPage } from './support.ts'

interface Started {
  page: Page
  errors: string[]
  edit(file: string, from: string, to: string): unknown
}

const HOSTS: Record<string, (files: Files) => Promise<Started>> = {
  'Vite 8': (files) => launch({ vite: 8, optimize: true }, files),
  'Vite 6': (files) => launch({ vite: 6, optimize: false }, files),
  async 'Vite with bundledDev'(files) {
    const { url, edit } = await serveBundled(files)
    return { ...(await openPage(url)), edit }
  },
  async Rspack(files) {
    const { url, edit } = await serveWithBundler('rspack', files)
    const { page, errors } = await openPage(url)
    return { page, errors, edit: (...change) => edit(page, ...change) }
  },
}

const shows = (page: Page, text: string) =>
  page.waitForFunction((it) => document.querySelector('#out')?.textContent === it, text)

describe.each(Object.entries(HOSTS))('%s', (_, start) => {
  /** Edits twice, since an importer may hold any earlier version. Gives the parent's clicks. */
  async function clicksAfterEdits(files: Files) {
    const { page, errors, edit } = await start(files)
    await shows(page, 'old 0')
    await page.click('#parent')
    await edit('Button.tsx', "'old'", "'new'")
    await shows(page, 'new 0')
    await edit('Button.tsx', "'new'", "'newer'")
    await shows(page, 'newer 0')
    expect(errors).toEqual([])
    return page.textContent('#parent')
  }

  test.each(Object.entries(PARENT_STAYS))('the parent stays where %s', async (_, files) => {
    expect(await clicksAfterEdits(files)).toBe('1')
  })

  test.each(Object.entries(PARENT_FOLLOWS))('the parent follows where %s', async (_, files) => {
    expect(await clicksAfterEdits(files)).toBe('0')
  })

  test('an importer gets an edited constant, also once the file has no JSX', async () => {
    const component = `export const Child = ${counter('child')}`
    const { page, errors, edit } = await start({
      'Child.tsx': `${VUE}export const LIMIT = 1\n${component}`,
      'App.tsx': parent("import { LIMIT } from './Child'", '{LIMIT}'),
    })
    await shows(page, '1')
    await edit('Child.tsx', '= 1', '= 2')
    await shows(page, '2')
    await edit('Child.tsx', `= 2\n${component}`, '= 3')
    await shows(page, '3')
    expect(errors).toEqual([])
  })
})

test.each([
  ['a render', "'r'"],
  ['a setup', "'s'"],
  ['the top level', "'t'"],
])('with bundledDev, the page is alive once an error in %s is mended', async (_, place) => {
  const { page, errors, edit } = await HOSTS['Vite with bundledDev']!({
    'App.tsx': parent(),
    'Child.tsx': `${VUE}const top = 't'
export default defineComponent(() => {
  const n = ref(0), own = 's'
  return () => <b id="child" onClick={() => n.value++}>{top}{own}{'r'}{n.value}</b>
})`,
  })
  await shows(page, 'tsr0')
  edit('Child.tsx', place, 'missing')
  await expect.poll(() => errors.length, { timeout: 20_000 }).toBeGreaterThan(0)
  edit('Child.tsx', 'missing', "'!'")
  const mended = 'tsr'.replace(place[1]!, '!')
  await shows(page, `${mended}0`)
  await page.click('#child')
  await shows(page, `${mended}1`)
})
