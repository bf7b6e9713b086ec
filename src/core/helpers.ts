import type * as runtime from '../runtime/index.ts'
import { HELPERS } from './helpers.generated.ts'

/**
 * A runtime helper that compiled code calls. `file` is declared in each file, even where the
 * others are imported.
 */
export type HelperName = keyof typeof runtime | 'file'

/** A runtime helper, or a declaration that only helpers use. */
export type Declared = keyof typeof HELPERS

export const RUNTIME_ENTRY = 'babel-plugin-vue3-jsx/runtime'

/**
 * The prefix of a free name in `HELPERS`: that of another declaration, a global, or an export of
 * `vue`.
 */
export const FREE_NAME = '$$'

export function isDeclared(name: string): name is Declared {
  return Object.hasOwn(HELPERS, name)
}

/** A declaration as text, with each of its free names spelled by the caller. */
export function spellHelper(helper: Declared, spell: (name: string) => string): string {
  return HELPERS[helper].replace(/\$\$(\w+)/g, (_, name: string) => spell(name))
}
