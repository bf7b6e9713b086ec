// What the code for hot reload costs while an app runs: many calls of small helpers, on development Vue.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { createServer } from 'vite'
import { median, printTable, shuffled } from '../measure.js'
import { medianRatio } from './timing.js'

const OURS = 'babel-plugin-vue3-jsx/vite'
const INCUMBENT = '@vitejs/plugin-vue-jsx'
/** The incumbent runs twice, to show the noise. */
const PLUGINS = [INCUMBENT, OURS, INCUMBENT]
/** V8 can favour either of two like pages, so each contender gets several. */
const STARTS = 5

const app = (word) => `import { defineComponent, ref } from 'vue'
const turn = (globalThis.turn ??= ref(0))
const cell = (value: number) => <td class="${word}">{value}</td>
const row = (id: number) => <tr key={id}>{cell(id)}{cell(id + turn.value * (id === 0 ? 1 : 0))}</tr>
const ids = Array.from({ length: 1000 }, (_, id) => id)
export default defineComponent(() => () => {
  const start = performance.now()
  const table = <table><tbody>{ids.map(row)}</tbody></table>
  globalThis.renderTime += performance.now() - start
  return table
})`

const MAIN = `import { createApp, nextTick } from 'vue'
import App from './App.tsx'
createApp(App).mount('#app')
globalThis.timeUpdates = async (count) => {
  globalThis.renderTime = 0
  const start = performance.now()
  for (let done = 0; done < count; done++) {
    turn.value++
    await nextTick()
  }
  return [(performance.now() - start) / count, renderTime / count]
}`

async function serve(browser, plugin, root) {
  const edit = (word) => writeFileSync(join(root, 'App.tsx'), app(word))
  mkdirSync(root)
  edit('first')
  writeFileSync(join(root, 'main.js'), MAIN)
  writeFileSync(
    join(root, 'index.html'),
    '<div id="app" hidden></div><script type="module" src="./main.js"></script>',
  )
  const server = await createServer({
    root,
    configFile: false,
    logLevel: 'error',
    cacheDir: join(root, '.vite'),
    plugins: [(await import(plugin)).default()],
    optimizeDeps: { include: ['vue'] },
    server: { host: '127.0.0.1' },
  })
  await server.listen()
  const page = await browser.newPage()
  const shows = (word) => page.waitForSelector(`.${word}`, { state: 'attached' })
  await page.goto(server.resolvedUrls.local[0])
  await shows('first')
  return {
    page,
    edit: () => (edit('second'), shows('second')),
    close: () => Promise.all([page.close(), server.close()]),
  }
}

/** For each contender, the times of the whole update and of the render function in each round. */
async function timeRounds(contenders, rounds) {
  const times = contenders.map(() => [[], []])
  for (const { page } of contenders) await page.evaluate('timeUpdates(200)')
  for (let round = 0; round < rounds; round++) {
    for (const [index, { page }] of shuffled([...contenders.entries()])) {
      const measured = await page.evaluate('timeUpdates(20)')
      measured.forEach((time, part) => times[index][part].push(time))
    }
  }
  const shown = await Promise.all(contenders.map(({ page }) => page.innerHTML('#app')))
  if (new Set(shown).size > 1) throw new Error('The contenders show different DOM.')
  return times
}

export async function measureDevServer(browser, rounds) {
  const cache = join(import.meta.dirname, '../../.cache')
  mkdirSync(cache, { recursive: true })
  const home = mkdtempSync(join(cache, 'dev-server-'))
  const results = new Map()
  const note = (when, [base, ours, again]) =>
    ['whole update', 'render function alone'].forEach((name, part) => {
      const key = `${when}: ${name}`
      const ratios = [ours, again].map((times) => medianRatio(times[part], base[part]))
      results.set(key, [...(results.get(key) ?? []), [median(base[part]), ...ratios]])
    })
  // Vite reads this before its `mode`, and a build earlier in the run has set it.
  const { NODE_ENV = 'production' } = process.env
  process.env.NODE_ENV = 'development'
  try {
    for (let start = 0; start < STARTS; start++) {
      const contenders = []
      try {
        for (const [index, plugin] of PLUGINS.entries()) {
          contenders.push(await serve(browser, plugin, join(home, `${start}-${index}`)))
        }
        note('before any edit', await timeRounds(contenders, rounds))
        for (const { edit } of contenders) await edit()
        note('after an edit', await timeRounds(contenders, rounds))
      } finally {
        for (const { close } of contenders) await close()
      }
    }
  } finally {
    process.env.NODE_ENV = NODE_ENV
    rmSync(home, { recursive: true, force: true })
  }
  printTable(
    "3,000 calls of small helpers under Vite's dev server",
    ['', 'incumbent, ms', 'ours over incumbent', 'incumbent over itself'],
    [...results].map(([name, runs]) => [
      name,
      ...runs[0].map((_, column) => median(runs.map((run) => run[column]))),
    ]),
  )
}
