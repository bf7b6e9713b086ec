import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { rolldown } from 'rolldown'
import { deriveHelpers, TABLE } from '../../scripts/derive-helpers.js'
import { evaluate, root } from '../support/runtime.ts'
import { withBabel, withText, type Compiler, type Optimize } from './compilers.ts'
import type { Mutation } from './mutants.ts'

/** The optimising compiler, built with one change to a file of src. */
export async function mutate(
  file: string,
  [check, without, host]: Mutation,
  optimize: Optimize,
  ssr = false,
): Promise<Compiler> {
  const words = check.split(' ').map((word) => word.replace(/[^\w\s]/g, '\\$&'))
  const pattern = new RegExp(words.join('\\s+'), 'g')
  let matches = 0
  const change = (code: string, id: string) =>
    id === join(root, `src/${file}.ts`) ? code.replace(pattern, () => (matches++, without)) : code
  // The compiler holds the runtime as a table that is derived from it.
  const table =
    file.startsWith('runtime/') &&
    deriveHelpers((path: string) => change(readFileSync(path, 'utf8'), path))
  const transform = (code: string, id: string) =>
    table ? (id === TABLE ? table : null) : change(code, id)
  const input = join(root, host ? 'src/index.ts' : 'src/entries/compiler.ts')
  const bundle = await rolldown({ input, external: /^@/, plugins: [{ name: 'mutate', transform }] })
  const { output } = await bundle.generate({ format: 'cjs', exports: 'named' })
  await bundle.close()
  if (matches !== 1) throw new Error(`${file} has ${matches} places with: ${check}`)
  const built = evaluate(output[0].code, null)
  return host ? withBabel(built.default, optimize, ssr) : withText(built.compile, optimize, ssr)
}
