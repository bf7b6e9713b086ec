import { isVNode, toRaw, type VNode } from 'vue'
import type { File } from '../cache.ts'
import type { Instance, InternalVNode, Slots } from '../internals.ts'
import { isPlainData } from '../origins.ts'
import { loneChildOf, markStable } from './stable-slots.ts'

/** How many values are compared at most. More would cost about as much as rendering. */
export const MAX_VALUES = 200

/**
 * Skips a component while its slots' dependencies have the same values. `readDependencies` gives
 * the values that are only handed on, and then each `[variable, ...keys]` that the slots read.
 */
export function skippable(
  vnode: VNode,
  from: File,
  callSite: number,
  readDependencies?: () => unknown[][],
): VNode {
  const owner = (vnode as InternalVNode).ctx
  if (!owner) return vnode
  const values: unknown[] = [from, callSite, owner]
  // Slots are not reactive, and any composable may read them.
  for (const name in owner.slots) values.push(name, owner.slots[name])
  // Nor are the props of a functional component.
  const props = typeof owner.type === 'function' ? [Object.assign({}, toRaw(owner.props))] : []
  const isKnown = (value: unknown) => addValue(values, value, owner)
  try {
    const lists = readDependencies ? readDependencies() : [[]]
    values.push.apply(values, lists[0]!)
    const isComparable =
      lists.slice(1).every((path) => addPath(values, path, owner)) &&
      loneChildOf(vnode).map(toRaw).every(isKnown) &&
      props.every((given) => addContent(values, given, owner))
    if (!isComparable) return vnode
    // The user's own object may serve other vnodes too.
    if (loneChildOf(vnode)[0] === vnode.children) {
      vnode.children = Object.assign({}, vnode.children as Slots)
    }
    return markStable(vnode, values)
  } catch {
    // A name that is not set yet, or a getter that the slot would not have reached.
    return vnode
  }
}

/** Whether the value cannot change, or tells Vue when it does. */
export function isTrusted(value: unknown, owner: Instance): boolean {
  return value === owner.proxy || !isPlainData(value)
}

/** Follows `styles.title` or `state.count.value` up to a value that is trusted. */
export function addPath(values: unknown[], path: unknown[], owner: Instance): boolean {
  let value = path[0]
  for (
    let at = 1;
    at < path.length && (typeof value === 'function' || !isTrusted(value, owner));
    at++
  ) {
    values.push(value)
    value = (value as Record<string, unknown>)[path[at] as string]
  }
  return addValue(values, value, owner)
}

export function addValue(values: unknown[], value: unknown, owner: Instance): boolean {
  values.push(value)
  return isTrusted(value, owner) || addContent(values, value as object, owner)
}

/** Adds all that a plain object or list holds, since it may have changed in place. */
export function addContent(values: unknown[], value: object, owner: Instance): boolean {
  const kind: unknown = Object.getPrototypeOf(value)
  // Vue's `slots` and `attrs` have a prototype of their own.
  const isPlain =
    Array.isArray(value) || kind === Object.prototype || kind === Object.getPrototypeOf(owner.slots)
  if (!isPlain || isVNode(value) || (value as unknown[]).length > MAX_VALUES) return false
  for (const key in value) {
    if (key === '_ctx') continue
    if (values.push(key) > MAX_VALUES) return false
    if (!addValue(values, (value as Record<string, unknown>)[key], owner)) return false
  }
  // This closes it, so that `[[1], 2]` differs from `[[1, 2]]`.
  values.push(value)
  return true
}
