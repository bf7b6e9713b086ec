import type * as t from '@babel/types'
import { isOn } from '@vue/shared'
import type { Analysis } from '../../analysis/analyse.ts'
import type { Variable } from '../../analysis/lexical-scope.ts'
import type { Expr, VNode } from '../../core/ir.ts'
import type { Name } from '../../core/output.ts'
import { isFunction, isJSX, isMember, isThis, isWithin, unwrap } from '../../syntax/nodes.ts'
import { forEachChild } from '../../syntax/walk.ts'
import { optsOut } from '../../syntax/opt-out.ts'
import { partsOf } from '../../core/ir-parts.ts'
import { namedEntries } from './element-props.ts'
import type { Preview } from './shapes.ts'

/** What a function takes from around it. */
export interface Reads {
  /** Its free variables, and whether a run looks into each. A listener's body does not run with it. */
  variables: Map<Variable, boolean>
  /** What binds each `this` from outside it. */
  thisBinders: Set<t.Node | null>
  readsGlobal?: boolean
  /** Whether a run only reads those variables: it calls nothing, and changes nothing. */
  isPure: boolean
  /**
   * Whether it takes no parameters, and gives only elements that a patch with the same values
   * leaves alone.
   */
  isInert: boolean
  /** Why its dependencies cannot be listed, if so. */
  obstacle?: string
}

/** Syntax that does nothing but read its children. A pattern or a spread would read deeper. */
const ONLY_READS = new Set([
  ...'String Numeric Boolean Null BigInt Template'.split(' ').map((kind) => `${kind}Literal`),
  ...'Block Return If'.split(' ').map((kind) => `${kind}Statement`),
  ...'Unary Binary Logical Conditional Member OptionalMember Array Object'
    .split(' ')
    .map((kind) => `${kind}Expression`),
  'ObjectProperty',
])
const UNNAMED = 'a slot uses a value that the compiler cannot name, such as `arguments`'

/** The one analysis of what slots, handlers and other functions read. Each is walked once. */
export class ReadsAnalysis {
  readonly #analysis: Analysis
  readonly #lower: Preview
  readonly #earlyReads: Set<t.Node>
  readonly #records = new Map<Expr | t.Node, Reads>()
  /** The parameters of generated functions. */
  readonly #generated = new Set<Name>()
  /** The variables whose members are read. */
  readonly #objects = new Set<Variable>()

  constructor(analysis: Analysis, lower: Preview, earlyReads: Set<t.Node>) {
    this.#analysis = analysis
    this.#lower = lower
    this.#earlyReads = earlyReads
  }

  of(expr: Expr): Reads {
    return this.#record(expr, (reads) => this.#addParts(reads, expr))
  }

  #record(key: Expr | t.Node, fill: (reads: Reads) => void): Reads {
    let reads = this.#records.get(key)
    if (!reads) {
      reads = { variables: new Map(), thisBinders: new Set(), isPure: true, isInert: true }
      this.#records.set(key, reads)
      fill(reads)
    }
    return reads
  }

  #add(reads: Reads, expr: Expr): void {
    if (expr.kind === 'handler' || expr.kind === 'model') merge(reads, this.of(expr), false)
    else if (expr.kind === 'slots') merge(reads, this.of(expr), true)
    else this.#addParts(reads, expr)
  }

  #addParts(reads: Reads, expr: Expr): void {
    if (expr.kind === 'source') return this.#addNode(reads, expr.node)
    if (expr.kind === 'vnode') return this.#addVNode(reads, expr)
    if (expr.kind === 'literal' || expr.kind === 'text') return
    if (expr.kind === 'name') {
      return this.#generated.has(expr) ? undefined : this.#addName(reads, expr.at, true)
    }
    const params = expr.kind === 'arrow' || expr.kind === 'for' ? expr.params : []
    if (params.length > 0) reads[expr.kind === 'for' ? 'isPure' : 'isInert'] = false
    for (const param of params) if (param.kind === 'name') this.#generated.add(param)
    for (const part of partsOf(expr)) this.#add(reads, part)
    // These are the names of a `v-for` or a `v-slot`.
    const declares = ({ declaration }: Variable): boolean =>
      params.some((param) => param.kind === 'source' && isWithin(param.node, declaration.node))
    if (params.length > 0) this.#forget(reads, declares)
  }

  /**
   * Adds what a vnode reads. A tag and a listener are only handed on, so what they hold does not
   * matter.
   */
  #addVNode(reads: Reads, { tag: { type, kind }, props, children, directives }: VNode): void {
    const isPlain = namedEntries(props)?.every(({ key }) => !/^(value$|ref|onVnode)/.test(key))
    reads.isInert &&= kind === 'element' && directives.length === 0 && /* check: inert */ !!isPlain
    if (type.kind === 'name') this.#addName(reads, type.at, false)
    else this.#add(reads, type)
    for (const item of props?.kind === 'object' ? props.entries : []) {
      const isListener = item.kind === 'entry' && typeof item.key === 'string' && isOn(item.key)
      if (isListener && item.value.kind === 'source' && item.value.node.type === 'Identifier') {
        this.#addName(reads, item.value.node, false)
      } else if (item.kind === 'spread') this.#add(reads, item.argument)
      else {
        if (typeof item.key !== 'string') this.#add(reads, item.key)
        this.#add(reads, item.value)
      }
    }
    if (props && props.kind !== 'object') this.#add(reads, props)
    if (children) this.#add(reads, children)
    for (const directive of directives) this.#add(reads, directive)
  }

  #addNode(reads: Reads, wrapped: t.Node): void {
    const node = unwrap(wrapped)
    if (this.#earlyReads.has(node) || node.type === 'Super') reads.obstacle = UNNAMED
    if (node.type === 'Identifier' || isThis(node)) return this.#addName(reads, node, true)
    if (isFunction(node)) return merge(reads, this.#ofFunction(node), true)
    if (isJSX(node)) {
      const lowered = this.#lower(node)
      return lowered ? this.#add(reads, lowered) : void (reads.obstacle = UNNAMED)
    }
    reads.isPure &&= /* check: syntax that does more than read */ ONLY_READS.has(node.type)
    // check: a deep read. What state holds need not be reactive, as an element in a `ref` is not.
    if (isMember(node)) this.#addObject(reads, unwrap(node.object))
    forEachChild(node, (child) => this.#addNode(reads, child))
  }

  #addObject(reads: Reads, object: t.Node): void {
    const variable = this.#analysis.resolved.get(object)
    if (variable) this.#objects.add(variable)
    else reads.isPure = false
  }

  /**
   * Drops local variables from the record. Their members may be anything, so reading one is not
   * pure.
   */
  #forget(reads: Reads, isLocal: (variable: Variable) => boolean): void {
    for (const variable of [...reads.variables.keys()].filter(isLocal)) {
      reads.variables.delete(variable)
      reads.isPure &&= !this.#objects.has(variable)
    }
  }

  #ofFunction(fn: t.Function): Reads {
    return this.#record(fn, (reads) => {
      forEachChild(fn, (child) => this.#addNode(reads, child))
      this.#forget(reads, ({ scope }) => isWithin(scope.node, fn))
      for (const binder of reads.thisBinders) {
        if (binder && isWithin(binder, fn)) reads.thisBinders.delete(binder)
      }
      if (fn.params.length > 0) reads.isInert = false
      if (optsOut(fn)) reads.obstacle = "a slot has 'use no optimize'"
    })
  }

  /**
   * Adds the read of a name. One that the analysis never saw is the compiler's own, or another
   * plugin's.
   */
  #addName(reads: Reads, node: t.Node | undefined, looksInto: boolean): void {
    const { resolved, thisBinders } = this.#analysis
    const variable = node && resolved.get(node)
    const text = node?.type === 'Identifier' ? node.name : ''
    if (node && thisBinders.has(node)) {
      reads.thisBinders.add(thisBinders.get(node)!)
      reads.isPure = false
    } else if (variable) use(reads, variable, looksInto || /* check: let */ variable.reassigned)
    else if (/* check: unseen code */ variable === undefined) reads.obstacle = UNNAMED
    else if (/* check: arguments */ /^(arguments|eval)$/.test(text)) reads.obstacle = UNNAMED
    else if (text !== 'undefined') Object.assign(reads, { readsGlobal: true, isPure: false })
  }
}

function use({ variables }: Reads, variable: Variable, looksInto: boolean): void {
  variables.set(variable, looksInto || !!variables.get(variable))
}

function merge(reads: Reads, inner: Reads, isRun: boolean): void {
  for (const [variable, looksInto] of inner.variables) use(reads, variable, isRun && looksInto)
  for (const binder of inner.thisBinders) reads.thisBinders.add(binder)
  reads.readsGlobal ||= inner.readsGlobal
  reads.isPure &&= !isRun || inner.isPure
  reads.isInert &&= !isRun || inner.isInert
  reads.obstacle ??= inner.obstacle
}
