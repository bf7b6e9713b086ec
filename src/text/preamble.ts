import { Preamble } from '../compiler/preamble.ts'
import { HELPERS, type HelperName } from '../compiler/runtime-helpers.ts'
import type { Scope } from '../compiler/scope.ts'
import type { SourceType } from './parse.ts'

/** Keeps the imports and helpers as text, until the file has been printed. */
export class TextPreamble extends Preamble {
  readonly uniqueName: (hint: string) => string
  readonly #declarations: string[] = []
  readonly #programScope: Scope

  constructor(source: string, programScope: Scope) {
    super()
    this.uniqueName = createNamer(source)
    this.#programScope = programScope
  }

  importLine(sourceType: SourceType): string {
    const imports = [...this.imports]
    if (imports.length === 0) return ''
    if (sourceType === 'script') {
      return imports.map(([name, local]) => `var ${local} = require("vue").${name}; `).join('')
    }
    return `import { ${imports.map(([name, local]) => `${name} as ${local}`).join(', ')} } from "vue"; `
  }

  helpers(): string {
    return this.#declarations.map((code) => `\n${code}`).join('')
  }

  protected addImport(exported: string): string {
    return this.uniqueName(exported)
  }

  protected addHelper(helper: HelperName): void {
    const code = HELPERS[helper].replace(/(?<!")\$(\w+)/g, (_, name: string) =>
      this.resolve(name).join('.'),
    )
    this.#declarations.push(code)
  }

  protected declaresAtTop(name: string): boolean {
    return this.#programScope.lookup(name) !== undefined
  }
}

/** Names as Babel makes them: `_name`, `_name2`, and so on. */
function createNamer(source: string): (hint: string) => string {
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
