// @vitest-environment jsdom
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { compile } from '../../src/entries/compiler.ts'
import { withText } from './compilers.ts'
import { mutantsOf, SERVER_MUTANTS } from './mutants.ts'
import { mutate } from './mutate.ts'
import { writesLike } from './server-html.ts'
import { SERVER_TRAPS, serverProgram } from './server-programs.ts'

test.each(mutantsOf(SERVER_MUTANTS))('ssr: the HTML differs without: $name', async (mutant) => {
  const [client, broken] = [withText(compile, mutant.optimize), await mutate(mutant, true)]
  let failure: unknown
  for (const jsx of SERVER_TRAPS) {
    const property = writesLike(client, broken, fc.constant(serverProgram(jsx)), ['vue'])
    failure ??= (await fc.check(property, { seed: 1, numRuns: 1, endOnFailure: true }))
      .errorInstance
  }
  expect(failure).toMatchObject({ code: 'ERR_ASSERTION' })
})
