import { once } from 'node:events'
import { Worker } from 'node:worker_threads'
import { transformSync } from '@babel/core'
import { compile } from 'babel-plugin-vue3-jsx/compiler'
import { compileScript, parse } from 'vue/compiler-sfc'
import { median, printTable, shuffled } from './measure.js'
import { RECOMMENDED } from './recommended.js'
import { asJSX, asTemplate } from './runtime/sources.js'
import { medianRatio } from './runtime/timing.js'
import { SERVER_VIEWS } from './server-views.js'

const babel = (source, plugin) =>
  transformSync(source, { configFile: false, plugins: [plugin] }).code
const ours = (options) => (source) => compile(source, { development: false, ...options }).code
const incumbent = (source) => babel(source, '@vue/babel-plugin-jsx')

/** How each compiles JSX. */
const CONTENDERS = {
  template: undefined,
  'ours, optimize, ssr': ours({ ...RECOMMENDED, ssr: true }),
  ours: ours(),
  incumbent,
}
const STARTS = Number(process.env.STARTS ?? 7)
const WARM_UP_ROUNDS = 10

function compilePart({ props = [], render, jsx, template }, compileJSX) {
  const declared = JSON.stringify(props)
  if (render || (jsx && compileJSX)) {
    const source = `import { h } from 'vue'
      export default { props: ${declared}, setup: (props, { slots }) => () => ${render ?? jsx} }`
    return render ? source : compileJSX(source)
  }
  const { descriptor } = parse(
    `<script setup>defineProps(${declared})</script><template>${template}</template>`,
  )
  const templateOptions = { isProd: true, ssr: true, ssrCssVars: [] }
  return compileScript(descriptor, { id: 'part', inlineTemplate: true, templateOptions }).content
}

/** The view's parts and then the view, by name, in CommonJS. */
function compileModules({ parts = {}, ...view }, compileJSX) {
  const imports = Object.keys(parts).map((name) => `const ${name} = require('${name}').default\n`)
  const page = { ...view, state: imports.join('') + view.state }
  return [
    ...Object.entries(parts).map(([name, part]) => [name, compilePart(part, compileJSX)]),
    ['view', compileJSX ? compileJSX(asJSX(page)) : asTemplate(page, true)],
  ].map(([name, code]) => [name, babel(code, '@babel/plugin-transform-modules-commonjs')])
}

/**
 * A heap and a JIT for each program. In one, two copies of the same program were up to 30% apart,
 * by their place in the order.
 */
async function start(modules) {
  const worker = new Worker(new URL('server-worker.js', import.meta.url), {
    workerData: modules,
    env: { NODE_ENV: 'production' },
  })
  const [html] = await once(worker, 'message')
  return { worker, html }
}

/** For each program, the microseconds that a render took in each round. */
async function takeTurns(name, programs, rounds) {
  const started = await Promise.all(programs.map(start))
  try {
    // Templates and JSX mark their fragments differently.
    if (new Set(started.map(({ html }) => html.replace(/<!--.*?-->|(?<=>)\s+/g, ''))).size > 1) {
      throw new Error(`The contenders give different HTML for the ${name}`)
    }
    const times = started.map(() => [])
    for (let round = 0; round < WARM_UP_ROUNDS + rounds; round++) {
      for (const index of shuffled([...started.keys()])) {
        started[index].worker.postMessage('turn')
        const [time] = await once(started[index].worker, 'message')
        if (round >= WARM_UP_ROUNDS) times[index].push(time)
      }
    }
    return times
  } finally {
    await Promise.all(started.map(({ worker }) => worker.terminate()))
  }
}

export async function serverRendering() {
  const rounds = Number(process.env.ROUNDS ?? 15)
  const rows = []
  for (const [name, view] of Object.entries(SERVER_VIEWS)) {
    if (!new RegExp(process.env.VIEWS ?? '').test(name)) continue
    // The incumbent runs twice, to show the noise.
    const programs = [...Object.values(CONTENDERS), incumbent].map((jsx) =>
      compileModules(view, jsx),
    )
    const runs = []
    // V8 does not optimise a program the same way each time.
    while (runs.length < STARTS) runs.push(await takeTurns(name, programs, rounds))
    const times = programs.map((_, index) => runs.flatMap((run) => run[index]))
    const [template, optimised, plain, theirs, again] = times
    rows.push([
      name,
      median(template),
      ...[optimised, plain, theirs].map((own) => medianRatio(own, template)),
      ...[plain, again].map((own) => medianRatio(own, theirs)),
    ])
  }
  const compared = ['ours over incumbent', 'incumbent over itself']
  const header = ['', 'template, µs', ...Object.keys(CONTENDERS).slice(1), ...compared]
  printTable("Server rendering: time over the template's", header, rows)
}
