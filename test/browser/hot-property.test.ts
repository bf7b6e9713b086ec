import fc from 'fast-check'
import { expect, test } from 'vitest'
import { createApp } from './hot/dev-server.ts'
import { formApp, useForm } from './hot/forms.ts'
import { clickNew, programs, versionsOf, type Program } from './hot/programs.ts'
import { siblingPrograms, stepsOf, type SiblingProgram, type Step } from './hot/sibling-edits.ts'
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

function describeModules(program: Program) {
  const { first, later } = versionsOf(program)
  const sources = Object.entries(first).map(([file, text]) => `// ${file}\n${text}`)
  const changes = later.map(({ file, files }, index) => {
    const old = (later[index - 1]?.files ?? first)[file]!.split('\n')
    const added = files[file]!.split('\n').filter((line) => !old.includes(line))
    return `// edit ${index + 1}, ${file}: ${added.join('\n').trim() || 'a line goes'}`
  })
  return [...sources, ...changes]
}

async function checkSiblings(tab: Tab, program: SiblingProgram) {
  const setup = { vite: 8, optimize: program.optimize } as const
  const steps = await stepsOf(program)
  const appOf = ({ source }: Step) => createApp(setup, { ...formApp(''), 'App.tsx': source })
  const reloaded = new Map<Step, unknown>()
  for (const step of steps.slice(1).filter(({ isBroken }) => !isBroken)) {
    reloaded.set(step, await look(tab, tab.open(await appOf(step))))
  }
  const used = await look(tab, useForm(tab.page))

  const app = await appOf(steps[0]!)
  expect((await look(tab, tab.open(app))).errors, 'the program is sound').toEqual([])
  for (const [index, step] of [...steps.entries()].slice(1)) {
    tab.errors.length = 0
    await tab.save(app, 'App.tsx', step.source)
    if (step.isBroken) continue
    const remounted = await clickNew(tab.page)
    expect(await tab.shown(), `output after edit ${index}`).toEqual(reloaded.get(step))
    const lost = remounted.filter((id) => step.touched?.includes(id.split('_')[0]!) === false)
    expect(lost, `state after edit ${index}`).toEqual([])
  }
  expect(await look(tab, useForm(tab.page)), 'after typing and clicking').toEqual(used)
}

async function describeSiblings(program: SiblingProgram) {
  const viewOf = ({ source }: Step) => source.split('</output>')[1]!.replace(/\s+/g, ' ')
  return (await stepsOf(program)).map((step, index) => `// ${index}: ${viewOf(step)}`)
}

async function checkAll<T>(
  arbitrary: fc.Arbitrary<T>,
  checkOne: (tab: Tab, program: T) => Promise<void>,
  describe: (program: T) => string[] | Promise<string[]>,
) {
  const tab = await openTab()
  const failures: string[] = []
  const property = fc.asyncProperty(fc.noBias(arbitrary), (program) =>
    checkOne(tab, program).catch(async ({ message, actual, expected }) => {
      const outcome = [`got  ${JSON.stringify(actual)}`, `not  ${JSON.stringify(expected)}`]
      const sources = await describe(program)
      const failure = [message, ...outcome, JSON.stringify(program), ...sources].join('\n')
      if (process.env.SHRINK) throw new Error(failure)
      failures.push(failure)
    }),
  )
  await fc.assert(property, { seed, numRuns })
  if (failures.length > 0) {
    expect.fail(`${failures.length} of ${numRuns} programs fail\n\n${failures.join('\n\n')}`)
  }
}

test(
  'the dev server shows what a build shows, and after an edit what a reload shows',
  { timeout: 0 },
  () => checkAll(programs, check, describeModules),
)

test(
  'after edits among siblings the page is as after a reload, is alive, and has its other state',
  { timeout: 0 },
  () => checkAll(siblingPrograms, checkSiblings, describeSiblings),
)
