import assert from 'node:assert/strict'
import { setImmediate } from 'node:timers/promises'
import fc from 'fast-check'
import { compile } from '../../../src/entries/compiler.ts'
import { withText, type Compiler, type Optimize } from '../compilers.ts'
import {
  awaitsRoot,
  compare,
  differingFacts,
  hasCaughtUpByChance,
  isFresher,
  isInStaleLoneChild,
  isStaleInTemplate,
  showsStale,
  type Difference,
  type Excuse,
} from './compare.ts'
import { DATA } from './data.ts'
import { isHistory } from './page.ts'
import { skippingPrograms, type Program } from './programs.ts'
import { fromJSX, fromTemplates, run, type Run } from './run.ts'
import { steps, type Step } from './steps.ts'

type Build = 'production' | 'development'
type Mode = 'true' | 'template'

export const compilerFor = (optimize: Optimize, build: Build): Compiler =>
  withText(
    (source, options) => compile(source, { ...options, development: build === 'development' }),
    optimize,
  )

export const createCounts = () => ({
  programs: 0,
  /** Programs whose real template is at some time behind the unoptimised JSX. */
  staleTemplates: 0,
  /** Programs that a candidate runs with fewer renders, or with a difference that is excused. */
  skipped: { true: 0, template: 0 },
  excused: { true: 0, template: 0 },
  /** Facts on the candidates' pages, and those of them that could not be compared. */
  facts: 0,
  ignored: 0,
  warnings: 0,
})

const STALE_WARNING = /^\[Vue warn\]: \[vue3-jsx\]/
/** A nested slot holds an old variable, perhaps for a branch that it does not show yet. */
const STALE_CAPTURE = /a value that the slot of .* uses/

/**
 * That the compiler under `true` shows what unoptimised JSX shows, or something fresher, and that
 * the one under `template` is besides stale only where a real template is. Either may be left out.
 */
export function skipsSafely(
  candidates: Partial<Record<Mode, Compiler>>,
  { programs = skippingPrograms, build = 'production' as Build, counts = createCounts() } = {},
) {
  const reference = compilerFor(false, build)
  return fc.asyncProperty(programs, steps, async (program, changes) => {
    // Timers of Vue and jsdom hold on to pages, and promises alone would never let them run.
    await setImmediate()
    const unoptimised = fromJSX(reference, program)
    const plain = await run(unoptimised, build, changes)
    const current = await run(unoptimised, build, changes, true)
    const template = await run(fromTemplates(program), build, changes)
    const known = { unoptimised: plain, 'up to date': current, 'real template': template }
    const fail = failing(program, changes, build)
    for (const [name, { problems }] of Object.entries(known)) {
      if (problems.flat().length > 0) fail(`${name}: ${problems.flat()[0]}`)
    }
    const staleInTemplate = isStaleInTemplate(template, plain, current)

    for (const [mode, compiler] of Object.entries(candidates) as [Mode, Compiler][]) {
      const name = `optimize: ${mode}`
      const actual = await Promise.resolve()
        .then(() => run(fromJSX(compiler, program), build, changes))
        .catch((error) => fail(`${name} threw ${error.stack}`))
      const excuses: Excuse[] = [isFresher(actual, plain, current), awaitsRoot(actual, current)]
      if (mode === 'template') {
        const byChance = hasCaughtUpByChance(actual, template, current, changes)
        excuses.push(staleInTemplate, isInStaleLoneChild(template), byChance)
      }
      const { difference, excused, ignored } = compare(actual, plain, (difference) =>
        excuses.some((excuse) => excuse(difference)),
      )
      for (const [step, problems] of actual.problems.entries()) {
        for (const problem of problems) {
          if (mode !== 'template' || !STALE_WARNING.test(problem)) fail(`${name}: ${problem}`)
          const mayShowLater = STALE_CAPTURE.test(problem) && actual.untold[step]! > 0
          if (!mayShowLater && !showsStale(actual, plain, current, step)) {
            fail(`${name} warned in step ${step}, but nothing is stale: ${problem}`)
          }
          counts.warnings++
        }
      }
      if (difference) fail(describe(difference, { [name]: actual, ...known }))
      counts.skipped[mode] += Number(actual.renders < plain.renders)
      counts.excused[mode] += Number(excused > 0)
      counts.facts += actual.pages.reduce((sum, page) => sum + page.size, 0)
      counts.ignored += ignored
    }

    counts.programs++
    counts.staleTemplates += Number(
      template.pages.some((page, step) =>
        differingFacts(page, plain.pages[step]!).some(
          (fact) => fact.endsWith('#text') && staleInTemplate({ step, fact }),
        ),
      ),
    )
  })
}

/**
 * That the JSX and the template are one view: they agree when every component renders. A template
 * that differed for another reason than skipping would excuse too much.
 */
export function printsOneView() {
  const reference = compilerFor(false, 'development')
  return fc.asyncProperty(skippingPrograms, steps, async (program, all) => {
    // What was typed stays with a component, and a template keeps other ones than JSX does.
    const changes = all.map((step) => step.filter((action) => !/^(accept|reject)$/.test(action)))
    await setImmediate()
    const jsx = await run(fromJSX(reference, program), 'development', changes, true)
    const template = await run(fromTemplates(program), 'development', changes, true)
    for (const [step, page] of jsx.pages.entries()) {
      const fact = differingFacts(page, template.pages[step]!).find(
        (fact) => !isHistory(fact) && !fact.endsWith('#data-made'),
      )
      if (fact)
        failing(program, changes, 'development')(describe({ step, fact }, { jsx, template }))
    }
  })
}

function describe({ step, fact }: Difference, runs: Record<string, Run>) {
  const lines = Object.entries(runs).map(([name, { pages }]) => {
    const values = pages.slice(0, step + 1).map((page) => page.get(fact) ?? '-')
    return `  ${name.padEnd(20)}${values.join(' → ')}`
  })
  return [`${fact} differs after step ${step}. From the mount on:`, ...lines].join('\n')
}

const failing =
  ({ jsx, files }: Program, changes: Step[], build: Build) =>
  (reason: string): never =>
    assert.fail(
      [
        `On ${build} Vue, ${reason}`,
        `Steps: ${changes.map((step, index) => `${index + 1}. ${step.join('+') || '-'}`).join('  ')}`,
        jsx.replace(DATA, '\n// The declarations in data.ts.'),
        ...files.map(({ name, template }) => `${name}.vue: ${template}`),
      ].join('\n\n'),
    )
