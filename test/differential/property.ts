import assert from 'node:assert/strict'
import fc from 'fast-check'
import { transform } from 'sucrase'
import { builds } from '../support/runtime.ts'
import type { Compiler } from './compilers.ts'
import { observe, renderOnServer, SHOWN_TWICE, steps } from './observe.ts'

/** How many programs were compared. One that misbehaves under the reference proves nothing. */
export const counts = { mounted: 0, hydrated: 0 }

/** That `candidate` gives programs which cannot be told from those of `reference`. */
export function behavesLike(
  reference: Compiler,
  candidate: Compiler,
  programs: fc.Arbitrary<string>,
  likeTemplate = false,
) {
  return fc.asyncProperty(programs, steps, async (source, drawn) => {
    // skipping/ tests what a template misses of data that is not reactive.
    const changes = drawn.map((step) => ({ ...step, keepsPlainData: likeTemplate }))
    const [expected, actual] = [runnable(reference(source)), runnable(candidate(source))]
    for (const hydrates of [false, true]) {
      const html = hydrates ? [await renderOnServer(expected), await renderOnServer(actual)] : []
      // The HTML comes from the current Vue, so only that one hydrates it.
      for (const build of hydrates ? (['development', 'production'] as const) : builds) {
        const wanted = await observe(expected, build, changes, html[0])
        if (wanted.problems.length > 0) return
        const seen = await observe(actual, build, changes, html[1])
        if (seen.problems.includes(SHOWN_TWICE)) return
        const [got, not] = likeTemplate ? [seen, wanted].map(withoutRenderEffects) : [seen, wanted]
        assertSame(got, not, `${build}, ${hydrates ? 'hydrated' : 'mounted'}`)
      }
      counts[hydrates ? 'hydrated' : 'mounted']++
    }
  })
}

/** A child that renders less often also calls hooks and resets fields less often. */
const withoutRenderEffects = ({ problems, trace }: any) => ({
  problems,
  trace: trace?.map((step: object) => ({ ...step, hooks: [], typed: [] })),
})

export const runnable = (code: string) =>
  transform(code, { transforms: ['imports'], disableESTransforms: true }).code

/** Shows only the first difference, since a trace is long. */
export function assertSame(seen: unknown, wanted: unknown, where: string) {
  const [actual, expected] = [JSON.stringify(seen), JSON.stringify(wanted)]
  if (actual === expected) return
  const at = actual.split('').findIndex((character, index) => character !== expected[index])
  const around = (text: string) => text.slice(Math.max(0, at - 150), at + 150)
  assert.fail(`${where}:\n  got  ${around(actual)}\n  not  ${around(expected)}`)
}
