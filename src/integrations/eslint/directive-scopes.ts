import type * as t from '@babel/types'
import type { Scope, SourceCode } from 'eslint'
import { splitFor } from '../../syntax/directive-params.ts'
import { valueOf } from '../../syntax/nodes.ts'
import { parseAttributeName, precedesRows } from '../../syntax/attribute-names.ts'
import { bypassIn, makePattern } from './patterns.ts'
import { link, removeReference, unlink, type Reference } from './references.ts'
import { attributesOf, rangeOf, toESLint, type Linted } from './tree.ts'

/** Adds the scopes of `v-for` and `v-slot` to those that ESLint's parser has found. */
export class DirectiveScopes {
  readonly #sourceCode: SourceCode
  /** The scope of each part of an element. Such a scope covers only some of them. */
  readonly #byPart = new Map<object, Scope.Scope>()
  readonly #declared = new Map<t.Function, Scope.Variable[]>()

  constructor(sourceCode: SourceCode) {
    this.#sourceCode = sourceCode
    const manager = sourceCode.scopeManager
    const acquire = manager.acquire.bind(manager)
    const getDeclared = manager.getDeclaredVariables.bind(manager)
    manager.acquire = (node, inner) => acquire(node, inner) ?? this.#byPart.get(node) ?? null
    manager.getDeclaredVariables = (node) =>
      this.#declared.get(node as t.Function) ?? getDeclared(node)
  }

  /** Adds the scopes of one element. Outer elements must come first. */
  add(element: t.JSXElement): void {
    const attributes = attributesOf(element)
    const valueFor = (name: string): t.Node | null => {
      const found = attributes.find((item) => parseAttributeName(item).directive?.name === name)
      return found ? valueOf(found) : null
    }
    const [loop, slot] = [splitFor(valueFor('for')), valueFor('slot')]
    if (!loop && !slot) return
    let scope = this.#sourceCode.getScope(toESLint(element))
    if (loop) {
      const { openingElement, closingElement, children } = element
      const inRow = openingElement.attributes.filter(
        (item) => item.type !== 'JSXAttribute' || !precedesRows(item),
      )
      const tags = closingElement ? [openingElement.name, closingElement] : [openingElement.name]
      bypassIn(loop.head)
      scope = this.#declare(element, loop.names, [...tags, ...inRow, ...children], scope)
    }
    if (slot) this.#declare(element, [slot], element.children, scope)
  }

  /**
   * Lets `key={id}` stand before its `v-for`, by marking the read as an `init`, which
   * `no-use-before-define` passes over.
   */
  allowEarlyReads(): void {
    for (const [{ params }, variables] of this.#declared) {
      const [start] = rangeOf(params[0]!)
      for (const reference of variables.flatMap(({ references }) => references)) {
        if (reference.isReadOnly() && rangeOf(reference.identifier)[0] < start) {
          reference.init = true
        }
      }
    }
  }

  #declare(element: t.Node, params: t.Node[], content: t.Node[], upper: Scope.Scope): Scope.Scope {
    const parts = [...params, ...content]
    const scope = nestScope(upper, element, parts)
    const { scopes } = this.#sourceCode.scopeManager
    scopes.push(scope)
    for (const part of parts) this.#byPart.set(part, scope)

    const names = params.flatMap(makePattern)
    const owner = functionOf(params, element)
    const knowsTypes = 'isValueVariable' in (scopes[0]!.variables[0] ?? {})
    for (const name of names) defineParameter(scope, name, owner, knowsTypes)
    this.#declared.set(owner, scope.variables)

    for (const reference of [...scope.through] as Reference[]) {
      const { identifier } = reference
      const variable = scope.set.get(identifier.name)
      if (!variable || reference.isValueReference === false) continue
      if (names.includes(identifier as t.Identifier)) {
        removeReference(reference)
        continue
      }
      unlink(reference)
      link(reference, variable)
    }
    return scope
  }
}

/** A new scope in `upper`, which takes over the references and the scopes that lie in `parts`. */
function nestScope(upper: Scope.Scope, block: t.Node, parts: t.Node[]): Scope.Scope {
  const [blockStart, blockEnd] = rangeOf(block)
  const ranges = parts.map(rangeOf)
  const isInside = (node: object): boolean => {
    const [at] = rangeOf(node)
    if (at <= blockStart || at >= blockEnd) return false
    return ranges.some(([start, end]) => start <= at && at < end)
  }
  const references = extract(upper.references, ({ identifier }) => isInside(identifier))
  const childScopes = extract(upper.childScopes, (child) => isInside(child.block))
  const scope = {
    type: 'block',
    block,
    upper,
    childScopes,
    references,
    through: [...references, ...childScopes.flatMap((child) => child.through)],
    variables: [],
    set: new Map(),
    variableScope: upper.variableScope,
    isStrict: upper.isStrict,
    functionExpressionScope: false,
  } as unknown as Scope.Scope
  for (const reference of references) reference.from = scope
  for (const child of childScopes) child.upper = scope
  upper.childScopes.push(scope)
  return scope
}

function extract<Item>(list: Item[], test: (item: Item) => boolean): Item[] {
  const taken: Item[] = []
  let kept = 0
  for (const item of list) {
    if (test(item)) taken.push(item)
    else list[kept++] = item
  }
  list.length = kept
  return taken
}

/** The function that the compiler makes. No traversal meets it; rules find it from a parameter. */
function functionOf(params: t.Node[], element: t.Node): t.Function {
  const { range, loc } = element as Linted
  const { parent } = params[0] as Linted
  const owner = { type: 'ArrowFunctionExpression', params, body: element, parent, range, loc }
  // `no-unused-vars` spares the `item` of `(item, index)` only if its parent is a function.
  for (const param of params.slice(0, -1)) {
    if (param.type === 'Identifier') Object.assign(param, { parent: owner })
  }
  return owner as unknown as t.Function
}

function defineParameter(
  scope: Scope.Scope,
  identifier: t.Identifier,
  owner: t.Node,
  knowsTypes: boolean,
): void {
  const { name } = identifier
  if (scope.set.has(name)) return
  const forTypeScript = { isVariableDefinition: true, isTypeDefinition: false }
  const variable = {
    name,
    scope,
    identifiers: [identifier],
    references: [],
    defs: [{ type: 'Parameter', name: identifier, node: owner, parent: null, ...forTypeScript }],
    // `no-shadow` compares these, so they must be on all variables or on none.
    ...(knowsTypes && { isValueVariable: true, isTypeVariable: false }),
  } as unknown as Scope.Variable
  scope.variables.push(variable)
  scope.set.set(name, variable)
}
