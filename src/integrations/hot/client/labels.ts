/** Gives components a file and a name, for the devtools and for warnings. */
import * as vue from 'vue'

export type Component = Record<string, unknown>

/**
 * Adds a property that is not enumerable. A build lacks it, so the app's code must not come across
 * it.
 */
export function hide(value: object, key: string, descriptor: PropertyDescriptor): void {
  Object.defineProperty(value, key, { configurable: true, enumerable: false, ...descriptor })
}

export function canExtend(value: unknown): value is Component {
  return Object.isExtensible(value) && !vue.isProxy(value) && !vue.isRef(value)
}

export function label<Value>(file: string, name: string, value: Value): Value {
  if (!canExtend(value) || '__file' in value) return value
  hide(value, '__file', { value: file, writable: true })
  if (typeof value === 'function' && /^_default\d*$/.test((value as () => void).name)) {
    hide(value, 'name', { value: name })
  }
  if ('__name' in value) return value
  // A build has no such name for `<KeepAlive include>` to match.
  const isKeepAlive = () => (vue.getCurrentInstance()?.type as Component)?.__isKeepAlive
  hide(value, '__name', { get: () => (isKeepAlive() ? undefined : name), set() {} })
  return value
}
