import { expect, test } from 'vitest'
import { MODES, openPage, screenshot, serveApp } from './support.ts'

test.each(MODES)('the table, in %s', async (mode) => {
  const { page, errors } = await openPage(await serveApp('examples/table', mode))
  const rows = page.locator('tbody tr')
  await page.getByRole('columnheader', { name: 'In stock' }).waitFor()
  await rows.first().getByText('sold out').waitFor()
  await rows.nth(1).getByLabel('Note').fill('reorder')
  await rows.nth(2).locator('.el-checkbox').click()
  await page.getByText('1 selected, 1 with a note').waitFor()
  const margin = page.locator('.pages').evaluate((pages) => getComputedStyle(pages).marginTop)
  expect(await margin).toBe('16px')
  await screenshot(page, `table-${mode}`)
  await rows.first().getByText('Remove').click()
  await page.getByText('Total 11').waitFor()
  await page.getByLabel('page 3').click()
  await expect.poll(() => rows.allTextContents()).toEqual([expect.stringContaining('Level')])
  expect(errors).toEqual([])
})

test.each(MODES)('the tour, in %s', async (mode) => {
  const { page, errors } = await openPage(await serveApp('examples/tour', mode))
  await page.getByLabel('First name').fill('Grace')
  await page.getByLabel('Last name').fill('h')
  expect(await page.getByText('Hello, Grace H').getAttribute('style')).toContain('wavy')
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
  expect(errors).toEqual([])
})
