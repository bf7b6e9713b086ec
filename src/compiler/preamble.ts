import { HELPER_GLOBALS, HELPERS, type HelperName } from './runtime-helpers.ts'

/** The imports and helper functions of one file, each added on first use. A host writes them. */
export abstract class Preamble {
  protected readonly imports = new Map<string, string>()
  readonly #helpers = new Map<HelperName, string>()

  abstract uniqueName(hint: string): string
  /** Returns the local name. */
  protected abstract addImport(exported: string): string
  protected abstract addHelper(helper: HelperName): void
  protected abstract declaresAtTop(name: string): boolean

  vue(exported: string): string {
    let local = this.imports.get(exported)
    if (!local) this.imports.set(exported, (local = this.addImport(exported)))
    return local
  }

  helper(helper: HelperName): string {
    let local = this.#helpers.get(helper)
    if (local) return local
    this.#helpers.set(helper, (local = this.uniqueName(helper)))
    this.addHelper(helper)
    return local
  }

  /** What `$name` in a helper's code stands for. */
  protected resolve(name: string): Reference {
    if (Object.hasOwn(HELPERS, name)) return [this.helper(name as HelperName)]
    if (!HELPER_GLOBALS.has(name)) return [this.vue(name)]
    return this.declaresAtTop(name) ? ['globalThis', name] : [name]
  }
}

export type Reference = [variable: string, property?: string]
