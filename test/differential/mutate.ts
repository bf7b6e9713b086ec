import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { rolldown } from 'rolldown'
import { deriveHelpers, TABLE } from '../../scripts/derive-helpers.js'
import { evaluate, root } from '../support/runtime.ts'
import { findMarkers, withoutCheck } from './checks.ts'
import { withBabel, withText, type Compiler } from './compilers.ts'
import type { Mutant } from './mutants.ts'

const markers = findMarkers()

/** The optimising compiler, built without one check. */
export async function mutate(
  { name, without, optimize, host }: Mutant,
  ssr = false,
): Promise<Compiler> {
  const marker = markers.find((marker) => marker.name === name)
  if (!marker) throw new Error(`src has no check "${name}"`)
  const change = (code: string, id: string) =>
    id === marker.file ? withoutCheck(code, marker, without) : code
  // The compiler holds the runtime as a table that is derived from it.
  const table =
    dirname(marker.file) === join(root, 'src/runtime') &&
    deriveHelpers((path: string) => change(readFileSync(path, 'utf8'), path))
  const transform = (code: string, id: string) =>
    table ? (id === TABLE ? table : null) : change(code, id)
  const input = join(root, host === 'babel' ? 'src/index.ts' : 'src/entries/compiler.ts')
  const bundle = await rolldown({ input, external: /^@/, plugins: [{ name: 'mutate', transform }] })
  const { output } = await bundle.generate({ format: 'cjs', exports: 'named' })
  await bundle.close()
  const built = evaluate(output[0].code, null)
  return host === 'babel'
    ? withBabel(built.default, optimize, ssr)
    : withText(built.compile, optimize, ssr)
}
