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
) {
  return fc.asyncProperty(programs, steps, async (source, changes) => {
    const [expected, actual] = [runnable(reference(source)), runnable(candidate(source))]
    for (const hydrates of [false, true]) {
      const html = hydrates ? [await renderOnServer(expected), await renderOnServer(actual)] : []
      // The HTML comes from the newest Vue, so only that one hydrates it.
      for (const build of builds.filter((name) => !hydrates || name !== 'oldest')) {
        const wanted = await observe(expected, build, changes, html[0])
        if (wanted.problems.length > 0) return
        const seen = await observe(actual, build, changes, html[1])
        if (seen.problems.includes(SHOWN_TWICE)) return
        assertSame(seen, wanted, `${build}, ${hydrates ? 'hydrated' : 'mounted'}`)
      }
      counts[hydrates ? 'hydrated' : 'mounted']++
    }
  })
}

const runnable = (code: string) =>
  transform(code, { transforms: ['imports'], disableESTransforms: true }).code

/** Shows only the first difference, since a trace is long. */
function assertSame(seen: unknown, wanted: unknown, where: string) {
  const [actual, expected] = [JSON.stringify(seen), JSON.stringify(wanted)]
  if (actual === expected) return
  const at = actual.split('').findIndex((character, index) => character !== expected[index])
  const around = (text: string) => text.slice(Math.max(0, at - 150), at + 150)
  assert.fail(`${where}:\n  got  ${around(actual)}\n  not  ${around(expected)}`)
}
