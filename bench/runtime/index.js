// Script time per update and per mount, in Chromium, on production Vue.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { transformSync } from '@babel/core'
import { compile } from 'babel-plugin-vue3-jsx/compiler'
import { compileScript, parse } from 'vue/compiler-sfc'
import { launchChromium } from '../../scripts/chromium.js'
import { median, printTable } from '../measure.js'
import { PRELUDE, VIEWS } from './views.js'

const babel = (source, plugins) => transformSync(source, { configFile: false, plugins }).code
const asJSX = ({ state, jsx }) =>
  `${PRELUDE}\nexport default defineComponent({ setup(_, { expose }) { ${state}\nexpose({ operations })\nreturn () => (${jsx}) } })`

function asTemplate({ state, template }) {
  const source = `<script>${PRELUDE}</script><script setup>${state}\ndefineExpose({ operations })</script><template>${template}</template>`
  const options = {
    id: 'bench',
    inlineTemplate: true,
    isProd: true,
    templateOptions: { isProd: true },
  }
  return compileScript(parse(source).descriptor, options).content
}

const CONTENDERS = {
  template: asTemplate,
  'ours, optimize': (view) => compile(asJSX(view), { optimize: true }).code,
  ours: (view) => compile(asJSX(view)).code,
  incumbent: (view) => babel(asJSX(view), ['@vue/babel-plugin-jsx']),
  'incumbent, optimize': (view) =>
    babel(asJSX(view), [['@vue/babel-plugin-jsx', { optimize: true }]]),
}

/** Runs in the page. Each contender has its own copy of Vue, so that none trains the JIT for another. */
async function measure({ vueSource, programs, rounds, task }) {
  const apps = programs.map((code, index) => {
    const vue = new Function(`${vueSource}; return Vue // ${index}`)()
    const exports = {}
    new Function('require', 'exports', code)(() => vue, exports)
    const mount = () => {
      const app = vue.createApp(exports.default)
      const el = document.body.appendChild(document.createElement('div'))
      el.hidden = true
      return { app, el, vm: app.mount(el) }
    }
    const { el, vm } = mount()
    const tasks = {}
    // Updates go through Vue's scheduler, as in an app.
    for (const name in vm.operations)
      tasks[name] = (turn) => (vm.operations[name](turn), vue.nextTick())
    tasks['mount and unmount'] = () => {
      const fresh = mount()
      fresh.app.unmount()
      fresh.el.remove()
    }
    return { el, tasks }
  })
  const names = Object.keys(apps[0].tasks)
  const name = names[task]
  const batch = async ({ tasks }, count) => {
    const start = performance.now()
    for (let turn = 0; turn < count; turn++) await tasks[name](turn)
    return (performance.now() - start) / count
  }
  // V8 takes a while to compile each copy of Vue.
  for (const start = performance.now(); performance.now() - start < 2000;) {
    for (const app of apps) await batch(app, 4)
  }
  // Batches of about 30 ms for the template; the clock is too coarse for single updates.
  let count = 1
  for (let time = 0; time * count < 30;) {
    count *= 2
    for (const app of apps.toReversed()) time = await batch(app, count)
  }
  const times = apps.map(() => [])
  for (let round = -2; round < rounds; round++) {
    for (let turn = 0; turn < apps.length; turn++) {
      const index = (turn + round + 2) % apps.length
      const time = await batch(apps[index], count)
      if (round >= 0) times[index].push(time)
    }
  }
  const shown = apps.map(({ el }) => el.innerHTML.replace(/<!--.*?-->| class=""/g, ''))
  if (new Set(shown).size > 1)
    throw new Error(`The contenders show different pages after "${name}"`)
  return { name, times, isLast: task === names.length - 1 }
}

const vueSource = readFileSync(
  createRequire(import.meta.url).resolve('vue/dist/vue.runtime.global.prod.js'),
  'utf8',
)
const browser = await launchChromium()
const rows = []
try {
  for (const [name, view] of Object.entries(VIEWS)) {
    if (process.argv[2] && !name.startsWith(process.argv[2])) continue
    const programs = Object.values(CONTENDERS).map((build) =>
      babel(build(view), ['@babel/plugin-transform-modules-commonjs']),
    )
    const rounds = Number(process.env.ROUNDS ?? 45)
    // A page for each task, so that what V8 learnt from one does not colour the next.
    for (let task = 0, result; !result?.isLast; task++) {
      const page = await browser.newPage()
      result = await page.evaluate(measure, { vueSource, programs, rounds, task })
      await page.close()
      const [template, ...others] = result.times
      const ratio = (own) => median(own.map((time, round) => time / template[round]))
      rows.push([`${name}: ${result.name}`, median(template) * 1000, ...others.map(ratio)])
    }
  }
  printTable(
    `Time over the template's, Chromium ${browser.version()}`,
    ['', 'template, µs', ...Object.keys(CONTENDERS).slice(1)],
    rows,
  )
} finally {
  await browser.close()
}
