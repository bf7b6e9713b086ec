// @vitest-environment jsdom
import { join } from 'node:path'
import fc from 'fast-check'
import { rolldown } from 'rolldown'
import { expect, test } from 'vitest'
import { compile } from '../../src/compiler.ts'
import { evaluate, root } from '../support/runtime.ts'
import { MUTANTS } from './mutants.ts'
import { behavesLike } from './property.ts'

async function compilerWithout(file: string, check: RegExp, without: string) {
  let removed = false
  const transform = (code: string, id: string) => {
    if (id !== join(root, `src/${file}.ts`)) return
    removed = check.test(code)
    return code.replace(check, without)
  }
  const input = join(root, 'src/compiler.ts')
  const bundle = await rolldown({ input, external: /^@/, plugins: [{ name: 'mutate', transform }] })
  const { output } = await bundle.generate({ format: 'cjs' })
  expect(removed, 'the check is where the list says').toBe(true)
  return evaluate(output[0].code, null).compile as typeof compile
}

test.each(Object.entries(MUTANTS))(
  'the property fails without: %s',
  { timeout: 0 },
  async (_, mutant) => {
    const mutated = await compilerWithout(...mutant)
    const optimised = (source: string) => compile(source, { optimize: true }).code
    const broken = (source: string) => mutated(source, { optimize: true }).code
    const property = behavesLike((source) => compile(source).code, broken, {
      // Running a program is slow, and pointless where the check made no difference.
      only: (source) => broken(source) !== optimised(source),
    })
    const { errorInstance } = await fc.check(property, {
      seed: 1,
      numRuns: Number(process.env.PROGRAMS ?? 3000),
      endOnFailure: true,
    })
    expect(errorInstance).toMatchObject({ code: 'ERR_ASSERTION' })
  },
)
