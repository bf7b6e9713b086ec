import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Page } from 'playwright-core'
import { expect, test } from 'vitest'
import { DEFAULT_SETTINGS } from '../../playground/src/document.ts'
import { encodeLink } from '../../playground/src/share-link.ts'
import { compile } from '../../src/entries/compiler.ts'
import { root } from '../support/runtime.ts'
import { MODES, openPage, screenshot, serveApp } from './support.ts'

const previewOf = (page: Page) => page.frameLocator('iframe')
const source = (page: Page) => page.getByRole('textbox', { name: 'Source' })
const compiled = (page: Page) => page.getByRole('textbox', { name: 'Compiled' })

async function write(page: Page, text: string) {
  await source(page).focus()
  await page.keyboard.press('ControlOrMeta+a')
  await page.keyboard.insertText(text)
}

test.each(MODES)('edit, optimise, fail and share, in %s', async (mode) => {
  const url = await serveApp('playground', mode)
  const { page, errors } = await openPage(url)
  await previewOf(page).getByText('Clicked 0 times').click()
  await previewOf(page).getByText('Clicked 1 times').waitFor()

  await write(page, 'const App = () => <p title={Math.PI}>你好 🎉</p>\nexport default App')
  await previewOf(page).getByText('你好 🎉').waitFor()
  expect(await compiled(page).textContent()).toContain('_createVNode("p"')
  await page.getByLabel('optimize').selectOption('true')
  await compiled(page).getByText('block(').first().waitFor()

  await page.getByRole('button', { name: 'Share' }).press('Enter')
  const shared = await openPage(page.url())
  await previewOf(shared.page).getByText('你好 🎉').waitFor()
  expect(await shared.page.getByLabel('optimize').inputValue()).toBe('true')

  await write(page, 'export default () => <p v-html />')
  await page.getByText('Line 1: [DIRECTIVE_NEEDS_VALUE]').waitFor()
  expect(await page.locator('.cm-lintRange-error').textContent()).toBe('v-html')
  await write(page, 'export default () => <p id="a" id="b" />')
  await page.locator('.cm-lintRange-warning').waitFor()
  expect([...errors, ...shared.errors]).toEqual([])

  await write(page, 'export default () => { throw new Error("mine") }')
  await page.getByText('In the preview: Error: mine').waitFor()
  await page.goto(`${url}#v1.eyJzb3Vy`)
  await page.reload()
  await page.getByText('This link is damaged').waitFor()
  expect(await source(page).textContent()).toContain('"mine"')
})

test('each value of optimize gives its own code, and stays in the draft', async () => {
  const { page, errors } = await openPage(await serveApp('playground', 'production'))
  await write(
    page,
    `import { ref } from 'vue'
const Box = (_, { slots }) => slots.default()
const count = ref(0)
export default { setup: ({ format = String }) => () =>
  <Box><button onClick={() => count.value++}>Count {format(count.value)}</button></Box> }`,
  )
  await previewOf(page).getByText('Count 0').waitFor()
  const outputs = [await compiled(page).textContent()]
  for (const value of ['true', 'template']) {
    await page.getByLabel('optimize').selectOption(value)
    await expect
      .poll(() => compiled(page).textContent(), { timeout: 10_000 })
      .not.toBeOneOf(outputs)
    outputs.push(await compiled(page).textContent())
  }
  await page.reload()
  expect(await page.getByLabel('optimize').inputValue()).toBe('template')
  await previewOf(page).getByText('Count 0').click()
  await previewOf(page).getByText('Count 1').waitFor()
  expect(errors).toEqual([])
})

test('every sample runs, with no network, at desktop and phone widths', async () => {
  const url = await serveApp('playground', 'production')
  const { page, errors } = await openPage(url)
  page.on('request', (request) => {
    if (/^http/.test(request.url()) && !request.url().startsWith(url)) errors.push(request.url())
  })
  await page.reload()
  const headings = {
    'Props from types': 'Hello, types!',
    'Directives and v-model': 'To do',
    Slots: 'Slots',
    'The optimiser': 'To do',
  }
  for (const [sample, name] of Object.entries(headings)) {
    await page.getByLabel('Samples').selectOption(sample)
    await previewOf(page).getByRole('heading', { name }).waitFor()
    expect(await page.locator('.problems li').count()).toBe(0)
  }
  await page.getByLabel('Samples').selectOption('Destructured props')
  await previewOf(page).getByRole('button', { name: '1 kg' }).click()
  await previewOf(page).getByRole('button', { name: '2 kg' }).waitFor()
  expect(await page.getByLabel('scriptSetup').isChecked()).toBe(true)
  await screenshot(page, 'playground-desktop')
  await page.setViewportSize({ width: 360, height: 740 })
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360)
  await screenshot(page, 'playground-phone')
  await source(page).press('Tab')
  expect(await page.evaluate(() => document.activeElement!.ariaLabel)).not.toBe('Source')
  expect(errors).toEqual([])
})

test('the Compiled pane folds what the compiler adds, and still holds all of it', async () => {
  const url = await serveApp('playground', 'production')
  // Tall, since the editor draws only the lines in view.
  const { page, errors } = await openPage(url, { width: 1600, height: 1600 })
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write'])
  const shown = () => compiled(page).locator('.cm-line').allTextContents()
  const unfold = (name: string) => page.getByRole('button', { name: `Unfold ${name}` })
  async function copyAll() {
    await compiled(page).press('ControlOrMeta+a')
    await compiled(page).press('ControlOrMeta+c')
    return page.evaluate(() => navigator.clipboard.readText())
  }
  /** The compiler keeps the user's lines, so the first and the last show where the folds end. */
  async function expectFolded(text: string, options: object) {
    const { code } = compile(text, { filename: 'App.tsx', sourceType: 'module', ...options })
    await expect.poll(copyAll, { timeout: 10_000 }).toBe(code)
    const [written, lines] = [text.split('\n'), code.split('\n')]
    expect(await shown()).toEqual([
      `… imports and constants ${written[0]}`,
      ...lines.slice(1, written.length),
      ...(lines.length > written.length ? ['… helpers'] : []),
    ])
  }

  const samples = {
    'Directives and v-model': 'todo',
    Slots: 'slots',
    Counter: 'counter',
    'Props from types': 'types',
  }
  for (const [sample, file] of Object.entries(samples)) {
    const text = readFileSync(join(root, `playground/src/samples/${file}.txt`), 'utf8')
    await page.getByLabel('Samples').selectOption(sample)
    for (const optimize of [false, true, 'template']) {
      await page.getByLabel('optimize').selectOption(String(optimize))
      await expectFolded(text, { optimize, resolveType: file === 'types' })
    }
  }

  // The user's own statements look like the compiler's, and touch them.
  const alike = `import { h as _h } from "vue"; const _hoisted = { id: "a" };
export default () => <_Box><p id="a">{_hoisted.id}</p></_Box>
function _Box(_, { slots }) { return _h('b', slots.default()) }`
  await write(page, alike)
  await expectFolded(alike, { optimize: 'template' })

  await unfold('helpers').click()
  expect((await shown())[3]).toMatch(/^(function|var) _/)
  await compiled(page).press('Tab')
  await page.keyboard.press('Enter')
  expect((await shown())[0]).toMatch(/^import \{ \w+ as _\w+.* from "vue"; import \{ h as _h /)
  expect(await page.evaluate(() => document.activeElement!.ariaLabel)).toBe('Compiled')
  await page.keyboard.press('ControlOrMeta+Home')
  await page.keyboard.press('Control+Shift+BracketLeft')
  await unfold('imports').waitFor()

  await write(page, `${alike} // edited`)
  await expectFolded(`${alike} // edited`, { optimize: 'template' })

  const directive = `'use strict'\nconst a = 1\nexport default () => <p />`
  const settings = DEFAULT_SETTINGS
  await page.goto(`${url}#${encodeLink({ source: directive.replaceAll('\n', '\r\n'), settings })}`)
  await expect
    .poll(async () => (await shown()).slice(0, 2), { timeout: 10_000 })
    .toEqual([`'use strict';… imports and constants `, 'const a = 1'])

  await write(page, 'export default () => null')
  await expect.poll(shown, { timeout: 10_000 }).toEqual(['export default () => null'])
  expect(errors).toEqual([])
})
