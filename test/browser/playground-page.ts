import { join } from 'node:path'
import type { Page } from 'playwright-core'
import * as vite from 'vite'
import { afterAll, beforeAll, expect } from 'vitest'
import { DEFAULT_SETTINGS, type Settings } from '../../playground/src/document.ts'
import { encodeLink } from '../../playground/src/share-link.ts'
import { root } from '../support/runtime.ts'

/** Builds and serves the playground once for a file of tests. Gives a getter of its address. */
export function servePlayground(): () => string {
  let server: vite.PreviewServer
  beforeAll(async () => {
    const settings = { root: join(root, 'playground'), logLevel: 'error' as const }
    // Vite reads this before its `mode`, and Vitest has set it to "test".
    process.env.NODE_ENV = 'production'
    await vite.build({ ...settings, build: { reportCompressedSize: false } })
    server = await vite.preview({ ...settings, preview: { host: '127.0.0.1' } })
  })
  afterAll(() => server.close())
  return () => server.resolvedUrls!.local[0]!
}

export const PHONE = { width: 375, height: 740 }

export const previewOf = (page: Page) => page.frameLocator('iframe')
export const source = (page: Page) => page.getByRole('textbox', { name: 'Source' })
export const compiled = (page: Page) => page.getByRole('textbox', { name: 'Compiled' })
export const button = (page: Page, name: string) => page.getByRole('button', { name })
export const option = (page: Page, name: string) => page.locator('fieldset').getByLabel(name)
export const chooseSample = (page: Page, name: string) =>
  page.getByLabel('Samples').selectOption(name)

export const eventually = <T>(read: () => Promise<T>) =>
  expect.poll(read, { timeout: 20_000, interval: 25 })

export const sourceText = async (page: Page) =>
  (await source(page).locator('.cm-line').allTextContents()).join('\n')

export const linkTo = (text: string, settings: Partial<Settings> = {}) =>
  `#${encodeLink({ source: text, settings: { ...DEFAULT_SETTINGS, ...settings } })}`

/** Replaces the source. */
export async function write(page: Page, text: string) {
  await source(page).focus()
  await page.keyboard.press('ControlOrMeta+a')
  await page.keyboard.insertText(text)
}
