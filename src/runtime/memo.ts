import { cloneVNode, isProxy, queuePostFlushCb, type VNode } from 'vue'
import { renderCache, type File } from './cache.ts'
import { copyTree } from './copies.ts'
import type { Instance, InternalVNode } from './internals.ts'

/** The calls of one `v-memo` that agree in all their keys. They take turns. */
interface MemoNode {
  outer?: MemoNode
  key?: unknown
  rows?: Map<unknown, MemoNode>
  turns: (Content | null)[]
  turn?: number
  pass?: Pass | null
  repeats?: boolean
}

/** One `v-memo` of one component: the root of its rows. */
interface Memo extends MemoNode {
  current?: Pass | null
  /** Which content each element shows. */
  shown: WeakMap<object, Content>
}

/** One render. */
interface Pass {
  tree: VNode | null
  copied: Content[]
}

interface Content {
  row: MemoNode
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
  const state = (cache[index] || (cache[index] = { turns: [], shown: new WeakMap() })) as Memo
  const pass =
    state.current && state.current.tree === owner.subTree ? state.current : beginPass(state, owner)
  const variables: unknown[] = []
  let row: MemoNode = state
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
  let content = row.turns[turn]
  if (
    !content ||
    !sameItems(content.values, values) ||
    (row.repeats && !sameItems(content.variables, variables))
  ) {
    content = row.turns[turn] = { row, turn, values: values.slice(), variables }
    const hooks = { onVnodeBeforeUnmount: forgetMemo.bind(null, state, content) }
    content.vnode = cloneVNode(render(), hooks) as InternalVNode
    content.vnode.memo = content.values
  }
  content.pass = pass
  if (!asCopy && !row.repeats) return content.vnode!
  pass.copied.push(content)
  return (content.copy = copyTree(content.vnode) as VNode)
}

/**
 * Starts a render's pass, and afterwards forgets content whose element now shows another's.
 * Without keys Vue gives an element to the next row.
 */
export function beginPass(state: Memo, owner: Instance): Pass {
  const pass: Pass = (state.current = { tree: owner.subTree, copied: [] })
  queuePostFlushCb(() => {
    pass.copied.splice(0).forEach((content) => {
      const element = content.copy!.el
      const before = element && state.shown.get(element)
      if (before && before.copy!.el === element) forgetMemo(state, before)
      if (element) state.shown.set(element, content)
    })
    if (state.current === pass) state.current = null
    pass.tree = null
  })
  return pass
}

export function innerRow(outer: MemoNode, key: unknown): MemoNode {
  const rows = outer.rows || (outer.rows = new Map<unknown, MemoNode>())
  if (!rows.has(key)) rows.set(key, { outer, key, turns: [] })
  return rows.get(key)!
}

/** Drops content that has been unmounted, unless the present render has asked for it. */
export function forgetMemo(state: Memo, content: Content): void {
  let row = content.row
  if (content.pass === state.current || row.turns[content.turn] !== content) return
  row.turns[content.turn] = null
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
