import assert from 'node:assert/strict'
import fc from 'fast-check'
import incumbent from '@vue/babel-plugin-jsx'
import { babel } from '../support/hosts.ts'
import { choices, generateProgram } from './generate.ts'
import { observe, renderOnServer, steps } from './observe.ts'

export type Compiler = (source: string) => string

export const withIncumbent =
  (options: object): Compiler =>
  (source) =>
    babel(source, { sourceType: 'script', plugins: [[incumbent, options]] }).code!

/** How many programs were compared. One that misbehaves under the reference proves nothing. */
export const counts = { mounted: 0, hydrated: 0 }

interface Settings {
  /** Keep to the language that the incumbent has too. */
  shared?: boolean
  only?: (source: string) => boolean
}

/** That `candidate` gives programs which cannot be told from those of `reference`. */
export function behavesLike(
  reference: Compiler,
  candidate: Compiler,
  { shared = false, only }: Settings = {},
) {
  return fc.asyncProperty(choices, steps, fc.context(), async (bytes, changes, context) => {
    const source = generateProgram(bytes, shared)
    if (only?.(source) === false) return
    context.log(source)
    const [expected, actual] = [reference(source), candidate(source)]
    for (const hydrates of [false, true]) {
      const html = hydrates ? [await renderOnServer(expected), await renderOnServer(actual)] : []
      for (const build of ['development', 'production'] as const) {
        const wanted = await observe(expected, build, changes, html[0])
        if (wanted.problems.length > 0) return
        const seen = await observe(actual, build, changes, html[1])
        assertSame(seen, wanted, `${build}, ${hydrates ? 'hydrated' : 'mounted'}`)
      }
      counts[hydrates ? 'hydrated' : 'mounted']++
    }
  })
}

/** Shows only the first difference, since a trace is long. */
function assertSame(seen: unknown, wanted: unknown, where: string) {
  const [actual, expected] = [JSON.stringify(seen), JSON.stringify(wanted)]
  if (actual === expected) return
  const at = actual.split('').findIndex((character, index) => character !== expected[index])
  const around = (text: string) => text.slice(Math.max(0, at - 150), at + 150)
  assert.fail(`${where}:\n  got  ${around(actual)}\n  not  ${around(expected)}`)
}
