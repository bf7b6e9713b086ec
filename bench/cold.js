import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { median, printTable, shuffled } from './measure.js'

const PROCESS = join(import.meta.dirname, 'cold-process.js')

/** Each row is a contender, and a package that it is to do without. The first is the incumbent. */
function measure(rows) {
  const runs = rows.map(() => [])
  for (let round = 0; round < Number(process.env.ROUNDS ?? 7); round++) {
    for (const index of shuffled([...rows.keys()])) {
      runs[index].push(JSON.parse(execFileSync(process.execPath, [PROCESS, ...rows[index]])))
    }
  }
  return runs.map((own, index) => {
    const middle = (read) => median(own.map(read))
    const overIncumbent = (read) => middle((run, round) => read(runs[0][round]) / read(run))
    return [
      rows[index].join(', without '),
      middle(({ first }) => first),
      middle(({ all }) => all),
      middle(({ memory }) => memory),
      overIncumbent(({ all }) => all),
      overIncumbent(({ all, vite }) => all - vite),
    ]
  })
}

const HEADER = ['', 'first file, ms', 'all files, ms', 'peak memory, MB', 'speed over incumbent']

export function cold() {
  const rows = measure([
    ['Vite, incumbent'],
    ['Vite, ours'],
    ['Vite, ours, optimize'],
    ['Vite, ours, recommended'],
    ['Vite, ours', 'oxc-parser'],
    ['Vite, compiler-rs'],
  ])
  printTable('The Vite step in a fresh process', [...HEADER, 'without the import of Vite'], rows)
}

export function coldBabel() {
  const rows = measure([
    ['Babel, incumbent'],
    ['Babel, no transform'],
    ['Babel, ours'],
    ['compile()'],
  ])
  printTable(
    'Babel in a fresh process',
    HEADER,
    rows.map((row) => row.slice(0, -1)),
  )
}
