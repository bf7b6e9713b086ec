import { renderCache, type File } from '../cache.ts'

/** A step for each captured value leads to the value that is kept for them. */
interface Kept {
  value?: unknown
  byObject?: WeakMap<object, Kept>
  byPrimitive?: Map<unknown, Kept>
}

/** A captured counter would fill its map for ever. */
export const MAX_PRIMITIVES = 500

/** The value that this place first gave with the same captures, so that each row has its own. */
export function keep(
  from: File,
  index: number,
  value: unknown,
  capture?: () => unknown[],
): unknown {
  const cache = renderCache(from)
  const site = (cache[index] || (cache[index] = {})) as Kept
  try {
    const kept = capture ? capture().reduce(keptFor, site) : site
    return kept.value || (kept.value = value)
  } catch {
    // A name that is not set yet.
    return value
  }
}

export function keptFor(outer: Kept, key: unknown): Kept {
  if (outer.byPrimitive && outer.byPrimitive.size > MAX_PRIMITIVES) outer.byPrimitive.clear()
  const inner =
    Object(key) === key
      ? outer.byObject || (outer.byObject = new WeakMap())
      : outer.byPrimitive || (outer.byPrimitive = new Map<unknown, Kept>())
  if (!inner.has(key as object)) inner.set(key as object, {})
  return inner.get(key as object)!
}
