import { cloneVNode, isProxy, queuePostFlushCb, type VNode } from 'vue'
import { renderCache, type File } from './cache.ts'
import { copyTree } from './copies.ts'
import type { Instance, InternalVNode } from './internals.ts'

/** The calls of one `v-memo` that agree in all their keys. They take turns. */
interface Row {
  outer?: Row
  key?: unknown
  rows?: Map<unknown, Row>
  turns: (Kept | null)[]
  turn?: number
  pass?: Pass | null
  repeats?: boolean
}

/** One `v-memo` of one component: the root of its rows. */
interface Site extends Row {
  current?: Pass | null
  /** Which content each element shows. */
  shown: WeakMap<object, Kept>
}

/** One render. */
interface Pass {
  tree: VNode | null
  copied: Kept[]
}

interface Kept {
  row: Row
  turn: number
  values: unknown[]
  variables: unknown[]
  vnode?: InternalVNode
  copy?: VNode
  pass?: Pass
}

/**
 * `v-memo` and `v-once`. Each of `levels` is `[key, ...variables]`, and is known by its variables where
 * it has no key. A function stands for "no key, unless Vue is rendering this function". If a key
 * repeats, the variables must agree too.
 */
export function memo(
  from: File,
  index: number,
  levels: unknown[][],
  values: unknown[],
  render: () => VNode,
  asCopy?: boolean,
): VNode {
  const cache = renderCache(from)
  const owner = cache.owner
  if (!owner) return render()
  // check: v-memo in a check. Such a run would take a turn, and make the real one a repeat.
  if (owner.appContext.jsxIsChecking) throw new Error('v-memo cannot be checked')
  const site = (cache[index] || (cache[index] = { turns: [], shown: new WeakMap() })) as Site
  const pass =
    site.current && site.current.tree === owner.subTree ? site.current : beginPass(site, owner)
  const variables: unknown[] = []
  let row: Row = site
  levels.forEach((level) => {
    const key = level[0]
    const isKeyed = key != null && typeof key !== 'function'
    if (key === owner.type || (key && key === owner.render)) return
    row = innerRow(row, isKeyed ? key : null)
    if (!isKeyed) asCopy = true
    for (let at = 1; at < level.length; at++) {
      if (isKeyed) variables.push(level[at])
      else row = innerRow(row, level[at])
    }
  })
  const turn = (row.turn = row.pass === pass ? row.turn! + 1 : 0)
  if (turn) row.repeats = true
  row.pass = pass
  let kept = row.turns[turn]
  if (
    !kept ||
    !sameItems(kept.values, values) ||
    (row.repeats && !sameItems(kept.variables, variables))
  ) {
    kept = row.turns[turn] = { row, turn, values: values.slice(), variables }
    const hooks = { onVnodeBeforeUnmount: forgetMemo.bind(null, site, kept) }
    kept.vnode = cloneVNode(render(), hooks) as InternalVNode
    kept.vnode.memo = kept.values
  }
  kept.pass = pass
  if (!asCopy && !row.repeats) return kept.vnode!
  pass.copied.push(kept)
  return (kept.copy = copyTree(kept.vnode) as VNode)
}

/** Without keys Vue gives an element to the next row, and unmounts another row's. */
export function beginPass(site: Site, owner: Instance): Pass {
  const pass: Pass = (site.current = { tree: owner.subTree, copied: [] })
  queuePostFlushCb(() => {
    pass.copied.splice(0).forEach((kept) => {
      const element = kept.copy!.el
      const before = element && site.shown.get(element)
      if (before && before.copy!.el === element) forgetMemo(site, before)
      if (element) site.shown.set(element, kept)
    })
    if (site.current === pass) site.current = null
    pass.tree = null
  })
  return pass
}

export function innerRow(outer: Row, key: unknown): Row {
  const rows = outer.rows || (outer.rows = new Map<unknown, Row>())
  if (!rows.has(key)) rows.set(key, { outer, key, turns: [] })
  return rows.get(key)!
}

/** Drops content that has left the page, unless the present render has asked for it. */
export function forgetMemo(site: Site, kept: Kept): void {
  let row = kept.row
  if (kept.pass === site.current || row.turns[kept.turn] !== kept) return
  row.turns[kept.turn] = null
  while (row.outer && !row.turns.some(Boolean) && !(row.rows && row.rows.size)) {
    row.outer.rows!.delete(row.key)
    row = row.outer
  }
}

export function sameItems(first: unknown[], second: unknown[]): boolean {
  // As `Object.is`, but 0 is -0.
  const isSame = (item: unknown, at: number) => item === second[at] || Object.is(item, second[at])
  return first.length === second.length && first.every(isSame)
}

/** What a scoped slot's call is known by: its props are a new object each time. */
export function slotProps(props: Record<string, unknown> | undefined): unknown[] {
  if (!props || isProxy(props) || Object.getPrototypeOf(props) !== Object.prototype) return [props]
  const names: unknown[] = Object.keys(props)
  return names.concat(names.map((name) => props[name as string]))
}
