import { HELPER_GLOBALS, HELPERS, type HelperName } from '../compiler/runtime-helpers.ts'
import type { Scope } from '../compiler/scope.ts'
import type { SourceType } from './parse.ts'

/** The imports and helper functions that a file's generated code has asked for. */
export class Preamble {
  readonly #imports = new Map<string, string>()
  readonly #helpers = new Map<HelperName, string>()
  readonly #declarations: string[] = []
  readonly #uniqueName: (hint: string) => string
  readonly #programScope: Scope

  constructor(uniqueName: (hint: string) => string, programScope: Scope) {
    this.#uniqueName = uniqueName
    this.#programScope = programScope
  }

  vue(exported: string): string {
    let local = this.#imports.get(exported)
    if (!local) this.#imports.set(exported, (local = this.#uniqueName(exported)))
    return local
  }

  helper(helper: HelperName): string {
    let local = this.#helpers.get(helper)
    if (local) return local
    this.#helpers.set(helper, (local = this.#uniqueName(helper)))
    const code = HELPERS[helper].replace(/(?<!")\$(\w+)/g, (_, name: string) => this.#resolve(name))
    this.#declarations.push(code)
    return local
  }

  /** One line. */
  imports(sourceType: SourceType): string {
    const imports = [...this.#imports]
    if (imports.length === 0) return ''
    if (sourceType === 'script') {
      return imports.map(([name, local]) => `var ${local} = require("vue").${name}; `).join('')
    }
    return `import { ${imports.map(([name, local]) => `${name} as ${local}`).join(', ')} } from "vue"; `
  }

  helpers(): string {
    return this.#declarations.map((code) => `\n${code}`).join('')
  }

  #resolve(name: string): string {
    if (Object.hasOwn(HELPERS, name)) return this.helper(name as HelperName)
    if (!HELPER_GLOBALS.has(name)) return this.vue(name)
    return this.#programScope.lookup(name) ? `globalThis.${name}` : name
  }
}

/** Names as Babel makes them: `_name`, `_name2`, and so on. */
export function createNamer(source: string): (hint: string) => string {
  const taken = new Set(source.match(/(?<![\w$])_[\w$]+/g))
  const counts = new Map<string, number>()
  return (hint) => {
    const base = `_${hint.replace(/[^\w$]|^_+|\d+$/g, '') || 'value'}`
    let count = counts.get(base) ?? 0
    let name: string
    do name = ++count > 1 ? base + count : base
    while (taken.has(name))
    counts.set(base, count)
    taken.add(name)
    return name
  }
}
