import fc from 'fast-check'
import { expect, test } from 'vitest'
import { compile } from '../../src/entries/compiler.ts'
import plugin from '../../src/index.ts'
import { withBabel, withText, type Compiler, type Optimize } from './compilers.ts'
import { trapPrograms } from './generate.ts'
import { MUTANTS, mutantsOf } from './mutants.ts'
import { mutate } from './mutate.ts'
import { behavesLike } from './property.ts'
import { ROW_CHECKS, ROWS } from './row-traps.ts'
import { TEMPLATE_TRAPS, TRAPS } from './traps.ts'

const seed = Number(process.env.SEED ?? 1)
const ROUNDS = 8
const sample = (traps: typeof TRAPS) =>
  traps.map((trap) => fc.sample(trapPrograms(trap), { seed, numRuns: ROUNDS }))

function remembering(compiler: Compiler): Compiler {
  const results = new Map<string, string>()
  return (source) => results.get(source) ?? results.set(source, compiler(source)).get(source)!
}

function contestOf(optimize: Optimize, byTrap: string[][]) {
  const values = [false, optimize]
  const text = values.map((value) => remembering(withText(compile, value)))
  const babel = values.map((value) => remembering(withBabel(plugin, value)))
  return { optimize, byTrap, text, babel }
}

const withoutRows = (traps: typeof TRAPS) => traps.filter((trap) => !ROWS.includes(trap))

const CONTESTS = {
  true: contestOf(true, sample(withoutRows(TRAPS))),
  // Those that were made for it come first.
  template: contestOf('template', sample(withoutRows(TEMPLATE_TRAPS).toReversed())),
}

/** How the property fails for a compiler, on the first program where it does. */
async function firstFailure(
  broken: Compiler,
  contest: ReturnType<typeof contestOf>,
  host: 'text' | 'babel',
) {
  const {
    byTrap,
    optimize,
    [host]: [plain, optimised],
  } = contest
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, programs] of byTrap.entries()) {
      const source = programs[round]!
      // Running a program is slow, and pointless where the check made no difference.
      if (broken(source) === optimised!(source)) continue
      const check = (candidate: Compiler) =>
        fc.check(behavesLike(plain!, candidate, fc.constant(source), optimize === 'template'), {
          seed: seed + round * byTrap.length + index,
          numRuns: 1,
          endOnFailure: true,
        })
      const { errorInstance } = await check(broken)
      if (!errorInstance) continue
      expect((await check(optimised!)).failed, 'it fails with the check too').toBe(false)
      return errorInstance
    }
  }
}

/** Declares the tests of every second mutant, so that two files can run side by side. */
export function testMutants(half: 0 | 1) {
  for (const mutant of mutantsOf(MUTANTS).filter((_, index) => index % 2 === half)) {
    const { name, optimize, host } = mutant
    test(`${optimize}: the property fails without: ${name}`, { timeout: 180_000 }, async () => {
      const own = ROW_CHECKS[name]
      const contest = own ? contestOf(optimize, sample([own])) : CONTESTS[`${optimize}`]
      const failure = await firstFailure(await mutate(mutant), contest, host)
      expect(failure).toMatchObject({ code: 'ERR_ASSERTION' })
    })
  }
}
