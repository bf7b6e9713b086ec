import { isReactive, isRef, type VNode } from 'vue'
import { cacheOf, type Cache, type File } from './cache.ts'
import { sameItems } from './memo.ts'

export type Entries = Record<string, unknown>

/** Where a function, a literal or an object of slots was written, and what it depends on. */
export interface Origin {
  epoch: object
  callSite: number
  /** Gives the values of the dependencies, or a literal's items. It is lazy, since a name may not be set yet. */
  read?: () => unknown[]
  /** A literal's items when it was made. A child may have changed it since. */
  items?: unknown[]
}

/** The literals within a literal, by key. */
interface Nested {
  [key: string]: Nested | undefined
}

/** In place of a call site, for slots whose dependencies the compiler cannot list. */
export const INCOMPARABLE = -1

type From = Cache | File
type Marked = object & { jsxOrigin?: Origin }

let literalOrigins: WeakMap<object, Origin> | undefined

/** Gives its origin to a function, or a list of listeners, that is written in place. */
export function inPlace(
  value: Marked,
  from: From,
  callSite: number,
  read?: Origin['read'],
): object {
  value.jsxOrigin = { epoch: epochOf(from), callSite, read }
  return value
}

/** Gives its origin to an object or array literal, which stays free of any mark. */
export function literalProp(
  value: Entries,
  from: From,
  callSite: number,
  nested?: Nested,
): Entries {
  const read = (): unknown[] => addItems([], value, nested || {})
  literalOrigins = literalOrigins || new WeakMap()
  literalOrigins.set(value, { epoch: epochOf(from), callSite, read, items: read() })
  return value
}

export function addItems(items: unknown[], value: Entries, nested: Nested): unknown[] {
  for (const key in value) {
    items.push(key)
    if (typeof nested[key] === 'object') addItems(items, value[key] as Entries, nested[key])
    else items.push(value[key])
  }
  items.push(Array.isArray(value) && value.length)
  return items
}

export function originOf(name: string, value: unknown): Origin | undefined {
  if (typeof value === 'function' || (Array.isArray(value) && /^on[^a-z]/.test(name))) {
    return (value as Marked).jsxOrigin
  }
  return typeof value === 'object' && literalOrigins ? literalOrigins.get(value!) : undefined
}

export function sameOrigin(shown: Origin, next: Origin): boolean {
  if (shown.epoch !== next.epoch || /* check: call site */ shown.callSite !== next.callSite) {
    return false
  }
  if (!shown.read) return shown.callSite !== INCOMPARABLE
  const values = shown.read()
  if (shown.items && /* check: a changed literal */ !sameItems(shown.items, values)) return false
  if (shown.items && /* check: plain data in a literal */ values.some(isPlainData)) return false
  return /* check: values of dependencies */ sameItems(values, next.read!())
}

/**
 * Stands for one file and one owner, until the owner gets new slots or the same plain data again.
 * Neither is reactive, and any descendant may read them, so nothing from before is equivalent then.
 */
export function epochOf(from: From): object {
  const cache = cacheOf(from)
  const owner = cache.owner
  if (owner && cache.given !== owner.vnode) {
    const isSameEpoch =
      cache.epoch &&
      /* check: new slots of the owner */ sameEntries(cache.epoch, owner.slots) &&
      /* check: a plain prop of the owner */ !repeatsPlainData(owner.vnode, cache.given!)
    if (!isSameEpoch) cache.epoch = Object.assign({}, owner.slots)
    cache.given = owner.vnode
  }
  return cache.epoch || cache
}

export function sameEntries(first: Entries, second: Entries): boolean {
  const keys = Object.keys(first)
  return sameItems(keys, Object.keys(second)) && keys.every((key) => first[key] === second[key])
}

export function repeatsPlainData(now: VNode, before: VNode): boolean {
  const props = now.props || {}
  const isRepeated = (name: string): boolean =>
    props[name] === before.props![name] && isPlainData(props[name]) && !originOf(name, props[name])
  return !!before.props && Object.keys(props).some(isRepeated)
}

/** Whether a change to the value would go unseen by Vue. */
export function isPlainData(value: unknown): value is Entries {
  return typeof value === 'object' && value !== null && !isRef(value) && !isReactive(value)
}
