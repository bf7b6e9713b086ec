import { once } from 'node:events'
import { Worker } from 'node:worker_threads'
import { transformSync } from '@babel/core'
import { median, printTable, shuffled } from './measure.js'
import { asJSX, asTemplate, ours } from './runtime/sources.js'
import { medianRatio } from './runtime/timing.js'
import { VIEWS } from './runtime/views.js'

const babel = (source, plugin) =>
  transformSync(source, { configFile: false, plugins: [plugin] }).code
const incumbent = (view) => babel(asJSX(view), '@vue/babel-plugin-jsx')

const CONTENDERS = {
  template: (view) => asTemplate(view, true),
  'ours, optimize, ssr': (view) => ours(view, { optimize: true, ssr: true }),
  ours: (view) => ours(view),
  incumbent,
}
const STARTS = 7
const WARM_UP_ROUNDS = 10

/**
 * A heap and a JIT for each program. In one, two copies of the same program were up to 30% apart,
 * by their place in the order.
 */
async function start(source) {
  const worker = new Worker(new URL('server-worker.js', import.meta.url), {
    workerData: babel(source, '@babel/plugin-transform-modules-commonjs'),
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
  for (const [name, view] of Object.entries(VIEWS)) {
    // The incumbent runs twice, to show the noise.
    const programs = [...Object.values(CONTENDERS), incumbent].map((make) => make(view))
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
