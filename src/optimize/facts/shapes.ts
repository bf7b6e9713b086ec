import type * as t from '@babel/types'
import type { Analysis } from '../../analysis/analyse.ts'
import type { Variable } from '../../analysis/lexical-scope.ts'
import type { Expr, VNode } from '../../core/ir.ts'
import { fixedValue } from '../../analysis/values.ts'
import {
  isCall,
  isFunction,
  isFunctionLiteral,
  isJSX,
  isMember,
  propertyName,
  returnedValues,
  unwrap,
  type JSXNode,
} from '../../syntax/nodes.ts'

/** One thing that an expression may evaluate to. Vnodes and lists are known to be fresh. */
export type Shape =
  | { kind: 'empty' | 'text' | 'unknown' }
  | { kind: 'vnode'; vnode: VNode }
  | { kind: 'list'; callback: t.Node; items: Shape[] }
  | { kind: 'helper'; variable: Variable; callee: t.Node; results: Shape[] }

/** Lowers a tree ahead of its turn. Undefined if it has an error. */
export type Preview = (root: JSXNode) => Expr | undefined

const EMPTY: Shape = { kind: 'empty' }
const TEXT: Shape = { kind: 'text' }
const UNKNOWN: Shape = { kind: 'unknown' }
/** How many results of a local helper are followed. Helpers that call helpers multiply them. */
const MAX_HELPER_RESULTS = 32

/** Works out what children and return values can be. */
export class Shapes {
  readonly #analysis: Analysis
  readonly #lower: Preview
  readonly #results = new Map<t.Node, Shape[]>()

  constructor(analysis: Analysis, lower: Preview) {
    this.#analysis = analysis
    this.#lower = lower
  }

  of(expr: Expr): Shape[] {
    switch (expr.kind) {
      case 'vnode':
        return [{ kind: 'vnode', vnode: expr }]
      case 'text':
        return [TEXT]
      case 'if':
        return [...expr.branches.flatMap(({ body }) => this.of(body)), /* check: no branch */ EMPTY]
      case 'source':
        return this.#ofNode(expr.node)
      default:
        return [UNKNOWN]
    }
  }

  returnedBy(fn: t.Function): Shape[] {
    let results = this.#results.get(fn)
    if (results) return results
    this.#results.set(fn, /* check: what a recursive call sees */ [UNKNOWN])
    // check: async or generator
    if (fn.async || fn.generator) return [UNKNOWN]
    results = returnedValues(fn).flatMap((value) => (value ? this.#ofNode(value) : EMPTY))
    this.#results.set(fn, results)
    return results
  }

  #ofNode(wrapped: t.Node): Shape[] {
    const node = unwrap(wrapped)
    if (isJSX(node)) {
      const lowered = this.#lower(node)
      return lowered ? this.of(lowered) : [UNKNOWN]
    }
    if (isCall(node)) return this.#ofCall(node)
    if (node.type === 'ConditionalExpression') {
      return [...this.#ofNode(node.consequent), ...this.#ofNode(node.alternate)]
    }
    if (node.type === 'LogicalExpression') {
      // check: left of ||
      const left =
        node.operator !== '&&' ? this.#ofNode(node.left) : [/* check: left of && */ EMPTY, TEXT]
      return [...left, ...this.#ofNode(node.right)]
    }
    if (isStringOrNumber(node)) return [TEXT]
    const isUndefined =
      node.type === 'Identifier' &&
      /* check: global variable */ node.name === 'undefined' &&
      /* check: local named undefined */ !this.#analysis.resolved.get(node)
    return isUndefined || /^(Null|Boolean)Literal$/.test(node.type) ? [EMPTY] : [UNKNOWN]
  }

  #ofCall(call: t.CallExpression | t.OptionalCallExpression): Shape[] {
    const callee = unwrap(call.callee)
    const callback = call.arguments[0] && unwrap(call.arguments[0])
    const isMap =
      isMember(callee) && /* check: method other than map */ propertyName(callee) === 'map'
    if (!isMap || !callback) return this.#ofHelper(callee)
    // check: named callback. A function with a name could be called from within itself.
    if (callback.type === 'FunctionExpression' && callback.id) return [UNKNOWN]
    const isWritten = isFunctionLiteral(callback)
    const items = isWritten ? this.returnedBy(callback) : this.#ofHelper(callback)
    if (!isWritten && items[0] === UNKNOWN) return items
    const list: Shape = { kind: 'list', callback, items }
    return call.type === 'OptionalCallExpression' ? [list, /* check: no list */ EMPTY] : [list]
  }

  #ofHelper(callee: t.Node): Shape[] {
    const variable = this.#analysis.resolved.get(callee)
    const helper = variable && fixedValue(variable)
    if (!variable || !helper || !isFunction(helper)) return [UNKNOWN]
    // check: named helper
    if (helper.type === 'FunctionExpression' && helper.id) return [UNKNOWN]
    const results = this.returnedBy(helper)
    if (throughHelpers(results).length > MAX_HELPER_RESULTS) return [UNKNOWN]
    return [{ kind: 'helper', variable, callee, results }]
  }
}

/** The shapes with each local helper replaced by its results. */
export function throughHelpers(shapes: Shape[]): Shape[] {
  if (!shapes.some(({ kind }) => kind === 'helper')) return shapes
  return shapes.flatMap((shape) =>
    shape.kind === 'helper' ? throughHelpers(shape.results) : shape,
  )
}

function isStringOrNumber(node: t.Node): boolean {
  // check: comparison as text
  if (node.type === 'BinaryExpression' && /^(\+|-|\*\*?|\/|%)$/.test(node.operator)) return true
  return /^(String|Numeric|Template)Literal$/.test(node.type)
}
