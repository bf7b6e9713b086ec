// @vitest-environment jsdom
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { compile } from '../../src/compiler.ts'
import plugin from '../../src/index.ts'
import { withBabel, withText, type Compiler } from './compilers.ts'
import { trapPrograms } from './generate.ts'
import { MUTANTS } from './mutants.ts'
import { mutate } from './mutate.ts'
import { behavesLike } from './property.ts'
import { TRAPS } from './traps.ts'

const seed = Number(process.env.SEED ?? 1)
const ROUNDS = 8
const byTrap = TRAPS.map((trap) => fc.sample(trapPrograms(trap), { seed, numRuns: ROUNDS }))

function remembering(compiler: Compiler): Compiler {
  const results = new Map<string, string>()
  return (source) => results.get(source) ?? results.set(source, compiler(source)).get(source)!
}

const INTACT = {
  text: [withText(compile, false), withText(compile, true)].map(remembering),
  babel: [withBabel(plugin, false), withBabel(plugin, true)].map(remembering),
}

/** How the property fails for a compiler, on the first program where it does. */
async function firstFailure(broken: Compiler, [plain, optimised]: Compiler[]) {
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, programs] of byTrap.entries()) {
      const source = programs[round]!
      // Running a program is slow, and pointless where the check made no difference.
      if (broken(source) === optimised!(source)) continue
      const check = (candidate: Compiler) =>
        fc.check(behavesLike(plain!, candidate, fc.constant(source)), {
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

describe.each(Object.entries(MUTANTS))('%s', (file, mutations) => {
  test.each(Object.entries(mutations))('the property fails without: %s', async (_, mutation) => {
    const failure = await firstFailure(await mutate(file, mutation), INTACT[mutation[2] ?? 'text'])
    expect(failure).toMatchObject({ code: 'ERR_ASSERTION' })
  })
})
