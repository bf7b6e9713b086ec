import { isProxy, isVNode, normalizeClass, normalizeStyle } from 'vue'
import type { BuiltIn, InternalVNode } from './internals.ts'
import type { Entries } from './origins.ts'

/** The kinds of a row's values. This one is an element's prop, or a variable that a function captures. */
export const PLAIN_VALUE = 'v'
export const KEY_VALUE = 'k'
export const CLASS_VALUE = 'c'
export const STYLE_VALUE = 's'
/** A child, which may hold rows of its own. */
export const CONTENT_VALUE = 'n'
export const TAG_VALUE = 't'
/** A component's prop that is an object or array literal. */
export const LITERAL_VALUE = 'l'

/** JSX whose expressions have run, and whose vnodes may not be needed. */
export interface Row {
  /** The kind of each value, and then the number of the JSX in its file. */
  form: string
  key: unknown
  values: unknown[]
  jsxMake: (values: unknown[]) => InternalVNode
  vnode: InternalVNode | null
}

/** A copy of a list of children. */
export type Items = unknown[] & { hasUniqueKeys?: boolean }

/** Reads a class or a style now, as creating the vnode would: the next row may change the object. */
export function row(form: string, values: unknown[], make: Row['jsxMake']): Row {
  let key: unknown = null
  for (let at = 0; at < values.length; at++) {
    const kind = form[at]
    const value = values[at]
    if (kind === KEY_VALUE) key = value
    else if (typeof value !== 'object' || !value) continue
    else if (/* check: a row's class */ kind === CLASS_VALUE) values[at] = normalizeClass(value)
    else if (/* check: a row's styles */ kind === STYLE_VALUE) values[at] = flatStyle(value)
  }
  return { form, key, values, jsxMake: make, vnode: null }
}

export function flatStyle(style: object): unknown {
  if (Array.isArray(style)) return normalizeStyle(style)
  return isProxy(style) ? copyStyle(style) : style
}

export function copyStyle(style: object): Entries {
  return Object.assign({}, style as Entries)
}

export function isRow(value: unknown): value is Row {
  return typeof value === 'object' && value !== null && (value as Row).jsxMake !== undefined
}

/** What to compare a value's successor with. A new array is equivalent to nothing. */
export function remembered(kind: string, value: unknown): unknown {
  if (kind === TAG_VALUE)
    return /* check: a tag that is no component */ isComponent(value) ? value : []
  if (kind !== STYLE_VALUE || typeof value !== 'object' || !value) return value
  const copy = /* check: a style that changes in place */ copyStyle(value)
  // check: fallbacks in a style
  const holdsList = Object.keys(copy).some((name) => Array.isArray(copy[name]))
  return holdsList ? [] : copy
}

/** For any other tag, Vue calls the slots as it creates the vnode, and so they must run each time. */
export function isComponent(tag: unknown): boolean {
  if (Object(tag) !== tag || isVNode(tag)) return false
  return !(tag as BuiltIn).__isTeleport && !(tag as BuiltIn).__isSuspense
}
