import { isVNode } from 'vue'
import { isRow } from './row-values.ts'

/**
 * For each item, the shown one with its key, of which there is at most one. Undefined if a key repeats,
 * since Vue may then pair a row with another. Only the rows that have moved are looked up.
 */
export function alignByKey(items: unknown[], shown: unknown[]): unknown[] | undefined {
  const moved = new Map<unknown, unknown>()
  const changed: number[] = []
  for (let at = 0; at < items.length || at < shown.length; at++) {
    const key = keyOfItem(shown[at])
    if (key != null && key === keyOfItem(items[at])) continue
    if (key != null) moved.set(key, shown[at])
    if (at < items.length) changed.push(at)
  }
  if (changed.length === 0) return shown
  const aligned = shown.slice(0, items.length)
  let hasNewKey = false
  changed.forEach((at) => {
    const key = keyOfItem(items[at])
    aligned[at] = moved.get(key)
    if (key != null && !moved.delete(key)) hasNewKey = true
  })
  return hasNewKey && /* check: a repeated key */ repeatsKey(items) ? undefined : aligned
}

export function repeatsKey(items: unknown[]): boolean {
  const keys = items.map(keyOfItem).filter((key) => key != null)
  return new Set(keys).size < keys.length
}

export function keyOfItem(item: unknown): unknown {
  return isRow(item) || isVNode(item) ? item.key : null
}
