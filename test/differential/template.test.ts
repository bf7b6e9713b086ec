// @vitest-environment jsdom
import fc from 'fast-check'
import { beforeEach, expect, test } from 'vitest'
import { compile } from '../../src/entries/compiler.ts'
import plugin from '../../src/index.ts'
import { withBabel, withText } from './compilers.ts'
import { freePrograms, trapPrograms } from './generate.ts'
import { behavesLike, counts } from './property.ts'
import { TEMPLATE_TRAPS } from './traps.ts'
import { programCount, seed, shareOf } from '../support/effort.ts'

const numRuns = programCount(100)
const settings = { seed, endOnFailure: !process.env.SHRINK }
const programs = fc.noBias(
  fc.oneof(
    { arbitrary: freePrograms(false, TEMPLATE_TRAPS), weight: 3 },
    trapPrograms(undefined, TEMPLATE_TRAPS),
  ),
)
const inText = [withText(compile, false), withText(compile, 'template')] as const
const inBabel = [withBabel(plugin, false), withBabel(plugin, 'template')] as const

beforeEach(() => void Object.assign(counts, { mounted: 0, hydrated: 0 }))

test(
  "programs under optimize: 'template' behave like unoptimised ones",
  { timeout: 0 },
  async () => {
    await fc.assert(behavesLike(...inText, programs, true), { ...settings, numRuns })
    if (process.env.PROGRAMS) console.log(counts)
    expect(counts.mounted).toBeGreaterThan(numRuns * 0.8)
  },
)

// Only components are compiled in another way than under `true`.
const withComponents = TEMPLATE_TRAPS.filter((trap) => /<[A-Z][a-z]/.test(JSON.stringify(trap)))

test.each(shareOf(withComponents).map((trap) => [JSON.stringify(trap).slice(-130), trap] as const))(
  'the trap %s is compared in both hosts',
  async (_, trap) => {
    for (const host of [inText, inBabel]) {
      const runs = Number(process.env.EACH ?? 1)
      await fc.assert(behavesLike(...host, trapPrograms(trap), true), {
        ...settings,
        numRuns: runs,
      })
    }
    expect(counts.mounted).toBeGreaterThanOrEqual(2)
  },
)
