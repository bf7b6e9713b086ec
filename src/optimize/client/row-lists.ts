import type { Function as FunctionNode, Node } from '@babel/types'
import type { Expr, VNode } from '../../core/ir.ts'
import { name, type Name } from '../../core/output.ts'
import type { FileContext } from '../../lower/context.ts'
import { ownChildren } from '../facts/anchoring.ts'
import { analyseProps } from '../facts/element-props.ts'
import type { FileFacts } from '../facts/file-facts.ts'
import { ANY, keyOf } from '../facts/identity.ts'
import type { Shape } from '../facts/shapes.ts'
import { capturesOf } from './row-captures.ts'

export interface RowList {
  /** Its place in the instance's cache. */
  site: number
  rows: Node[]
  hasHelper: boolean
}

/** Which lists of a file keep their rows. See runtime/rows.ts. */
export class RowLists {
  /** By the child that gives the list, or by its `v-for`. */
  readonly lists = new Map<Node, RowList>()
  /** The rows that a helper returns. They may be compiled before their list. */
  readonly ofHelpers = new Map<Node, RowList>()
  /** JSX that may give a row in place of a vnode, since the code that takes it has been written. */
  readonly expected = new Set<Node>()
  readonly #facts: FileFacts
  readonly #file: FileContext
  #parameter: Name | undefined

  constructor(facts: FileFacts, file: FileContext, renders: Set<FunctionNode>) {
    this.#facts = facts
    this.#file = file
    for (const render of renders)
      throughOnlyCalls(facts.shapes.returnedBy(render)).forEach(this.#visit)
  }

  /** What the function that makes a row's vnodes calls the values. */
  parameter(): Name {
    return (this.#parameter ??= name(this.#file.uniqueName('values')))
  }

  /**
   * Vue must meet a kept vnode where it is mounted. So this follows only what is rendered once and is never
   * replaced by a copy of itself: not a row, a key that changes, or a helper with several calls.
   */
  readonly #visit = (shape: Shape): void => {
    if (shape.kind !== 'vnode') return
    const { vnode } = shape
    const { shapes, anchored } = this.#facts
    if (/* check: a key above a list */ keyOf(vnode.props) === ANY) return
    if (vnode.children?.kind === 'for')
      return this.#add(vnode.children.at, shapes.of(vnode.children.body))
    if (!anchored.has(vnode.at)) return
    for (const child of ownChildren(vnode) ?? []) {
      const possible = shapes.of(child)
      const results = throughOnlyCalls(possible)
      results.forEach(this.#visit)
      const items = itemsOf(results)
      if (child.kind !== 'source' || items.length === 0) continue
      // check: a list that is read. A hook would find a Fragment in place of the array.
      if (!analyseProps(vnode, () => false).sharesVNode)
        this.#add(child.node, itemsOf(possible), items)
    }
  }

  /** Of the `items`, those that are `written` in the list's own tree are compiled after it. */
  #add(at: Node, written: Shape[], items = written): void {
    const rows = this.#candidates(throughOnlyCalls(items))
      .filter((vnode) => keyOf(vnode.props) === ANY && capturesOf(vnode, this.#facts))
      .map((vnode) => vnode.at)
    if (rows.length === 0) return
    const own = this.#candidates(written).map((vnode) => vnode.at)
    const returned = rows.filter((row) => !own.includes(row))
    const list = {
      site: this.#file.nextCacheIndex(),
      rows: rows.filter((row) => own.includes(row)),
      hasHelper: returned.length > 0,
    }
    this.lists.set(at, list)
    for (const row of returned) this.ofHelpers.set(row, list)
  }

  /** A `v-for` has the same node as its rows, and is none itself. */
  #candidates(shapes: Shape[]): VNode[] {
    return shapes
      .flatMap((shape) => (shape.kind === 'vnode' ? shape.vnode : []))
      .filter(
        ({ at, children }) =>
          children?.kind !== 'for' && /* check: a row with a rival */ this.#facts.anchored.has(at),
      )
  }

  /** The branches and lists in a row are rows too, so that the row can be compared before they are made. */
  expectParts({ children }: VNode): void {
    if (children?.kind === 'for') this.#expectItems(this.#facts.shapes.of(children.body))
    else if (children?.kind === 'array') children.items.forEach(this.#expectIn)
  }

  readonly #expectIn = (child: Expr): void => {
    if (child.kind === 'vnode') {
      if (/* check: a key in a row */ keyOf(child.props) !== ANY) this.expectParts(child)
      return
    }
    const possible = this.#facts.shapes.of(child)
    for (const { at } of this.#candidates(possible)) this.expected.add(at)
    this.#expectItems(itemsOf(possible))
  }

  /** A constant key is not among a row's values, so its repeats would go unseen. */
  #expectItems(items: Shape[]): void {
    for (const { at, props } of this.#candidates(items)) {
      if (keyOf(props) === ANY || keyOf(props) === keyOf(null)) this.expected.add(at)
    }
  }
}

function itemsOf(shapes: Shape[]): Shape[] {
  return shapes.flatMap((shape) => (shape.kind === 'list' ? shape.items : []))
}

/** The shapes with each helper that has no other call replaced by its results. */
function throughOnlyCalls(shapes: Shape[]): Shape[] {
  if (!shapes.some(({ kind }) => kind === 'helper')) return shapes
  return shapes.flatMap((shape) => {
    if (shape.kind !== 'helper') return shape
    const isOnly =
      /* check: a list's helper is called once */ shape.variable.references.length === 1
    return isOnly ? throughOnlyCalls(shape.results) : []
  })
}
