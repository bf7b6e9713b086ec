import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { DEFAULT_SETTINGS } from '../../playground/src/document.ts'
import { compile } from '../../src/entries/compiler.ts'
import { root } from '../support/runtime.ts'
import {
  button,
  chooseSample,
  compiled,
  eventually,
  linkTo,
  option,
  PHONE,
  previewOf,
  servePlayground,
  source,
  sourceText,
  write,
} from './playground-page.ts'
import { openPage, screenshot } from './support.ts'

const address = servePlayground()

test('edit, optimise, fail and share', async () => {
  const url = address()
  const { page, errors } = await openPage(url)
  await previewOf(page).getByText('Clicked 0 times').click()
  await previewOf(page).getByText('Clicked 1 times').waitFor()

  await write(page, 'const App = () => <p title={Math.PI}>你好 🎉</p>\nexport default App')
  await previewOf(page).getByText('你好 🎉').waitFor()
  expect(await compiled(page).textContent()).toContain('_createVNode("p"')
  await option(page, 'optimize').selectOption('true')
  await compiled(page).getByText('block(').first().waitFor()

  await button(page, 'Share').press('Enter')
  const shared = await openPage(page.url())
  await previewOf(shared.page).getByText('你好 🎉').waitFor()
  expect(await option(shared.page, 'optimize').inputValue()).toBe('true')

  await write(page, 'export default () => <p v-html />')
  await page.getByText('Line 1: [DIRECTIVE_NEEDS_VALUE]').waitFor()
  expect(await page.locator('.cm-lintRange-error').textContent()).toBe('v-html')
  await write(page, 'export default () => <p id="a" id="b" />')
  await page.locator('.cm-lintRange-warning').waitFor()
  expect([...errors, ...shared.errors]).toEqual([])

  await write(page, 'export default () => { throw new Error("mine") }')
  await page.getByText('Line 1: Error: mine').waitFor()
  await page.goto(`${url}#v1.eyJzb3Vy`)
  await page.reload()
  await page.getByText('This link is damaged').waitFor()
  expect(await source(page).textContent()).toContain('"mine"')
})

test('each value of optimize gives its own code, and stays in the draft', async () => {
  const { page, errors } = await openPage(address())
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
    await option(page, 'optimize').selectOption(value)
    await expect
      .poll(() => compiled(page).textContent(), { timeout: 10_000 })
      .not.toBeOneOf(outputs)
    outputs.push(await compiled(page).textContent())
  }
  await page.reload()
  expect(await option(page, 'optimize').inputValue()).toBe('template')
  await previewOf(page).getByText('Count 0').click()
  await previewOf(page).getByText('Count 1').waitFor()
  expect(errors).toEqual([])
})

test('every sample runs, with no network, at desktop and phone widths', async () => {
  const url = address()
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
  expect(await option(page, 'scriptSetup').isChecked()).toBe(true)
  await screenshot(page, 'playground-desktop')
  await page.setViewportSize(PHONE)
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.width)
  await screenshot(page, 'playground-phone')
  await source(page).press('Tab')
  expect(await page.evaluate(() => document.activeElement!.ariaLabel)).not.toBe('Source')
  expect(errors).toEqual([])
})

test('a sample can be chosen twice, and typed code gets no second closing tag', async () => {
  const { page, errors } = await openPage(address())
  await previewOf(page).getByText('Clicked 0 times').click()
  await chooseSample(page, 'Counter')
  expect(await page.getByLabel('Samples').inputValue()).toBe('')
  await previewOf(page).getByText('Clicked 0 times').waitFor()

  const typed = 'export default () => (\n<><p id="a">{1}</p><br /></>\n)'
  await source(page).press('ControlOrMeta+a')
  await page.keyboard.type(typed)
  expect((await sourceText(page)).replace(/^ +/gm, '')).toBe(typed)
  await chooseSample(page, 'Counter')
  await eventually(() => sourceText(page)).toContain('Hello, JSX')
  expect(errors).toEqual([])
})

test('every option is explained, on a phone too', async () => {
  const { page } = await openPage(address(), PHONE)
  await page.getByText('What the options do').click()
  expect(await page.locator('dt:visible').allTextContents()).toEqual(Object.keys(DEFAULT_SETTINGS))
  await page.locator('dd').getByText('the last value wins').waitFor()
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.width)
})

test('a sample counts fewer updates with each value of optimize', async () => {
  const { page, errors } = await openPage(address())
  await chooseSample(page, 'Count the updates')
  await previewOf(page).getByText('Updates of the Card components').waitFor()
  for (const [optimize, updates] of Object.entries({ false: 6, true: 4, template: 2 })) {
    await option(page, 'optimize').selectOption(optimize)
    await previewOf(page).getByText('Clicked 0 times').click()
    await previewOf(page).getByText('Clicked 1 times').click()
    await previewOf(page).getByText('Count 2 +').waitFor()
    expect(await previewOf(page).locator('b').textContent()).toBe(
      `Updates of the Card components: ${updates}`,
    )
  }
  expect([...errors, ...(await page.locator('.problems li').allTextContents())]).toEqual([])
})

test('the Compiled pane folds what the compiler adds, and still holds all of it', async () => {
  const url = address()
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
      await option(page, 'optimize').selectOption(String(optimize))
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
  await page.goto(url + linkTo(directive.replaceAll('\n', '\r\n')))
  await expect
    .poll(async () => (await shown()).slice(0, 2), { timeout: 10_000 })
    .toEqual([`'use strict';… imports and constants `, 'const a = 1'])

  await write(page, 'export default () => null')
  await expect.poll(shown, { timeout: 10_000 }).toEqual(['export default () => null'])
  expect(errors).toEqual([])
})
