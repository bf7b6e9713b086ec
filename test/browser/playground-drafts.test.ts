import type { Page } from 'playwright-core'
import { expect, test } from 'vitest'
import { decodeLink } from '../../playground/src/share-link.ts'
import { VERSION_1_KEY, VERSION_1_VALUES } from '../playground/version-1.ts'
import {
  button,
  chooseSample,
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

const url = servePlayground()
const program = (text: string) => `export default () => <p>${text}</p>`

async function newTab(page: Page, hash = '') {
  const tab = await page.context().newPage()
  await tab.goto(url() + hash)
  return tab
}

const storage = (page: Page) => page.evaluate(() => ({ ...localStorage }) as Record<string, string>)
const storedSources = async (page: Page) =>
  Object.values(await storage(page))
    .map((link) => decodeLink(link).source)
    .sort()
const expectSource = (page: Page, text: string) => eventually(() => sourceText(page)).toBe(text)

async function chooseDraft(page: Page, text: string, action: 'Open' | 'Delete') {
  await button(page, 'Drafts').click()
  await page.locator('dialog li', { hasText: text }).getByRole('button', { name: action }).click()
  if (action === 'Delete') await button(page, 'Close').click()
}

test('samples and links leave the draft whole, and add none until one is typed in', async () => {
  const { page, errors } = await openPage(url(), PHONE)
  await write(page, program('mine'))
  await option(page, 'optimize').selectOption('template')
  await option(page, 'isCustomElement').fill('x-*')
  const before = await storage(page)
  expect(Object.keys(before)).toHaveLength(1)

  await chooseSample(page, 'Slots')
  await option(page, 'transformOn').check()
  await page.reload()
  expect(await sourceText(page)).toContain('Card')
  expect(await option(page, 'transformOn').isChecked()).toBe(true)
  await button(page, 'Back to your draft').click()
  await expectSource(page, program('mine'))
  expect(await option(page, 'optimize').inputValue()).toBe('template')

  await page.goto(url() + linkTo(`${program('pasted')}\r\n`))
  await previewOf(page).getByText('pasted').waitFor()
  await source(page).press('ControlOrMeta+z')
  await expectSource(page, program('mine'))

  const tab = await newTab(page, linkTo(program('shared')))
  await option(tab, 'optimize').selectOption('true')
  expect(await storage(tab)).toEqual(before)
  await option(tab, 'pragma').fill('h')
  expect(await storedSources(tab)).toEqual([program('mine'), program('shared')])
  await button(tab, 'Drafts (2)').click()
  await tab.getByText('optimize: true, pragma: h').waitFor()
  await screenshot(tab, 'playground-drafts-phone')
  await button(tab, 'Close').click()
  await chooseDraft(tab, 'mine', 'Open')
  await expectSource(tab, program('mine'))
  expect(await option(tab, 'isCustomElement').inputValue()).toBe('x-*')
  expect(errors).toEqual([])
})

test('each tab keeps its own draft, through a reload or a sudden close', async () => {
  const { page, errors } = await openPage(url())
  await write(page, program('first'))
  const tab = await newTab(page)
  await expectSource(tab, program('first'))
  await write(tab, program('second'))
  await page.reload()
  await expectSource(page, program('first'))
  await write(page, program('first, edited'))
  await write(tab, program('second, edited'))
  await tab.close()
  await eventually(() => storedSources(page)).toEqual([
    program('first, edited'),
    program('second, edited'),
  ])

  // A window that is opened by a script gets a copy of the tab's state, as a duplicate does.
  const [copy] = await Promise.all([
    page.waitForEvent('popup'),
    page.evaluate(() => void open(location.href)),
  ])
  await write(copy, program('copy'))
  await button(page, 'Drafts (3)').waitFor()

  page.once('dialog', (question) => question.dismiss())
  await chooseDraft(page, 'second', 'Delete')
  expect(await storedSources(page)).toHaveLength(3)
  page.once('dialog', (question) => question.accept())
  await chooseDraft(page, 'second', 'Delete')
  expect(await storedSources(page)).toEqual([program('copy'), program('first, edited')])
  expect(errors).toEqual([])
})

test.each(VERSION_1_VALUES)('a draft and a link of $commit open whole', async (old) => {
  async function expectWhole(page: Page) {
    await expectSource(page, old.source)
    await button(page, 'Share').click()
    expect(decodeLink(new URL(page.url()).hash.slice(1))).toEqual({
      source: old.source,
      settings: old.settings,
    })
  }
  const { page, errors } = await openPage(`${url()}#${old.value}`)
  await expectWhole(page)
  await page.evaluate(([key, value]) => localStorage.setItem(key, value), [
    VERSION_1_KEY,
    old.value,
  ] as const)
  const tab = await newTab(page)
  await expectWhole(tab)
  await write(tab, program('new'))
  expect(await storage(tab)).toHaveProperty([VERSION_1_KEY], old.value)
  await chooseDraft(tab, old.commit, 'Open')
  await expectWhole(tab)
  expect(errors).toEqual([])
})

test('full storage is reported, loses nothing, and is used again when there is room', async () => {
  const { page, errors } = await openPage(url())
  await write(page, program('short'))
  await page.evaluate(() => {
    let filler = ''
    for (let size = 1 << 23; size >= 1; size >>= 1) {
      try {
        localStorage.setItem('filler', filler + 'x'.repeat(size))
        filler += 'x'.repeat(size)
      } catch {
        // Try half as much.
      }
    }
  })
  await write(page, program('a longer text'))
  await page.getByRole('alert').getByText('storage is full').waitFor()
  expect(await page.evaluate(() => localStorage.length)).toBe(2)
  await chooseSample(page, 'Slots')
  await button(page, 'Back to your draft').click()

  const questions: string[] = []
  page.on('dialog', (question) => (questions.push(question.type()), question.accept()))
  await page.reload()
  expect(questions).toEqual(['beforeunload'])
  await expectSource(page, program('a longer text'))

  await page.evaluate(() => localStorage.removeItem('filler'))
  await write(page, program('saved'))
  expect(await storedSources(page)).toContain(program('saved'))
  expect(await page.getByRole('alert').count()).toBe(0)
  expect(errors).toEqual([])
})

test('damaged storage is reported and kept, and blocked storage leaves drafts in the page', async () => {
  const { page, errors } = await openPage(url())
  await page.evaluate((key) => {
    localStorage.setItem(key, '<b>cut')
    sessionStorage.setItem('babel-plugin-vue3-jsx:tab', '{"link":1}')
  }, VERSION_1_KEY)
  await page.reload()
  await page.getByRole('alert').getByText('cannot be read').waitFor()
  await write(page, program('mine'))
  expect(await storage(page)).toHaveProperty([VERSION_1_KEY], '<b>cut')
  await button(page, 'Drafts (2)').click()
  await page.locator('dialog').getByText('<b>cut').waitFor()

  await page.addInitScript(() => {
    for (const name of ['localStorage', 'sessionStorage']) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException('Denied', 'SecurityError')
        },
      })
    }
  })
  await page.reload()
  await page.getByRole('alert').getByText('blocks storage').waitFor()
  await write(page, program('in memory'))
  await chooseSample(page, 'Slots')
  await chooseDraft(page, 'not saved', 'Open')
  await expectSource(page, program('in memory'))
  expect(errors).toEqual([])
})
