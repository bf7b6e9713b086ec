import type { Node, Program } from '@babel/types'
import { Preamble } from '../core/preamble.ts'
import { spellHelper, type Declared } from '../core/helpers.ts'
import type { Scope } from '../core/scope.ts'
import type { SourceType } from './parse.ts'
import { quote } from './serialize.ts'

/** Keeps the imports and helpers as text, until the file has been printed. */
export class TextPreamble extends Preamble {
  readonly uniqueName: (hint: string) => string
  protected readonly program: Program | null
  /** For each module, pairs of an export and its local name. */
  readonly #imports = new Map<string, [string, string][]>()
  readonly #declarations: string[] = []
  readonly #programScope: Scope

  constructor(source: string, top: Node, programScope: Scope, runtimeModule: string | null) {
    super(runtimeModule)
    this.program = top.type === 'Program' ? top : null
    this.uniqueName = createNamer(source)
    this.#programScope = programScope
  }

  importLine(sourceType: SourceType): string {
    const lines = [...this.#imports].map(([from, names]) =>
      sourceType === 'script'
        ? names.map(([name, local]) => `var ${local} = require(${quote(from)}).${name}; `).join('')
        : `import { ${names.map(([name, local]) => `${name} as ${local}`).join(', ')} } from ${quote(from)}; `,
    )
    return lines.join('')
  }

  helpers(): string {
    return this.#declarations.map((code) => `\n${code}`).join('')
  }

  protected addImport(exported: string, from: string): string {
    const local = this.uniqueName(exported)
    if (!this.#imports.has(from)) this.#imports.set(from, [])
    this.#imports.get(from)!.push([exported, local])
    return local
  }

  protected addHelper(helper: Declared): void {
    const code = spellHelper(helper, (name) => this.resolve(name).join('.'))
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
