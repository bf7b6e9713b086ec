import type { Page } from 'playwright-core'
import { expect, test } from 'vitest'
import { chooseSample, eventually, PHONE, previewOf, write } from './playground-page.ts'
import { openPage, screenshot, serveApp } from './support.ts'

const pageWidth = (page: Page) => page.evaluate(() => document.documentElement.scrollWidth)

async function tryTable(url: string, mode: string) {
  const { page, errors } = await openPage(url)
  const rows = page.locator('tbody tr')
  await page.getByRole('columnheader', { name: 'In stock' }).waitFor()
  await rows.first().getByText('sold out').waitFor()
  await rows.nth(0).locator('.el-checkbox').click()
  await rows.nth(2).locator('.el-checkbox').click()
  await rows.nth(1).getByLabel('Note').fill('reorder')
  await page.getByText('2 selected, 1 with a note').waitFor()
  const margin = page.locator('.pages').evaluate((pages) => getComputedStyle(pages).marginTop)
  expect(await margin).toBe('16px')
  await screenshot(page, `table-${mode}`)
  await rows.first().getByText('Remove').click()
  await page.getByText('Total 11').waitFor()
  await page.getByLabel('page 3').click()
  await eventually(() => rows.allTextContents()).toEqual([expect.stringContaining('Level')])
  await rows.locator('.el-checkbox').click()
  await page.getByText('2 selected, 1 with a note').waitFor()

  const products = () => rows.locator('td:nth-child(2)').allTextContents()
  const ticked = () => rows.filter({ has: page.locator('.is-checked') }).allTextContents()
  await page.getByText('Product').click()
  await eventually(products).toEqual(['Bolt', 'Chisel', 'Drill', 'Easel', 'File'])
  expect(await ticked()).toEqual([expect.stringContaining('Chisel')])
  await page.getByText('Product').click()
  await eventually(products).toEqual(['Level', 'Knife', 'Jack', 'Ink', 'Hammer'])
  expect(await ticked()).toEqual([expect.stringContaining('Level')])

  await page.setViewportSize(PHONE)
  const tableWidth = () => page.locator('.el-table__body').evaluate((table) => table.scrollWidth)
  await eventually(tableWidth).toBeLessThan(PHONE.width)
  expect(await pageWidth(page)).toBe(PHONE.width)
  expect(errors).toEqual([])
}

async function tryTour(url: string, mode: string) {
  const { page, errors } = await openPage(url, PHONE)
  expect(await page.locator('.fields label').allInnerTexts()).toEqual([
    expect.stringContaining('First name'),
    expect.stringContaining('Last name'),
  ])
  await page.getByLabel('First name').fill('Grace')
  await page.getByLabel('Last name').fill('h')
  expect(await page.getByText('Hello, Grace H').getAttribute('style')).toContain('wavy')
  await page.keyboard.press('Home')
  await page.keyboard.type('smit')
  await page.getByText('Hello, Grace SMITH').waitFor()
  expect(await page.getByLabel('Last name').inputValue()).toBe('SMITH')
  await page.getByLabel('Accent').fill('#aa0000')
  expect(await page.locator('span.badge').getAttribute('style')).toContain('rgb(170, 0, 0)')
  await page.getByText('3. Print').waitFor()
  await page.getByText('Worth the wait.').waitFor()
  for (const button of [
    'Counter A: 0',
    'Switch',
    'Counter B: 0',
    'Switch',
    'Counter A: 1',
    'Toggle toast',
  ]) {
    await page.getByRole('button', { name: button }).click()
  }
  await page.locator('body > .toast:not(.v-enter-active)').waitFor()
  await screenshot(page, `tour-${mode}`)
  expect(await pageWidth(page)).toBe(PHONE.width)
  expect(errors).toEqual([])
}

test('the table, built', async () => {
  await tryTable(await serveApp('examples/table', 'production'), 'production')
})

test('the tour, built', async () => {
  await tryTour(await serveApp('examples/tour', 'production'), 'production')
})

test('the dev servers of the playground, the table and the tour run together', async () => {
  const playground = await serveApp('playground', 'development')
  const first = await openPage(playground)
  await previewOf(first.page).getByText('Clicked 0 times').waitFor()

  await tryTable(await serveApp('examples/table', 'development'), 'development')
  await tryTour(await serveApp('examples/tour', 'development'), 'development')

  // This sample loads a package that the playground's server has not yet read from its cache.
  await chooseSample(first.page, 'Props from types')
  await previewOf(first.page).getByText('Hello, types!').waitFor()
  const { page, errors } = await openPage(playground)
  await write(page, '\nexport default () => <p>{null.a}</p>')
  await page.getByText('Line 2: TypeError').waitFor()
  expect([...first.errors, ...errors]).toEqual([])
})
