import { isProxy, isVNode, normalizeClass, normalizeStyle } from 'vue'
import type { BuiltIn, InternalVNode } from './internals.ts'
import type { Entries } from './origins.ts'

// The kinds of a row's values.
/** A prop that is compared by identity, or a function's dependency. */
export const PLAIN_VALUE = 'v'
/** A prop that counts as changed if it is an object. */
export const PRIMITIVE_VALUE = 'p'
export const KEY_VALUE = 'k'
export const STYLE_VALUE = 's'
/** A child, which may hold rows of its own. */
export const CONTENT_VALUE = 'n'
export const TAG_VALUE = 't'
/** A component's prop that is an object or array literal. */
export const LITERAL_VALUE = 'l'

export type Make = (values: unknown[]) => InternalVNode

/** JSX whose expressions have run, and whose vnodes may not be needed. */
export interface Row {
  /** The kind of each value, and then the number of the JSX in its file. */
  form: string
  key: unknown
  values: unknown[]
  /** Null once it has run, since it holds on to the variables of its render. */
  jsxMake: Make | null
  vnode: InternalVNode | null
  /** Its vnodes that need more than the same values, or null. They are found when it is first kept. */
  active: InternalVNode[] | null | undefined
}

/** A copy of a list of children. */
export type Items = unknown[] & { hasUniqueKeys?: boolean }

/** Reads a class now, as creating the vnode would: the next row may change the object. */
export function classValue(value: unknown): unknown {
  return value && typeof value === 'object'
    ? /* check: a row's class */ normalizeClass(value)
    : value
}

/**
 * Reads a reactive style or a list of styles now. Vue reads a plain object only when it patches.
 */
export function styleValue(value: unknown): unknown {
  if (/* check: a row's styles */ Array.isArray(value)) return normalizeStyle(value)
  return isProxy(value) ? copyStyle(value as object) : value
}

export function copyStyle(style: object): Entries {
  return Object.assign({}, style as Entries)
}

export function isRow(value: unknown): value is Row {
  return typeof value === 'object' && value !== null && (value as Row).jsxMake !== undefined
}

/**
 * The copy of a value that the next render compares with. For one that must always count as
 * changed, it is a new array.
 */
export function remembered(kind: string, value: unknown): unknown {
  if (kind === PRIMITIVE_VALUE) return Object(value) === value ? [] : value
  if (kind === TAG_VALUE) {
    return /* check: a tag that is no component */ isComponent(value) ? value : []
  }
  if (kind !== STYLE_VALUE || typeof value !== 'object' || !value) return value
  const copy = /* check: a style that changes in place */ copyStyle(value)
  // check: fallbacks in a style
  const holdsObject = Object.keys(copy).some((name) => Object(copy[name]) === copy[name])
  return holdsObject ? [] : copy
}

/**
 * Whether a tag is a component. For any other, Vue calls the slots as it creates the vnode, so
 * they must run each time.
 */
export function isComponent(tag: unknown): boolean {
  if (Object(tag) !== tag || isVNode(tag)) return false
  return !(tag as BuiltIn).__isTeleport && !(tag as BuiltIn).__isSuspense
}
