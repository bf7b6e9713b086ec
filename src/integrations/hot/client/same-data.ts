import * as vue from 'vue'

type Data = Record<PropertyKey, unknown>

/** Whether two values are identical, or plain data with equal content. Functions count by their text. */
export function sameData(old: unknown, now: unknown, seen = new Set<unknown>()): boolean {
  if (Object.is(old, now)) return true
  if (typeof old === 'function' && typeof now === 'function') return String(old) === String(now)
  if (!isPlain(old) || !isPlain(now) || Array.isArray(old) !== Array.isArray(now)) return false
  if (seen.has(old)) return true
  seen.add(old)
  const [keys, others] = [Reflect.ownKeys(old), Reflect.ownKeys(now)]
  return (
    keys.length === others.length &&
    keys.every(
      (key, at) => key === others[at] && sameData(valueOf(old, key), valueOf(now, key), seen),
    )
  )
}

/** A property's value, or its getter, which is not called. */
function valueOf(data: Data, key: PropertyKey): unknown {
  const { value, get } = Object.getOwnPropertyDescriptor(data, key)!
  return get ?? value
}

function isPlain(value: unknown): value is Data {
  if (typeof value !== 'object' || !value || vue.isProxy(value)) return false
  return [Object.prototype, Array.prototype, null].includes(Object.getPrototypeOf(value))
}
