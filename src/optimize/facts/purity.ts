import type * as t from '@babel/types'
import type { Analysis } from '../../analysis/analyse.ts'
import type { Variable } from '../../analysis/lexical-scope.ts'
import { fixedValue } from '../../analysis/scope.ts'
import { isListener } from '../../syntax/attribute-names.ts'
import {
  isCall,
  isFunction,
  isMember,
  isWithin,
  propertyName,
  unwrap,
  withWrappers,
} from '../../syntax/nodes.ts'
import { contains, type Trail } from '../../syntax/walk.ts'

const MUTATING_METHOD = /^(push|pop|shift|unshift|splice|sort|reverse|add|set|delete|clear|next)$/

/** Not so for `onClick={save}` or `onClick={() => count++}`. */
function runsInRender(node: t.Node): boolean {
  const value = node.type === 'JSXAttribute' && isListener(node) ? node.value : undefined
  if (value?.type !== 'JSXExpressionContainer') return true
  const handler = unwrap(value.expression)
  return !(isFunction(handler) || isMember(handler) || handler.type === 'Identifier')
}

/** Finds what the file itself shows to change without Vue's knowledge. */
export class Purity {
  readonly #resolved: Analysis['resolved']
  /** The file's functions, by the variable or the property that holds them. */
  readonly #named = new Map<string, t.Node[]>()
  readonly #isImpure = new Map<t.Node, boolean>()

  constructor({ resolved, functions }: Analysis) {
    this.#resolved = resolved
    for (const { trail } of functions) {
      const isOwn = trail.node.type === 'FunctionDeclaration' || trail.node.type === 'ObjectMethod'
      const { node } = (isOwn ? trail : withWrappers(trail).parentPath) ?? trail
      const name =
        'id' in node && node.id?.type === 'Identifier' ? node.id.name : propertyName(node)
      if (name && this.#named.has(name)) this.#named.get(name)!.push(trail.node)
      else if (name) this.#named.set(name, [trail.node])
    }
  }

  /** Whether two runs of the code may differ. Handlers do not run with it. */
  isImpure(code: t.Node, scope: t.Node = code): boolean {
    return contains(
      code,
      (node) => this.#changes(node, scope) || this.#callsImpure(node),
      runsInRender,
    )
  }

  #changes(node: t.Node, scope: t.Node): boolean {
    const variable = this.#resolved.get(node)
    if (variable) return variable.reassigned && !isWithin(variable.scope.node, scope)
    const written = writtenBy(node)
    if (written) {
      const owner = this.#resolved.get(rootOf(written))
      return !owner || !isWithin(owner.scope.node, scope)
    }
    const isGlobal = (part: t.Node, name: string) =>
      part.type === 'Identifier' && part.name === name && this.#resolved.get(part) === null
    if (isMember(node)) {
      const key = propertyName(node)
      return isGlobal(node.object, 'Date')
        ? key === 'now'
        : isGlobal(node.object, 'Math') && key === 'random'
    }
    const makesDate =
      (isCall(node) || node.type === 'NewExpression') && isGlobal(node.callee, 'Date')
    return makesDate && (isCall(node) || node.arguments.length === 0)
  }

  /** By name, so that `this.label()` and `const { label } = this` find the method too. */
  #callsImpure(node: t.Node): boolean {
    const variable = this.#resolved.get(node)
    const value = variable && fixedValue(variable)
    if (value?.type === 'Identifier') return this.#isImpureFunction(value)
    if (value && isFunction(value)) return this.#isImpureFunction(value)
    const name = variable ? variable.name : isMember(node) && propertyName(node)
    return !!name && !!this.#named.get(name)?.some((fn) => this.#isImpureFunction(fn))
  }

  #isImpureFunction(fn: t.Node): boolean {
    if (this.#isImpure.has(fn)) return this.#isImpure.get(fn)!
    // What a recursive call sees.
    this.#isImpure.set(fn, false)
    // A slot's own reads of a plain object are compared at run time, and a function's are not.
    const readsChangedData = (node: t.Node): boolean => {
      const variable = this.#resolved.get(node)
      return !!variable && !isWithin(variable.scope.node, fn) && isChangedInPlace(variable)
    }
    const isImpure = this.isImpure(fn) || contains(fn, readsChangedData, runsInRender)
    this.#isImpure.set(fn, isImpure)
    return isImpure
  }
}

/** `a.b` in `a.b = 1`, `a.b++` and `a.b.push(1)`. Not so for a copy, as in `[...a].sort()`. */
function writtenBy(node: t.Node): t.Node | undefined {
  if (node.type === 'UpdateExpression') return node.argument
  if (node.type === 'AssignmentExpression') {
    // The default in `v-for={(row = 1) in rows}` is one too, and is harmless.
    return isMember(unwrap(node.left)) ? node.left : undefined
  }
  if (!isCall(node) || !isMember(node.callee)) return undefined
  const { object } = node.callee
  const isVariable =
    rootOf(object).type === 'Identifier' || rootOf(object).type === 'ThisExpression'
  return isVariable && MUTATING_METHOD.test(propertyName(node.callee) ?? '') ? object : undefined
}

function rootOf(wrapped: t.Node): t.Node {
  const node = unwrap(wrapped)
  return isMember(node) ? rootOf(node.object) : node
}

const changedInPlace = new WeakMap<Variable, boolean>()

/** `const bag = {}`, with `bag.text = ''` somewhere. */
function isChangedInPlace(variable: Variable): boolean {
  const type = fixedValue(variable)?.type
  if (type !== 'ObjectExpression' && type !== 'ArrayExpression') return false
  const writes = (use: Trail): boolean => {
    let trail = withWrappers(use).parentPath!
    while (isMember(trail.node)) trail = withWrappers(trail).parentPath!
    const written = writtenBy(trail.node)
    return !!written && rootOf(written) === use.node
  }
  if (!changedInPlace.has(variable)) changedInPlace.set(variable, variable.references.some(writes))
  return changedInPlace.get(variable)!
}
