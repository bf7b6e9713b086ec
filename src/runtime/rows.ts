/**
 * A row of a list is evaluated to its values, and becomes a vnode only if they differ from those of the
 * mounted row with its key. Otherwise Vue gets the mounted vnode again, and passes over it.
 */
import { createVNode, Fragment, isVNode } from 'vue'
import type { Cache } from './cache.ts'
import { forEachVNode } from './clones.ts'
import { ARRAY_CHILDREN, type InternalVNode } from './internals.ts'
import { epochOf } from './origins.ts'
import { isUnchanged, type Comparison } from './row-equivalence.ts'
import { alignByKey } from './row-keys.ts'
import { CONTENT_VALUE, isRow, remembered, type Items, type Row } from './row-values.ts'

/** What a list's Fragment remembers. Nothing else holds the rows, so they are freed with the tree. */
interface KeptList {
  cache: Cache
  cacheIndex: number
  epoch: object
  items: Items
}

type ListFragment = InternalVNode & { jsxList?: KeptList }

/**
 * Makes the vnodes of a list that Vue is sure to compare with the mounted one from this `cacheIndex`.
 * A `v-for` brings its own `fragment`.
 */
export function keepRows(
  cache: Cache,
  cacheIndex: number,
  value: unknown,
  fragment?: ListFragment,
): unknown {
  if (!Array.isArray(value)) return madeAnew(value)
  const owner = cache.owner
  const shown = owner && owner.subTree && findList(owner.subTree as ListFragment, cache, cacheIndex)
  const epoch = owner ? epochOf(cache) : cache
  const isSameEpoch = !!shown && /* check: new slots around rows */ shown.epoch === epoch
  const items = settleItems(value, shown ? shown.items : undefined, { isSameEpoch, pairs: [] })
  const children = childrenOf(items)
  // check: rows of a called component. Its caller may look at them.
  if (!owner && !fragment) return children
  const list = fragment || (createVNode(Fragment, null, children) as ListFragment)
  list.children = children as ListFragment['children']
  list.jsxList = { cache, cacheIndex, epoch, items }
  return list
}

/**
 * A local helper's row, or its vnode if no list is there to take it. The helper is compiled apart
 * from its list.
 */
export function rowOfList(isListed: boolean | undefined, made: Row): unknown {
  return isListed ? made : madeAnew(made)
}

export function madeAnew(content: unknown): unknown {
  return childOf(settle(content, undefined, { isSameEpoch: false, pairs: [] }))
}

export function findList(
  vnode: ListFragment,
  cache: Cache,
  cacheIndex: number,
): KeptList | undefined {
  const list = vnode.jsxList
  if (list) return list.cache === cache && list.cacheIndex === cacheIndex ? list : undefined
  if (!(vnode.shapeFlag & ARRAY_CHILDREN)) return undefined
  const children = vnode.dynamicChildren || (vnode.children as unknown[])
  let found: KeptList | undefined
  for (let at = 0; at < children.length && !found; at++) {
    const child = children[at]
    if (isVNode(child)) found = findList(child as ListFragment, cache, cacheIndex)
  }
  return found
}

/** Gives each row in some content its vnode, and copies the lists. `shown` is the content that it replaces. */
export function settle(content: unknown, shown: unknown, comparison: Comparison): unknown {
  if (Array.isArray(content)) {
    return settleItems(content, Array.isArray(shown) ? shown : undefined, comparison)
  }
  if (!isRow(content)) return content
  const isPaired =
    isRow(shown) &&
    shown.form === content.form &&
    /* check: a part's key */ shown.key === content.key
  return build(content, isPaired ? shown : undefined, comparison)
}

export function settleItems(
  list: unknown[],
  shown: Items | undefined,
  comparison: Comparison,
): Items {
  const earlier = alignByKey(
    list,
    shown && /* check: keys that were repeated */ shown.hasUniqueKeys ? shown : [],
  )
  const items: Items = new Array<unknown>(list.length)
  for (let at = 0; at < list.length; at++) {
    const item = list[at]
    const before = earlier && earlier[at]
    // Rows that another `map` has wrapped become vnodes now, while their owner renders.
    if (!isRow(item) && isVNode(item)) forEachVNode(item, isVNode)
    const isKept = isRow(item) && isRow(before) && isUnchanged(before, item, comparison)
    items[at] = isKept ? before : settle(item, before, comparison)
  }
  items.hasUniqueKeys = !!earlier
  return items
}

/**
 * Makes a row's vnode. From here on, the row's values are what the next render is compared with.
 */
export function build(made: Row, shown: Row | undefined, comparison: Comparison): Row {
  // Another `map` may list it twice.
  if (made.vnode) return made
  const values = made.values
  const kept = values.slice()
  for (let at = 0; at < values.length; at++) {
    const kind = made.form[at]!
    if (kind !== CONTENT_VALUE) kept[at] = remembered(kind, values[at])
    else if (typeof values[at] === 'object') {
      kept[at] = settle(values[at], shown && shown.values[at], comparison)
      if (holdsRow(kept[at])) values[at] = childOf(kept[at])
    }
  }
  made.values = kept
  made.vnode = made.jsxMake!(values)
  made.jsxMake = null
  return made
}

export function holdsRow(content: unknown): boolean {
  return Array.isArray(content) ? content.some(holdsRow) : isRow(content)
}

export function childOf(content: unknown): unknown {
  if (isRow(content)) return content.vnode
  return Array.isArray(content) ? childrenOf(content) : content
}

export function childrenOf(items: unknown[]): unknown[] {
  const children = new Array<unknown>(items.length)
  for (let at = 0; at < items.length; at++) children[at] = childOf(items[at])
  return children
}
