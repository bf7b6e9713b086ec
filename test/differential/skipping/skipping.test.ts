// @vitest-environment jsdom
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { compilerFor, createCounts, printsOneView, skipsSafely } from './property.ts'
import { programCount, seed } from '../../support/effort.ts'

const numRuns = programCount(150)
const settings = { seed, endOnFailure: !process.env.SHRINK }

test.each([
  ['production', 0.8, seed],
  ['development', 0.2, -seed],
] as const)(
  'components are skipped safely on %s Vue',
  { timeout: 0 },
  async (build, share, seed) => {
    const counts = createCounts()
    const candidates = { true: compilerFor(true, build), template: compilerFor('template', build) }
    const programs = Math.ceil(numRuns * share)
    await fc.assert(skipsSafely(candidates, { build, counts }), {
      ...settings,
      seed,
      numRuns: programs,
    })
    if (process.env.PROGRAMS) console.log(counts)
    expect(counts.programs).toBe(programs)
    expect(counts.ignored).toBeLessThan(counts.facts * 0.05)
    expect(counts.staleTemplates).toBeGreaterThan(programs * 0.1)
    expect(counts.skipped.true).toBeGreaterThan(programs * 0.2)
    expect(counts.skipped.template).toBeGreaterThan(programs * 0.2)
  },
)

test('the JSX and the template of a program are one view', async () => {
  await fc.assert(printsOneView(), { ...settings, numRuns: Math.ceil(numRuns / 6) })
})

test('unoptimised JSX passes without an excuse', async () => {
  const counts = createCounts()
  const plain = compilerFor(false, 'production')
  const property = skipsSafely({ true: plain, template: plain }, { counts })
  await fc.assert(property, { ...settings, numRuns: 10 })
  expect(counts).toMatchObject({ programs: 10, ignored: 0, excused: { true: 0, template: 0 } })
})
