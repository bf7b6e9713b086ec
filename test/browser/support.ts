import { once } from 'node:events'
import { createServer, type AddressInfo } from 'node:net'
import { join } from 'node:path'
import type { Browser, Page } from 'playwright-core'
import * as vite from 'vite'
import { afterAll, afterEach, beforeAll } from 'vitest'
import { launchChromium } from '../../scripts/chromium.js'
import { root } from '../support/runtime.ts'

let browser: Browser
const cleanUps: (() => unknown)[] = []
export const afterTest = (cleanUp: () => unknown) => void cleanUps.unshift(cleanUp)

beforeAll(async () => void (browser = await launchChromium()))
afterEach(async () => {
  for (const cleanUp of cleanUps.splice(0)) await cleanUp()
})
afterAll(() => browser.close())

/** `errors` collects what the console shows as an error or as a warning from Vue. */
export async function openPage(url: string, viewport = { width: 1200, height: 760 }) {
  const page = await (await browser.newContext({ viewport })).newPage()
  const errors: string[] = []
  page.setDefaultTimeout(20_000)
  page.on('pageerror', (error) => errors.push(String(error)))
  page.on('console', (message) => {
    if (message.type() === 'error' || message.text().includes('[Vue warn]'))
      errors.push(message.text())
  })
  afterTest(() => page.context().close())
  await page.goto(url)
  return { page, errors }
}

/** Serves one of the repository's apps, and gives its address. */
export async function serveApp(folder: string, mode: string) {
  const settings = { root: join(root, folder), logLevel: 'error' as const }
  // Vite reads this before its `mode`, and Vitest has set it to "test".
  process.env.NODE_ENV = mode
  if (mode === 'production') await vite.build(settings)
  const server =
    mode === 'production'
      ? await vite.preview({ ...settings, preview: { host: '127.0.0.1' } })
      : await (await vite.createServer({ ...settings, server: { host: '127.0.0.1' } })).listen()
  afterTest(() => server.close())
  return server.resolvedUrls!.local[0]!
}

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address() as AddressInfo
  await once(server.close(), 'close')
  return port
}

export function screenshot(page: Page, name: string) {
  return page.screenshot({ path: join(root, `.cache/screenshots/${name}.png`), fullPage: true })
}
