// @vitest-environment jsdom
import fc from 'fast-check'
import { beforeEach, expect, test } from 'vitest'
import { compile } from '../../src/entries/compiler.ts'
import plugin from '../../src/index.ts'
import { withBabel, withIncumbent, withText } from './compilers.ts'
import { freePrograms, trapPrograms } from './generate.ts'
import { behavesLike, counts } from './property.ts'
import { TRAPS } from './traps.ts'
import { programCount, seed, shareOf } from '../support/effort.ts'

const numRuns = programCount(150)
const settings = { seed, endOnFailure: !process.env.SHRINK }
const programs = fc.noBias(fc.oneof({ arbitrary: freePrograms(), weight: 3 }, trapPrograms()))
const inText = [withText(compile, false), withText(compile, true)] as const
const inBabel = [withBabel(plugin, false), withBabel(plugin, true)] as const

beforeEach(() => void Object.assign(counts, { mounted: 0, hydrated: 0 }))

test('optimised programs behave like unoptimised ones', { timeout: 0 }, async () => {
  await fc.assert(behavesLike(...inText, programs), { ...settings, numRuns })
  if (process.env.PROGRAMS) console.log(counts)
  expect(counts.mounted).toBeGreaterThan(numRuns * 0.8)
  expect(counts.hydrated).toBeGreaterThan(numRuns * 0.4)
})

test('so do those optimised in Babel', { timeout: 0 }, async () => {
  const count = Math.ceil(numRuns / 5)
  await fc.assert(behavesLike(...inBabel, programs), {
    ...settings,
    seed: seed + 1,
    numRuns: count,
  })
  expect(counts.mounted).toBeGreaterThan((count * 2) / 3)
})

test.each(shareOf(TRAPS).map((trap) => [JSON.stringify(trap).slice(0, 100), trap] as const))(
  'the trap %s is compared in both hosts',
  async (_, trap) => {
    for (const host of [inText, inBabel]) {
      await fc.assert(behavesLike(...host, trapPrograms(trap)), {
        ...settings,
        numRuns: Number(process.env.EACH ?? 1),
      })
    }
    expect(counts.mounted).toBeGreaterThanOrEqual(2)
  },
)

test('unoptimised programs behave as with the incumbent', { timeout: 0 }, async () => {
  const property = behavesLike(withIncumbent(false), inText[0], freePrograms(true))
  await fc.assert(property, { ...settings, numRuns: Math.ceil(numRuns / 2) })
  expect(counts.mounted).toBeGreaterThan(numRuns / 4)
})

test("the property catches the incumbent's optimize", async () => {
  const property = behavesLike(withIncumbent(false), withIncumbent(true), freePrograms(true))
  const { errorInstance } = await fc.check(property, { seed, numRuns: 100, endOnFailure: true })
  expect(errorInstance).toMatchObject({ code: 'ERR_ASSERTION' })
})
