import type { Function as FunctionNode, Node } from '@babel/types'
import type { VNode } from '../../core/ir.ts'
import { name, type Name } from '../../core/output.ts'
import type { FileContext } from '../../lower/context.ts'
import { ownChildren } from '../facts/anchoring.ts'
import { analyseProps } from '../facts/element-props.ts'
import type { FileFacts } from '../facts/file-facts.ts'
import { ANY, keyOf } from '../facts/identity.ts'
import type { Shape } from '../facts/shapes.ts'
import { dependenciesOfRow } from './row-dependencies.ts'
import { anchoredAmong, itemsOf } from './row-parts.ts'

/** A list whose rows are kept. */
export interface RowList {
  /** Its entry in the instance's cache. */
  cacheIndex: number
  /** The rows that are written in the list's own tree. */
  rows: Node[]
  hasHelper: boolean
}

/** Which lists of a file keep their rows. See runtime/rows.ts. */
export class RowLists {
  /** By the child that gives the list, or by its `v-for`. */
  readonly lists = new Map<Node, RowList>()
  /** The rows that a local helper returns. They may be compiled before their list. */
  readonly ofHelpers = new Map<Node, RowList>()
  /** JSX that may give a row in place of a vnode, since the code that takes it has been written. */
  readonly expected = new Set<Node>()
  /** The JSX that has one of the lists somewhere in it. */
  readonly holders = new Set<Node>()
  readonly #facts: FileFacts
  readonly #file: FileContext
  #parameter: Name | undefined

  constructor(facts: FileFacts, file: FileContext, renders: Set<FunctionNode>) {
    this.#facts = facts
    this.#file = file
    for (const render of renders) {
      throughOnlyCalls(facts.shapes.returnedBy(render)).forEach(this.#visit)
    }
  }

  /** What the function that makes a row's vnodes calls the values. */
  parameter(): Name {
    return (this.#parameter ??= name(this.#file.uniqueName('values')))
  }

  readonly #visit = (shape: Shape): void => {
    if (shape.kind !== 'vnode') return
    const known = this.lists.size
    this.#findLists(shape.vnode)
    if (this.lists.size > known) this.holders.add(shape.vnode.at)
  }

  /**
   * Finds the lists under a vnode. Vue must meet a kept vnode where it is mounted. So this follows
   * only what is rendered once and never replaced by its like: not a row, a key that changes, or a
   * helper with several calls.
   */
  #findLists(vnode: VNode): void {
    const { shapes, anchored } = this.#facts
    if (/* check: a key above a list */ keyOf(vnode.props) === ANY) return
    if (vnode.children?.kind === 'for') {
      return this.#add(vnode.children.at, shapes.of(vnode.children.body))
    }
    if (!anchored.has(vnode.at)) return
    for (const child of ownChildren(vnode) ?? []) {
      const possible = shapes.of(child)
      const results = throughOnlyCalls(possible)
      results.forEach(this.#visit)
      const items = itemsOf(results)
      if (child.kind !== 'source' || items.length === 0) continue
      // check: a list that is read. A hook would find a Fragment in place of the array.
      if (!analyseProps(vnode, () => false).sharesVNode) {
        this.#add(child.node, itemsOf(possible), items)
      }
    }
  }

  /**
   * Records a list, if any of its rows can be kept. `written` are the items that do not come from
   * a local helper.
   */
  #add(at: Node, written: Shape[], items = written): void {
    const rows = anchoredAmong(throughOnlyCalls(items), this.#facts)
      .filter((vnode) => keyOf(vnode.props) === ANY && dependenciesOfRow(vnode, this.#facts))
      .map((vnode) => vnode.at)
    if (rows.length === 0) return
    const own = anchoredAmong(written, this.#facts).map((vnode) => vnode.at)
    const returned = rows.filter((row) => !own.includes(row))
    const list = {
      cacheIndex: this.#file.nextCacheIndex(),
      rows: rows.filter((row) => own.includes(row)),
      hasHelper: returned.length > 0,
    }
    this.lists.set(at, list)
    for (const row of returned) this.ofHelpers.set(row, list)
  }
}

/** The shapes with each local helper that has no other call replaced by its results. */
function throughOnlyCalls(shapes: Shape[]): Shape[] {
  if (!shapes.some(({ kind }) => kind === 'helper')) return shapes
  return shapes.flatMap((shape) => {
    if (shape.kind !== 'helper') return shape
    const isOnly =
      /* check: a list's helper is called once */ shape.variable.references.length === 1
    return isOnly ? throughOnlyCalls(shape.results) : []
  })
}
