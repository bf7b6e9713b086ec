import { gzipSync } from 'node:zlib'
import incumbent from '@vitejs/plugin-vue-jsx'
import { median, printTable } from '../measure.js'
import { RECOMMENDED } from '../recommended.js'
import { bundlePage, installLibraries } from './bundle-page.js'
import { medianRatio, openTimedPage } from './timing.js'

export const PAGES = ['form', 'list', 'cards']

const CONTENDERS = {
  template: { file: 'Page.vue' },
  "ours, 'template'": { file: 'Page.jsx', options: { optimize: 'template' } },
  'ours, true': { file: 'Page.jsx', options: RECOMMENDED },
  incumbent: { file: 'Page.jsx', plugin: incumbent },
  ours: { file: 'Page.jsx' },
}
const LABELS = Object.keys(CONTENDERS)

/** Runs in the browser. A frame for each contender, as libraries put popups and styles in the document. */
function loadFrames(scripts) {
  window.applications = scripts.map((script, index) => {
    const frame = document.body.appendChild(document.createElement('iframe'))
    frame.hidden = true
    const { contentWindow, contentDocument } = frame
    // Libraries draw their ids at random. Each frame draws the same ones.
    let seed = 1
    contentWindow.Math.random = () => (seed = (seed * 16807) % 2147483647) / 2147483647
    // The comment keeps V8 from sharing code between equal scripts.
    const { start } = new contentWindow.Function(`${script}\nreturn application // ${index}`)()
    return { start, body: contentDocument.body }
  })
}

/** Runs in the browser. Each contender's DOM at every step, and the components that one change updates. */
async function observe() {
  const describe = (node) => {
    if (node.nodeType === Node.COMMENT_NODE) return ''
    if (node.nodeType === Node.TEXT_NODE) return node.data
    const attributes = [...node.attributes].filter(({ name, value }) => value || name !== 'class')
    const state = node.localName === 'input' ? [node.value, node.checked] : []
    const tag = [
      node.localName,
      ...attributes.map(({ name, value }) => `${name}="${value}"`).sort(),
      ...state,
    ]
    return `\n<${tag.join(' ')}>${[...node.childNodes].map(describe).join('')}</>`
  }
  // A transition takes its classes off on a frame, which may come late.
  const settle = async (body) => {
    for (let tries = 0; tries < 20; tries++) {
      await new Promise((resolve) => setTimeout(resolve, 150))
      if (!body.querySelector('[class*="-enter-"], [class*="-leave-"]')) return
    }
  }
  const results = []
  for (const { start, body } of window.applications) {
    let updated = []
    const { update } = start({
      updated() {
        updated.push(this.$options.name ?? this.$options.__name ?? 'anonymous')
      },
    })
    await settle(body)
    const steps = [describe(body)]
    for (let step = 0; step < 3; step++) {
      updated = []
      await update()
      await settle(body)
      steps.push(describe(body))
    }
    results.push({ steps, updated })
  }
  return results
}

/** Runs in the browser. */
function time({ task, rounds }) {
  return window.timeInTurns(
    window.applications.map(({ start }) => start()[task]),
    rounds,
  )
}

function checkSameDOM(name, observed) {
  const expected = observed[0].steps
  if (new Set(expected).size < expected.length)
    throw new Error(`A change does not show in "${name}"`)
  observed.forEach(({ steps }, index) => {
    const [own, template] = [steps, expected].map((all) => `${all.join('\n')}\nend`.split('\n'))
    const at = own.findIndex((line, at) => line !== template[at])
    if (at >= 0)
      throw new Error(
        `In "${name}", ${LABELS[index]} shows\n${own[at]}\nand the template\n${template[at]}`,
      )
  })
}

async function measurePage(browser, name, rounds) {
  const bundles = []
  for (const contender of Object.values(CONTENDERS)) bundles.push(await bundlePage(name, contender))

  // A browser page for each task, so that what V8 learnt from one does not colour the next.
  const run = async (task, argument) => {
    const page = await openTimedPage(browser)
    const errors = []
    page.on('pageerror', (error) => errors.push(error.message))
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()))
    await page.evaluate(
      loadFrames,
      bundles.map(({ whole }) => whole),
    )
    const result = await page.evaluate(task, argument)
    await page.close()
    if (errors.length) throw new Error(`In "${name}": ${errors[0]}`)
    return result
  }
  const observed = await run(observe)
  checkSameDOM(name, observed)
  if (process.env.NAMES)
    observed.forEach(({ updated }, at) =>
      console.log(`${name}, ${LABELS[at]}: ${updated.join(' ')}`),
    )
  return {
    name,
    bundles,
    updates: observed.map(({ updated }) => String(updated.length)),
    update: await run(time, { task: 'update', rounds }),
    mount: await run(time, { task: 'remount', rounds }),
  }
}

function sizeRow({ name, bundles }, part, label) {
  const sizes = bundles.map((bundle) => gzipSync(bundle[part]).length)
  const base = sizes.pop()
  return [`${name}: ${label}`, base / 1e3, ...sizes.map((size) => (size / base).toFixed(3))]
}

export async function measurePages(browser, names, rounds) {
  installLibraries()
  const results = []
  for (const name of names) results.push(await measurePage(browser, name, rounds))

  const timeRow = (name, base, others) => [
    name,
    median(base) * 1000,
    ...others.map((own) => medianRatio(own, base)),
  ]
  printTable(
    'Pages: component updates for one change',
    ['', ...LABELS],
    results.map(({ name, updates }) => [name, ...updates]),
  )
  printTable(
    "Pages: update time over the template's",
    ['', 'template, µs', ...LABELS.slice(1)],
    results.map(({ name, update }) => timeRow(name, update[0], update.slice(1))),
  )
  printTable(
    'Pages: time to mount and unmount, over unoptimised',
    ['', 'ours, µs', ...LABELS.slice(0, -1)],
    results.map(({ name, mount }) => timeRow(name, mount.at(-1), mount.slice(0, -1))),
  )
  printTable(
    'Pages: gzipped size over unoptimised',
    ['', 'ours, kB', ...LABELS.slice(0, -1)],
    results.flatMap((result) => [
      sizeRow(result, 'whole', 'whole bundle'),
      sizeRow(result, 'own', 'own code'),
    ]),
  )
}
