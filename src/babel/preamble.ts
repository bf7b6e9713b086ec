import type * as Babel from '@babel/core'
import { addNamed } from '@babel/helper-module-imports'
import type * as t from '@babel/types'
import { HELPER_GLOBALS, HELPERS, type HelperName } from '../compiler/runtime-helpers.ts'

type Template = typeof Babel.template

/** Parsed once for each Babel, whose majors differ in their nodes. */
const parsedHelpers = new WeakMap<Template, Map<HelperName, t.Statement>>()

/** Adds imports and helper functions to a program, each on first use. */
export class Preamble {
  readonly #imports = new Map<string, string>()
  readonly #helpers = new Map<HelperName, string>()
  readonly #program: Babel.NodePath<t.Program>
  readonly #template: Template

  constructor(program: Babel.NodePath<t.Program>, template: Template) {
    this.#program = program
    this.#template = template
  }

  vue(exported: string): string {
    let local = this.#imports.get(exported)
    if (!local) this.#imports.set(exported, (local = addNamed(this.#program, exported, 'vue').name))
    return local
  }

  helper(helper: HelperName): string {
    let local = this.#helpers.get(helper)
    if (local) return local
    this.#helpers.set(helper, (local = this.#program.scope.generateUid(helper)))
    const declaration = this.#instantiate(this.#parse(helper)) as t.Statement
    // Plain ES5 at the end of the file: no plugin has work there, so it is not queued for them.
    this.#program.node.body.push(declaration)
    return local
  }

  #parse(helper: HelperName): t.Statement {
    const parsed = parsedHelpers.get(this.#template) ?? new Map<HelperName, t.Statement>()
    parsedHelpers.set(this.#template, parsed)
    if (!parsed.has(helper)) {
      const statement = this.#template.statement.ast(HELPERS[helper])
      parsed.set(helper, JSON.parse(JSON.stringify(statement)) as t.Statement)
    }
    return parsed.get(helper)!
  }

  /** A deep copy with each `$name` resolved. */
  #instantiate(value: unknown): unknown {
    if (typeof value !== 'object' || value === null) return value
    if (Array.isArray(value)) return value.map((item) => this.#instantiate(item))
    const node = value as t.Node
    if (node.type === 'Identifier') {
      return node.name[0] === '$' ? this.#resolve(node.name.slice(1)) : identifier(node.name)
    }
    const copy: Record<string, unknown> = { ...node }
    for (const key in copy) copy[key] = this.#instantiate(copy[key])
    return copy
  }

  #resolve(name: string): t.Expression {
    if (Object.hasOwn(HELPERS, name)) return identifier(this.helper(name as HelperName))
    if (!HELPER_GLOBALS.has(name)) return identifier(this.vue(name))
    const property = identifier(name)
    if (!this.#program.scope.hasOwnBinding(name)) return property
    return { type: 'MemberExpression', object: identifier('globalThis'), property, computed: false }
  }
}

export function identifier(name: string): t.Identifier {
  return { type: 'Identifier', name }
}
