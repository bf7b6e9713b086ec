// Script time per update and per mount, and the heap's growth, in Chromium, on production Vue
// (but for `dev/`).
// Arguments choose by the start of a name: `ROUNDS=9 npm run bench:runtime -- pages/form views/table`.
import { launchChromium } from '../../scripts/chromium.js'
import { measureDevServer } from './measure-dev-server.js'
import { measureMemory } from './measure-memory.js'
import { measurePages, PAGES } from './measure-pages.js'
import { measureViews } from './measure-views.js'
import { VIEWS } from './views.js'

const rounds = Number(process.env.ROUNDS ?? 45)
if (!Number.isInteger(rounds) || rounds < 1)
  throw new Error('ROUNDS must be a whole number above 0.')

const ALL = [
  ...PAGES.map((name) => `pages/${name}`),
  ...Object.keys(VIEWS).map((name) => `views/${name}`),
  'memory/feed',
  'dev/helpers',
]
const prefixes = process.argv.length > 2 ? process.argv.slice(2) : ['']
const unknown = prefixes.find((prefix) => !ALL.some((name) => name.startsWith(prefix)))
if (unknown) throw new Error(`No benchmark starts with "${unknown}". There are: ${ALL.join(', ')}.`)

const chosen = (group, names) =>
  names.filter((name) => prefixes.some((prefix) => `${group}/${name}`.startsWith(prefix)))
const pages = chosen('pages', PAGES)
const views = chosen('views', Object.keys(VIEWS))

const browser = await launchChromium()
try {
  console.log(`Chromium ${browser.version()}, ${rounds} rounds`)
  if (pages.length) await measurePages(browser, pages, rounds)
  if (views.length) await measureViews(browser, views, rounds)
  if (chosen('memory', ['feed']).length) await measureMemory(browser)
  if (chosen('dev', ['helpers']).length) await measureDevServer(browser, rounds)
} finally {
  await browser.close()
}
