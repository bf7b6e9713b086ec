import type * as Babel from '@babel/core'
import { addNamed } from '@babel/helper-module-imports'
import type * as t from '@babel/types'
import { Preamble } from '../core/preamble.ts'
import type { Declared } from '../core/helpers.ts'
import { helperNodes, type Template } from './helper-nodes.ts'
import { identifier } from './node-builder.ts'

/** Adds imports, variables and helper functions to a program's nodes. */
export class BabelPreamble extends Preamble {
  readonly #series = new Map<string, { base: string; count: number }>()
  #variables: t.VariableDeclaration | undefined
  readonly #program: Babel.NodePath<t.Program>
  readonly #template: Template

  constructor(
    program: Babel.NodePath<t.Program>,
    template: Template,
    runtimeModule: string | null,
  ) {
    super(runtimeModule)
    this.#program = program
    this.#template = template
  }

  protected get program(): t.Program {
    return this.#program.node
  }

  protected addHelper(helper: Declared): void {
    const declaration = helperNodes(helper, this.#template, (name) => this.resolve(name))
    // Plain ES5 at the end of the file: no plugin has work there, so it is not queued for them.
    this.#program.node.body.push(declaration)
  }

  /**
   * Adds to an existing import where there is one, since `addNamed` makes a path for every
   * statement.
   */
  protected addImport(exported: string, from: string): string {
    const declaration = this.#program.node.body.find(
      (node): node is t.ImportDeclaration =>
        node.type === 'ImportDeclaration' &&
        node.source.value === from &&
        (node.importKind ?? 'value') === 'value' &&
        node.specifiers.at(-1)?.type === 'ImportSpecifier',
    )
    if (!declaration) return addNamed(this.#program, exported, from).name
    const local = identifier(this.#program.scope.generateUid(exported))
    declaration.specifiers.push({ type: 'ImportSpecifier', local, imported: identifier(exported) })
    return local.name
  }

  /**
   * Makes a new name. `generateUid` counts from one each time, which is slow for a thousand names
   * from one hint.
   */
  uniqueName(hint: string): string {
    const { scope } = this.#program
    const series = this.#series.get(hint)
    if (!series) {
      const base = scope.generateUid(hint)
      this.#series.set(hint, { base, count: 1 })
      return base
    }
    let name: string
    do name = `${series.base}${++series.count}`
    while (scope.hasReference(name) || scope.hasGlobal(name) || scope.hasBinding(name))
    return name
  }

  /** Declares a module-level variable, after the imports. */
  declare(name: string): void {
    const declarator: t.VariableDeclarator = {
      type: 'VariableDeclarator',
      id: identifier(name),
      init: null,
    }
    if (this.#variables) {
      this.#variables.declarations.push(declarator)
      return
    }
    this.#variables = { type: 'VariableDeclaration', kind: 'var', declarations: [declarator] }
    const first = this.#program.get('body').find((path) => !path.isImportDeclaration())!
    first.insertBefore(this.#variables)
  }

  protected declaresAtTop(name: string): boolean {
    return this.#program.scope.hasOwnBinding(name)
  }
}
