import { EventEmitter, once } from 'node:events'
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { setImmediate } from 'node:timers/promises'
import vue from '@vitejs/plugin-vue'
import * as vite8 from 'vite'
import * as vite6 from 'vite6'
import { afterAll } from 'vitest'
import vueJsx from '../../../src/entries/vite.ts'
import { root } from '../../support/runtime.ts'

export type Files = Record<string, string>
export type App = ReturnType<Awaited<ReturnType<typeof startServer>>['addApp']>
export interface Setup {
  vite: 6 | 8
  optimize: boolean | 'template'
  /** Without it the server is told of each edit directly, so that no test waits for a watcher. */
  watches?: boolean
  elementPlus?: boolean
  scriptSetup?: boolean
}

export const MAIN = `import { createApp } from 'vue'
import App from './App'
createApp(App).mount('#app')`

const page = (html: string) => `<link rel="icon" href="data:,"><div id="app">${html}</div>
<script type="module" src="/probe.js"></script><script type="module" src="./main.ts"></script>`

/** Vite's client takes messages in turn, so the answer comes after every earlier update. */
const PROBE = `let isLeaving = false
let answer
addEventListener('beforeunload', () => (isLeaving = true))
import.meta.hot.on('probe', () => answer())
window.catchUp = async () => {
  await new Promise((resolve) => { answer = resolve; import.meta.hot.send('probe') })
  await new Promise((resolve) => setTimeout(resolve))
  return !isLeaving
}`

/** The answer waits for the work that earlier messages began, which may send more updates. */
function answerProbes({ ws, environments: { client } }: any) {
  const work: unknown[] = []
  ws.on('probe', async (_: unknown, page: any) => {
    await Promise.all(work)
    page.send('probe')
  })
  const on = client.hot.on.bind(client.hot)
  client.hot.on = (event: string, listener: (...args: unknown[]) => unknown) =>
    on(event, (...args: unknown[]) => work.push(listener(...args)))
}

/** Works as Tailwind's plugin does: it reads the sources beside `utilities.css`, and watches them. */
const classScanner = () => ({
  name: 'class-scanner',
  enforce: 'pre',
  transform(this: any, _: string, id: string) {
    if (!id.endsWith('/utilities.css')) return
    const source = join(dirname(id), 'Child.tsx')
    this.addWatchFile(source)
    const found = [...readFileSync(source, 'utf8').matchAll(/order-(\d)/g)]
    return found.map(([name, order]) => `.${name} { order: ${order} }`).join('\n')
  },
})

const servers = new Map<string, ReturnType<typeof startServer>>()
afterAll(async () => {
  for (const server of servers.values()) await (await server).close()
})

/** Puts an app in a folder of its own, on the server that all apps with this set-up share. */
export async function createApp(setup: Setup, files: Files) {
  const key = JSON.stringify(setup)
  if (!servers.has(key)) servers.set(key, startServer(setup))
  return (await servers.get(key)!).addApp(files)
}

async function startServer({ vite: version, optimize, watches, elementPlus, scriptSetup }: Setup) {
  const vite: any = version === 8 ? vite8 : vite6
  mkdirSync(join(root, '.cache'), { recursive: true })
  const home = mkdtempSync(join(root, '.cache/project-'))
  writeFileSync(join(home, 'probe.js'), PROBE)
  const plugins = () => [
    vue(),
    vueJsx({ optimize, resolveType: true, scriptSetup }),
    classScanner(),
  ]
  const common = { configFile: false, logLevel: 'silent', cacheDir: join(home, '.vite') }
  const handled = new EventEmitter()
  const compiled = new Map<string, string>()
  const reporter = {
    name: 'reporter',
    transform: (code: string, id: string) => void compiled.set(id, code),
    hotUpdate: {
      order: 'post',
      handler(this: any, { file }: any) {
        // The last environment to be asked.
        if (this.environment.name === 'ssr') handled.emit(file)
      },
    },
  }

  // Vite reads this before its `mode`, and Vitest has set it to "test".
  process.env.NODE_ENV = 'development'
  const server = await vite.createServer({
    ...common,
    root: home,
    plugins: [...plugins(), reporter],
    optimizeDeps: { noDiscovery: true, include: ['vue', ...(elementPlus ? ['element-plus'] : [])] },
    server: { host: '127.0.0.1', watch: watches ? {} : null },
  })
  answerProbes(server)
  await server.listen()

  let count = 0
  function addApp(files: Files) {
    const name = `app${++count}`
    const folder = join(home, name)
    const put = (file: string, text: string) => {
      mkdirSync(dirname(join(folder, file)), { recursive: true })
      writeFileSync(join(folder, file), text)
    }
    const all = { 'index.html': page(''), 'main.ts': MAIN, ...files }
    for (const [file, text] of Object.entries(all)) put(file, text)

    return {
      folder,
      url: `${server.resolvedUrls.local[0]}${name}/`,
      read: (file: string) => readFileSync(join(folder, file), 'utf8'),

      /** Resolves once the server has sent its update. Null deletes the file. */
      async save(file: string, text: string | null) {
        const path = join(folder, file)
        const done = once(handled, path, { signal: AbortSignal.timeout(20_000) })
        if (text === null) rmSync(path)
        else put(file, text)
        if (!watches) server.watcher.emit(text === null ? 'unlink' : 'change', path)
        await done
        await setImmediate()
      },

      /** A module as the plugins after this one get it. */
      compiledSource: (file: string) => compiled.get(join(folder, file)),

      /** Puts what the entry's `render` gives into the page. */
      async renderOnServer(entry: string) {
        const html = await (await server.ssrLoadModule(`/${name}/${entry}`)).render()
        put('index.html', page(html))
        return html
      },

      /** The code of a production build. */
      async build(): Promise<string> {
        process.env.NODE_ENV = 'production'
        try {
          const input = join(folder, 'main.ts')
          const { output } = await vite.build({
            ...common,
            root: folder,
            plugins: plugins(),
            build: { write: false, minify: false, modulePreload: false, rollupOptions: { input } },
          })
          return output[0].code
        } finally {
          process.env.NODE_ENV = 'development'
        }
      },
    }
  }

  async function close() {
    await server.close()
    rmSync(home, { recursive: true, force: true, maxRetries: 3 })
  }
  return { addApp, close }
}
