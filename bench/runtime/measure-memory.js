import { printTable } from '../measure.js'
import { asCommonJS, asTemplate, ours, vueSource } from './sources.js'

const UPDATES = 100_000

/** Five rows, each with a slot and a handler that capture it. An update adds one and drops the oldest. */
const FEED = {
  state: `
    let id = 0
    const rows = shallowRef([])
    const open = (row) => console.log(row.text)
    const operations = { add: () => (rows.value = [...rows.value.slice(-4), { id: ++id, text: 'Entry ' + id }]) }`,
  jsx: `<Panel>{rows.value.map((row) => (
    <Panel key={row.id} onClick={() => open(row)}><b onClick={() => open(row)}>{row.text}</b></Panel>
  ))}</Panel>`,
  template: `<Panel>
    <Panel v-for="row in rows" :key="row.id" @click="open(row)"><b @click="open(row)">{{ row.text }}</b></Panel>
  </Panel>`,
}

/** The same outside a slot, where the rows keep their vnodes. */
const LIST = {
  state: FEED.state,
  jsx: '<ul>{rows.value.map((row) => <li key={row.id} onClick={() => open(row)}>{row.text}</li>)}</ul>',
  template: '<ul><li v-for="row in rows" :key="row.id" @click="open(row)">{{ row.text }}</li></ul>',
}

const CONTENDERS = {
  template: (view) => asTemplate(view),
  "ours, 'template'": (view) => ours(view, { optimize: 'template' }),
  'ours, true': (view) => ours(view, { optimize: true }),
  ours: (view) => ours(view),
}

/** Runs in the page. */
function mountFeed({ vueSource, code }) {
  const vue = new Function(`${vueSource}; return Vue`)()
  const exports = {}
  new Function('require', 'exports', code)(() => vue, exports)
  const el = document.body.appendChild(document.createElement('div'))
  el.hidden = true
  const { operations } = vue.createApp(exports.default).mount(el)
  window.update = async (count) => {
    for (let turn = 0; turn < count; turn++) {
      operations.add()
      await vue.nextTick()
    }
    return el.textContent
  }
}

async function growthOf(browser, code) {
  const page = await browser.newPage()
  const session = await page.context().newCDPSession(page)
  const heapAfter = async (count) => {
    const text = await page.evaluate((count) => window.update(count), count)
    await session.send('HeapProfiler.collectGarbage')
    return { text, size: (await session.send('Runtime.getHeapUsage')).usedSize }
  }
  await page.evaluate(mountFeed, { vueSource, code })
  const before = await heapAfter(100)
  const after = await heapAfter(UPDATES)
  await page.close()
  if (!after.text.endsWith(`Entry ${UPDATES + 100}`))
    throw new Error(`The feed shows ${after.text}`)
  return (after.size - before.size) / 1e6
}

export async function measureMemory(browser) {
  const rows = []
  for (const [name, view] of Object.entries({ feed: FEED, list: LIST })) {
    const growths = []
    for (const make of Object.values(CONTENDERS))
      growths.push(await growthOf(browser, asCommonJS(make(view))))
    rows.push([name, ...growths])
  }
  printTable(
    `Memory: growth of the heap in MB, over ${UPDATES.toLocaleString('en')} updates`,
    ['', ...Object.keys(CONTENDERS)],
    rows,
  )
}
