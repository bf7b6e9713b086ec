import { renderCache, type File } from '../cache.ts'

/** A tree with a step for each dependency's value, which leads to the cached value. */
interface Kept {
  value?: unknown
  byObject?: WeakMap<object, Kept>
  byPrimitive?: Map<unknown, Kept>
}

/** How many primitives one step holds. A counter would fill its map for ever. */
export const MAX_PRIMITIVES = 500

/**
 * The value that this call site first gave with the same dependencies, so that each row has its
 * own.
 */
export function keep(
  from: File,
  index: number,
  value: unknown,
  readDependencies?: () => unknown[],
): unknown {
  const cache = renderCache(from)
  const root = (cache[index] || (cache[index] = {})) as Kept
  try {
    const kept = readDependencies ? readDependencies().reduce(keptFor, root) : root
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
