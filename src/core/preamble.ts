import type { Program } from '@babel/types'
import { existingImport } from './existing-imports.ts'
import { HELPER_GLOBALS } from './helpers.generated.ts'
import { isDeclared, type Declared, type HelperName } from './helpers.ts'

/** The imports and helper functions of one file, each added on first use. A host writes them. */
export abstract class Preamble {
  readonly #imports = new Map<string, string>()
  readonly #helpers = new Map<Declared, string>()
  readonly #runtimeModule: string | null

  constructor(runtimeModule: string | null) {
    this.#runtimeModule = runtimeModule
  }

  abstract uniqueName(hint: string): string
  /** Null where the source is one expression. */
  protected abstract readonly program: Program | null
  /** Returns the local name. */
  protected abstract addImport(exported: string, from: string): string
  protected abstract addHelper(helper: Declared): void
  protected abstract declaresAtTop(name: string): boolean

  vue(exported: string, from = 'vue'): string {
    let local = this.#imports.get(exported)
    if (local) return local
    local =
      (this.program && existingImport(this.program, exported)) ?? this.addImport(exported, from)
    this.#imports.set(exported, local)
    return local
  }

  helper(helper: HelperName): string {
    const from = helper !== 'file' && this.#runtimeModule
    if (from && !this.#helpers.has(helper)) this.#helpers.set(helper, this.addImport(helper, from))
    return this.#declare(helper)
  }

  #declare(helper: Declared): string {
    let local = this.#helpers.get(helper)
    if (local) return local
    this.#helpers.set(helper, (local = this.uniqueName(helper)))
    this.addHelper(helper)
    return local
  }

  /** What a free name in a helper's code stands for in this file. */
  protected resolve(name: string): Reference {
    if (isDeclared(name)) return [this.#declare(name)]
    if (!HELPER_GLOBALS.has(name)) return [this.vue(name)]
    return this.declaresAtTop(name) ? ['globalThis', name] : [name]
  }
}

export type Reference = [variable: string, property?: string]
