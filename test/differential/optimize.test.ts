// @vitest-environment jsdom
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { compile } from '../../src/compiler.ts'
import plugin from '../../src/index.ts'
import { babel } from '../support/hosts.ts'
import { behavesLike, counts, withIncumbent } from './property.ts'

const numRuns = Number(process.env.PROGRAMS ?? 150)
const seed = Number(process.env.SEED ?? 1)
const settings = { seed, endOnFailure: !process.env.SHRINK }
const withText = (optimize: boolean) => (source: string) => compile(source, { optimize }).code
const withBabel = (source: string) =>
  babel(source, { sourceType: 'script', plugins: [[plugin, { optimize: true }]] }).code!

test('optimised programs behave like unoptimised ones', { timeout: 0 }, async () => {
  await fc.assert(behavesLike(withText(false), withText(true)), { ...settings, numRuns })
  if (process.env.PROGRAMS) console.log(counts)
  expect(counts.mounted).toBeGreaterThan(numRuns * 0.8)
  expect(counts.hydrated).toBeGreaterThan(numRuns * 0.4)
})

test('so do those optimised in Babel', async () => {
  await fc.assert(behavesLike(withText(false), withBabel), {
    ...settings,
    seed: seed + 1,
    numRuns: 30,
  })
})

test('unoptimised programs behave as with the incumbent', { timeout: 0 }, async () => {
  await fc.assert(behavesLike(withIncumbent({}), withText(false), { shared: true }), {
    ...settings,
    numRuns: numRuns / 2,
  })
})

test("the property catches the incumbent's optimize", async () => {
  const property = behavesLike(withIncumbent({}), withIncumbent({ optimize: true }), {
    shared: true,
  })
  const { errorInstance } = await fc.check(property, { seed, numRuns: 100, endOnFailure: true })
  expect(errorInstance).toMatchObject({ code: 'ERR_ASSERTION' })
})
