import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { CONTENDERS, load } from './contenders.js'
import { median, printTable, race } from './measure.js'

export async function speed(corpus) {
  // Bare Babel runs twice, to show the noise.
  const again = { 'Babel, no transform, again': CONTENDERS['Babel, no transform']() }
  const times = await race({ ...(await load(/^(Babel,|compile)/)), ...again }, corpus)
  const rows = Object.entries(times).map(([name, time]) => [
    name,
    time,
    time / times['Babel, no transform'],
    times['Babel, incumbent'] / time,
  ])
  printTable(
    'Warm, with source maps',
    ['', 'ms', 'time over bare Babel', 'speed over incumbent'],
    rows,
  )
}

export async function besideTypeScript(corpus) {
  const times = await race(await load(/^Babel \+/), corpus)
  const rows = Object.entries(times).map(([name, time]) => [
    name,
    time,
    time / times['Babel + TS, no JSX transform'],
  ])
  printTable(
    'With preset-typescript in the same pass',
    ['', 'ms', 'time over the preset alone'],
    rows,
  )
}

export async function vite(corpus) {
  const times = await race(await load(/^Vite/), corpus)
  const rows = Object.entries(times).map(([name, time]) => [
    name,
    time,
    times['Vite, incumbent'] / time,
  ])
  printTable('TSX to JavaScript, warm, with source maps', ['', 'ms', 'speed over incumbent'], rows)
}

export async function devServer(corpus) {
  const contenders = await load(/^Dev server/)
  for (const [name, run] of Object.entries(contenders)) {
    const { code } = await run(corpus.find(({ source }) => source.includes('defineComponent(')))
    if (!code.includes('import.meta.hot')) throw new Error(`${name} added no hot reload`)
  }
  const times = await race(contenders, corpus)
  const rows = Object.entries(times).map(([name, time]) => [
    name,
    time,
    times['Dev server, incumbent'] / time,
  ])
  printTable('The same with hot reload', ['', 'ms', 'speed over incumbent'], rows)
}

export function cold() {
  const names = Object.keys(CONTENDERS).filter((name) => !/optimize|development|TS|Dev/.test(name))
  const once = (name) =>
    JSON.parse(execFileSync(process.execPath, [join(import.meta.dirname, 'cold.js'), name]))
  const rounds = [1, 2, 3].map(() => names.map(once))
  const rows = names.map((name, at) => [
    name,
    ...[0, 1, 2].map((column) => median(rounds.map((round) => round[at][column]))),
  ])
  printTable('In a fresh process', ['', 'first file, ms', 'all files, ms', 'peak memory, MB'], rows)
}

const repeat = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('')
const inRender = (jsx) => `export const View = (p) => ${jsx}`
const GROWING = {
  elements: (n) =>
    inRender(`<div>${repeat(n, (at) => `\n<p id={p.a}>${at}<A>{p.f()}</A></p>`)}</div>`),
  'separate trees': (n) =>
    repeat(n, (at) => `export const V${at} = (p) => <p id={p.a} class="a">a</p>\n`),
  attributes: (n) => inRender(`<p ${repeat(n * 4, (at) => `a${at}={p.a} `)} />`),
  'uses of one name': (n) =>
    `let x, A; ${inRender(`{ x = <A>${repeat(n, () => '<A>{x}</A>')}</A> }`)}`,
  'white space': (n) =>
    inRender(`<p a="${' '.repeat(n * 400)}a">a${' '.repeat(n * 400)}b${' \n'.repeat(n * 200)}</p>`),
}

/** A smaller file's tree dies in V8's young generation, and so costs next to nothing to collect. */
const SMALL = 2000

export async function scaling() {
  const contenders = await load(/^(Babel, (no|ours(?!, dev|.*imported))|compile)/)
  const rows = []
  for (const [name, make] of Object.entries(GROWING)) {
    const time = (count, copies) =>
      race(contenders, Array(copies).fill({ filename: 'a.tsx', source: make(count) }), 3)
    const [small, large] = [await time(SMALL, 2), await time(SMALL * 10, 1)]
    rows.push([name, ...Object.keys(contenders).map((key) => (2 * large[key]) / small[key])])
  }
  printTable('Time for ten times the input', ['', ...Object.keys(contenders)], rows)
}
