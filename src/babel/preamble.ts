import type * as Babel from '@babel/core'
import { addNamed } from '@babel/helper-module-imports'
import type * as t from '@babel/types'
import { HELPER_GLOBALS, HELPERS, type HelperName } from '../compiler/runtime-helpers.ts'

type Template = typeof Babel.template

type Resolve = (name: string) => t.Expression
/** Makes a fresh copy of a helper's nodes, with each `$name` resolved. */
type Stamp = (resolve: Resolve) => t.Statement

/** For each Babel, whose majors differ in their nodes. */
const stamps = new WeakMap<Template, Map<HelperName, Stamp>>()

/** Adds imports, constants and helper functions to a program, each on first use. */
export class Preamble {
  readonly #imports = new Map<string, string>()
  readonly #helpers = new Map<HelperName, string>()
  readonly #series = new Map<string, { base: string; count: number }>()
  #constants: t.VariableDeclaration | undefined
  readonly #program: Babel.NodePath<t.Program>
  readonly #template: Template

  constructor(program: Babel.NodePath<t.Program>, template: Template) {
    this.#program = program
    this.#template = template
  }

  vue(exported: string): string {
    let local = this.#imports.get(exported)
    if (!local) this.#imports.set(exported, (local = this.#import(exported)))
    return local
  }

  helper(helper: HelperName): string {
    let local = this.#helpers.get(helper)
    if (local) return local
    this.#helpers.set(helper, (local = this.#program.scope.generateUid(helper)))
    const declaration = stampFor(helper, this.#template)((name) => this.#resolve(name))
    // Plain ES5 at the end of the file: no plugin has work there, so it is not queued for them.
    this.#program.node.body.push(declaration)
    return local
  }

  /** `addNamed` makes a path for every statement, which an existing import can spare. */
  #import(exported: string): string {
    const declaration = this.#program.node.body.find(
      (node): node is t.ImportDeclaration =>
        node.type === 'ImportDeclaration' &&
        node.source.value === 'vue' &&
        (node.importKind ?? 'value') === 'value' &&
        node.specifiers.at(-1)?.type === 'ImportSpecifier',
    )
    if (!declaration) return addNamed(this.#program, exported, 'vue').name
    const local = identifier(this.#program.scope.generateUid(exported))
    declaration.specifiers.push({ type: 'ImportSpecifier', local, imported: identifier(exported) })
    return local.name
  }

  /** `generateUid` counts from one each time, which is slow for a thousand names from one hint. */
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

  /** Declares a module-level constant. `scope.push` would make a path for each earlier one again. */
  declare(id: t.Identifier, init: t.Expression): void {
    if (this.#constants) this.#constants.declarations.push({ type: 'VariableDeclarator', id, init })
    else {
      this.#program.scope.push({ id, init, kind: 'const', unique: true })
      this.#constants = this.#program.scope.getBinding(id.name)!.path
        .parent as t.VariableDeclaration
    }
  }

  #resolve(name: string): t.Expression {
    if (Object.hasOwn(HELPERS, name)) return identifier(this.helper(name as HelperName))
    if (!HELPER_GLOBALS.has(name)) return identifier(this.vue(name))
    const property = identifier(name)
    if (!this.#program.scope.hasOwnBinding(name)) return property
    return { type: 'MemberExpression', object: identifier('globalThis'), property, computed: false }
  }
}

function stampFor(helper: HelperName, template: Template): Stamp {
  const known = stamps.get(template) ?? new Map<HelperName, Stamp>()
  stamps.set(template, known)
  if (!known.has(helper))
    known.set(helper, copier(template.statement.ast(HELPERS[helper])) as Stamp)
  return known.get(helper)!
}

/** Works out once which fields hold nodes, since a helper is copied into most files. */
function copier(value: object | null): (resolve: Resolve) => unknown {
  if (value === null) return () => null
  if (Array.isArray(value)) {
    const items = value.map(copier)
    return (resolve) => items.map((copy) => copy(resolve))
  }
  const node = value as t.Node
  if (node.type === 'Identifier') {
    const { name } = node
    return name[0] === '$' ? (resolve) => resolve(name.slice(1)) : () => identifier(name)
  }
  const fields = Object.entries(node).filter(
    ([key, field]) => field !== undefined && key !== 'extra',
  )
  const plain = Object.fromEntries(fields)
  const children = fields
    .filter(([, field]) => typeof field === 'object')
    .map(([key, field]) => [key, copier(field as object | null)] as const)
  return (resolve) => {
    const copy: Record<string, unknown> = { ...plain }
    for (const [key, copyChild] of children) copy[key] = copyChild(resolve)
    return copy
  }
}

export function identifier(name: string): t.Identifier {
  return { type: 'Identifier', name }
}
