// @vitest-environment jsdom
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { compile } from '../../src/entries/compiler.ts'
import { withText } from './compilers.ts'
import { mutantsOf, SERVER_MUTANTS } from './mutants.ts'
import { mutate } from './mutate.ts'
import { writesLike } from './server-html.ts'
import { SERVER_TRAPS, serverProgram } from './server-programs.ts'
import { SLOT_TRAPS } from './server-slot-programs.ts'

test.each(mutantsOf(SERVER_MUTANTS))('ssr: the HTML differs without: $name', async (mutant) => {
  const [client, broken] = [withText(compile, mutant.optimize), await mutate(mutant, true)]
  let failure: unknown
  // The order only saves time.
  const isOfSlots = /slot|ids|foreign/.test(mutant.name)
  for (const jsx of isOfSlots
    ? [...SLOT_TRAPS, ...SERVER_TRAPS]
    : [...SERVER_TRAPS, ...SLOT_TRAPS]) {
    if (failure) break
    const property = writesLike(client, broken, fc.constant(serverProgram(jsx)), ['vue'])
    failure = (await fc.check(property, { seed: 1, numRuns: 1, endOnFailure: true })).errorInstance
  }
  expect(failure).toMatchObject({ code: 'ERR_ASSERTION' })
})
