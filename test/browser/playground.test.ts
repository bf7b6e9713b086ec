import type { Page } from 'playwright-core'
import { expect, test } from 'vitest'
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
  await page.getByLabel('optimize').press('Space')
  await compiled(page).getByText('_block').first().waitFor()

  await page.getByRole('button', { name: 'Share' }).press('Enter')
  const shared = await openPage(page.url())
  await previewOf(shared.page).getByText('你好 🎉').waitFor()
  expect(await shared.page.getByLabel('optimize').isChecked()).toBe(true)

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
  await screenshot(page, 'playground-desktop')
  await page.setViewportSize({ width: 360, height: 740 })
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360)
  await screenshot(page, 'playground-phone')
  await source(page).press('Tab')
  expect(await page.evaluate(() => document.activeElement!.ariaLabel)).not.toBe('Source')
  expect(errors).toEqual([])
})
