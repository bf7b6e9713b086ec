import { setTimeout } from 'node:timers/promises'
import type { Request } from 'playwright-core'
import { openPage } from '../support.ts'
import type { App } from './dev-server.ts'

export type Tab = Awaited<ReturnType<typeof openTab>>

/** A page that knows when it has caught up with the dev server. */
export async function openTab() {
  const { page, errors } = await openPage('about:blank')
  const requests = new Set<Request>()
  let events = 0
  let loads = 0
  let willReload = false

  function onFrame({ payload }: { payload: string | Buffer }) {
    const { type, event } = JSON.parse(String(payload))
    if (event !== 'probe') events++
    if (type === 'full-reload') willReload = true
  }

  page.on('request', (request) => (events++, requests.add(request)))
  page.on('requestfinished', (request) => (events++, requests.delete(request)))
  page.on('requestfailed', (request) => (events++, requests.delete(request)))
  // What the page sends counts too: the server may answer it with another update.
  page.on('websocket', (socket) => socket.on('framesent', onFrame).on('framereceived', onFrame))
  // When an update fails in an import cycle, Vite's client says only this, and reloads after a pause.
  page.on('console', (message) => (willReload ||= message.text().includes('Reloading page')))
  page.on('framenavigated', () => {
    loads++
    willReload = false
    requests.clear()
    errors.length = 0
  })

  /** Waits for a trip to the server and back in which nothing else happens. */
  async function settle() {
    for (const deadline = Date.now() + 20_000; Date.now() < deadline; await setTimeout(5)) {
      const before = events
      const stays = await page
        .evaluate('document.readyState === "complete" && window.catchUp?.()')
        .catch(() => false)
      if (stays && events === before && requests.size === 0 && !willReload) return
    }
    throw new Error('The page does not come to rest')
  }

  async function save(app: App, file: string, text: string | null) {
    await app.save(file, text)
    await settle()
  }

  return {
    page,
    save,
    /** Those of the present document. */
    errors,
    loads: () => loads,

    async open(app: App) {
      await page.goto(app.url)
      await settle()
    },

    async openBuild(app: App) {
      const content = await app.build()
      await page.goto('about:blank')
      await page.setContent('<div id="app"></div>')
      await page.addScriptTag({ type: 'module', content })
      await page.waitForSelector('#app *', { state: 'attached' })
    },

    async edit(app: App, file: string, from: string, to: string) {
      const text = app.read(file)
      if (!text.includes(from)) throw new Error(`${file} has no ${from}`)
      await save(app, file, text.replace(from, to))
    },

    /** The app's markup and errors. Comments and the order of attributes do not count. */
    async shown() {
      const html = await page.evaluate(() => {
        const print = (node: Node): string => {
          if (node instanceof Text) return node.data
          if (!(node instanceof Element)) return ''
          const attributes = [...node.attributes].map(({ name, value }) => ` ${name}="${value}"`)
          if ((node as HTMLInputElement).checked) attributes.push(' checked')
          const children = [...node.childNodes].map(print).join('')
          return `<${node.localName}${attributes.sort().join('')}>${children}</${node.localName}>`
        }
        return [...document.querySelector('#app')!.childNodes].map(print).join('')
      })
      return { html, errors: [...errors] }
    },
  }
}
