import fc from 'fast-check'
import { expect, test } from 'vitest'
import { createApp } from './hot/dev-server.ts'
import { clickNew, programs, versionsOf, type Program } from './hot/programs.ts'
import { openTab, type Tab } from './hot/tab.ts'

// For a longer run: PROGRAMS=300 SEED=2 npm run test:browser -- hot-property
// SHRINK=1 makes the first failing program small.
const numRuns = Number(process.env.PROGRAMS ?? 24)
const seed = Number(process.env.SEED ?? 1)

async function look(tab: Tab, opening: Promise<void>) {
  await opening
  await clickNew(tab.page)
  return tab.shown()
}

async function check(tab: Tab, program: Program) {
  const setup = { vite: 8, optimize: program.optimize } as const
  const { first, later } = versionsOf(program)
  const app = await createApp(setup, first)
  const built = await look(tab, tab.openBuild(app))
  expect(built.errors, 'the program is sound').toEqual([])

  // Copies stand for a reload after each edit, so that the page under test goes through them all.
  const reloaded = []
  for (const { files } of later) {
    reloaded.push(await look(tab, tab.open(await createApp(setup, files))))
  }

  expect(await look(tab, tab.open(app)), 'with no edit').toEqual(built)
  for (const [index, { kind, file, files }] of later.entries()) {
    const step = `edit ${index + 1} (${kind} in ${file})`
    const loads = tab.loads()
    await tab.save(app, file, files[file]!)
    const remounted = await clickNew(tab.page)
    expect(await tab.shown(), `output after ${step}`).toEqual(reloaded[index])
    if (kind !== 'jsx') continue
    const lost = { remounted, reloads: tab.loads() - loads }
    expect(lost, `state after ${step}`).toEqual({ remounted: [], reloads: 0 })
  }
  expect(await look(tab, tab.open(app)), 'after a reload').toEqual(reloaded.at(-1))
}

function describeFailure(program: Program, error: any) {
  const { first, later } = versionsOf(program)
  const sources = Object.entries(first).map(([file, text]) => `// ${file}\n${text}`)
  const changes = later.map(({ file, files }, index) => {
    const old = (later[index - 1]?.files ?? first)[file]!.split('\n')
    const added = files[file]!.split('\n').filter((line) => !old.includes(line))
    return `// edit ${index + 1}, ${file}: ${added.join('\n').trim() || 'a line goes'}`
  })
  const outcome = [`got  ${JSON.stringify(error.actual)}`, `not  ${JSON.stringify(error.expected)}`]
  return [error.message, ...outcome, JSON.stringify(program), ...sources, ...changes].join('\n')
}

test(
  'the dev server shows what a build shows, and after an edit what a reload shows',
  { timeout: 0 },
  async () => {
    const tab = await openTab()
    const failures: string[] = []
    const property = fc.asyncProperty(fc.noBias(programs), (program) =>
      check(tab, program).catch((error) => {
        const failure = describeFailure(program, error)
        if (process.env.SHRINK) throw new Error(failure)
        failures.push(failure)
      }),
    )
    await fc.assert(property, { seed, numRuns })
    if (failures.length > 0) {
      expect.fail(`${failures.length} of ${numRuns} programs fail\n\n${failures.join('\n\n')}`)
    }
  },
)
