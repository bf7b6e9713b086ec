import type { Node } from '@babel/types'
import type { Expr, VNode } from '../../core/ir.ts'
import { array, binary, callHelper, literal, member, type Source } from '../../core/output.ts'
import type { FileFacts } from '../facts/file-facts.ts'
import { readDependency, type TreeContext } from './call-sites.ts'
import type { InstanceCache } from './instance-cache.ts'
import { dependenciesOfRow } from './row-dependencies.ts'
import type { RowList, RowLists } from './row-lists.ts'
import { partsOfRow } from './row-parts.ts'
import { splitRow } from './row-values.ts'

/** Writes the lists and rows of one tree that keep their vnodes. */
export class KeptRows {
  readonly #facts: FileFacts
  readonly #tree: TreeContext
  readonly #cache: InstanceCache
  readonly #plan: RowLists

  constructor(facts: FileFacts, tree: TreeContext, cache: InstanceCache, plan: RowLists) {
    this.#facts = facts
    this.#tree = tree
    this.#cache = cache
    this.#plan = plan
  }

  /** Rewrites a child that may give a list. */
  child(child: Source): Expr {
    const list = this.#expect(child.node)
    return list ? this.#keep(list, child) : child
  }

  /** Rewrites a vnode that may be a row, or the Fragment of a `v-for`. */
  vnode(vnode: VNode, optimize: () => Expr): Expr {
    if (vnode.children?.kind !== 'for') return this.#row(vnode, optimize)
    const list = this.#expect(vnode.children.at)
    if (!list) return optimize()
    const fragment = optimize() as VNode
    return this.#keep(list, fragment.children!, { ...fragment, children: array([]) })
  }

  #expect(node: Node): RowList | undefined {
    const list = this.#plan.lists.get(node)
    for (const row of list?.rows ?? []) this.#plan.expected.add(row)
    return list
  }

  #keep(list: RowList, items: Expr, ...fragment: Expr[]): Expr {
    const announce = binary('=', this.#isListed(list), literal(true))
    const value = list.hasHelper ? binary(',', announce, items) : items
    return callHelper('keepRows', [this.#cache.use(), literal(list.cacheIndex), value, ...fragment])
  }

  #isListed({ cacheIndex }: RowList): Expr {
    return member(this.#cache.use(), cacheIndex)
  }

  #row(vnode: VNode, optimize: () => Expr): Expr {
    const plan = this.#plan
    const list = plan.ofHelpers.get(vnode.at)
    const listed = (list || plan.expected.has(vnode.at)) && dependenciesOfRow(vnode, this.#facts)
    if (!listed) return optimize()
    for (const { at } of partsOfRow(vnode, this.#facts)) plan.expected.add(at)
    const parts = {
      tree: optimize(),
      dependencies: listed.map((item) => readDependency(item, this.#tree.read)),
      callSite: this.#tree.nextCallSite(),
      parameter: plan.parameter(),
    }
    const row = splitRow(parts, this.#cache)
    return list ? callHelper('rowOfList', [this.#isListed(list), row]) : row
  }
}
