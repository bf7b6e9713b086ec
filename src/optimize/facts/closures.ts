import type * as t from '@babel/types'
import type { Analysis } from '../../analysis/analyse.ts'
import type { LexicalScope } from '../../analysis/lexical-scope.ts'
import { GLOBAL_SCOPE, vueExportOf } from '../../analysis/scope.ts'
import { isFunctionLiteral, isThis, isWithin, unwrap } from '../../syntax/nodes.ts'
import { contains } from '../../syntax/walk.ts'
import type { ComponentFunctions } from './render-functions.ts'

/** Tells what belongs to one render from what outlives it. A name that the analysis never saw may be either. */
export class Closures {
  readonly #resolved: Analysis['resolved']
  readonly #thisBinders: Analysis['thisBinders']
  readonly #setups: Set<t.Node>
  readonly #renders: Set<t.Node>
  readonly #owners: Set<t.Node>

  constructor(
    { resolved, thisBinders }: Analysis,
    { setups, renders }: ComponentFunctions,
    owners: Set<t.Node>,
  ) {
    this.#resolved = resolved
    this.#thisBinders = thisBinders
    this.#setups = setups
    this.#renders = renders
    this.#owners = owners
  }

  /** Whether the code would be the same closure in every render. */
  closesOverNothing(code: t.Node): boolean {
    return !contains(code, (node) => {
      if (isThis(node)) {
        const binder = this.#thisBinders.get(node)
        if (!binder) return binder === undefined
        return !(this.#renders.has(binder) || this.#setups.has(binder) || isWithin(binder, code))
      }
      const variable = this.#resolved.get(node)
      if (variable) return this.isPerRender(variable.scope) && !isWithin(variable.scope.node, code)
      if (node.type !== 'Identifier' && node.type !== 'JSXIdentifier') return false
      return variable === undefined || node.name === 'arguments' || node.name === 'eval'
    })
  }

  /** Whether the user's expression is a handler written in place that closes over nothing. */
  isCacheableHandler(wrapped: t.Node): boolean {
    const node = unwrap(wrapped)
    if (isFunctionLiteral(node)) return this.closesOverNothing(node)
    if (node.type !== 'CallExpression') return false
    const [handler, modifiers] = node.arguments
    const variable = this.#resolved.get(node.callee)
    const scope = variable === null ? GLOBAL_SCOPE : variable?.scope
    return (
      /^with(Modifiers|Keys)$/.test((scope && vueExportOf(node.callee, scope)) ?? '') &&
      modifiers?.type === 'ArrayExpression' &&
      modifiers.elements.every((item) => item?.type === 'StringLiteral') &&
      this.isCacheableHandler(handler!)
    )
  }

  /** Whether each render makes the scope anew. */
  isPerRender(scope: LexicalScope | null): boolean {
    return scope !== null && (this.#owners.has(scope.node) || this.isPerRender(scope.parent))
  }
}
