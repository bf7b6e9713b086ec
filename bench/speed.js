import { CONTENDERS, load } from './contenders.js'
import { printTable, race } from './measure.js'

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
  const times = await race(await load(/^Vite(?!.*recommended)/), corpus)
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
