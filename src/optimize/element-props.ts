import { isOn, isReservedProp, PatchFlags } from '@vue/shared'
import type { Expr, VNode } from '../compiler/ir.ts'
import {
  callVue,
  conditional,
  entry,
  literal,
  object,
  source,
  type Entry,
} from '../compiler/output.ts'
import { isNativeTag } from '../compiler/tags.ts'
import { propertyName, staticString, unwrap } from '../syntax/nodes.ts'
import type { Node } from '@babel/types'
import { constantCopy, constantValue } from './constants.ts'

/** The entries of props whose names are all known. */
export function namedEntries(props: Expr | null): (Entry & { key: string })[] | undefined {
  if (!props) return []
  if (props.kind !== 'object') return undefined
  const isNamed = (item: (typeof props.entries)[number]): item is Entry & { key: string } =>
    item.kind === 'entry' && typeof item.key === 'string'
  return props.entries.every(isNamed) ? props.entries : undefined
}

/**
 * Props that `createElementVNode` can take, which does not normalise `class` and `style`. Undefined
 * where that cannot be done in place with the same result: `normalizeClass(undefined)` is `""`.
 */
export function normalised(props: Expr | null): Expr | null | undefined {
  const entries = namedEntries(props)
  if (!entries || !props) return entries && null
  const result: Entry[] = []
  for (const item of entries) {
    const { key, value } = item
    const form = key === 'class' || key === 'style' ? formOf(value) : 'plain'
    if (form === 'unknown') return undefined
    const isReady = form === 'plain' || (key === 'style' && form === 'object')
    const normalise = () =>
      key === 'class' ? classText(value) : callVue('normalizeStyle', [value])
    result.push(isReady ? item : { ...item, value: normalise() })
  }
  return object(result)
}

/** The common `{ name: condition }` needs no object at all. */
function classText(value: Expr): Expr {
  const node = value.kind === 'source' ? unwrap(value.node) : undefined
  const [only, second] = node?.type === 'ObjectExpression' ? node.properties : []
  const name = only && !second ? propertyName(only) : undefined
  if (only?.type !== 'ObjectProperty' || name === undefined || name === '__proto__')
    return callVue('normalizeClass', [value])
  return conditional(source(only.value), literal(name.trim(), only.key), literal(''))
}

type Form = 'plain' | 'object' | 'array' | 'unknown'

function formOf(value: Expr): Form {
  if (value.kind === 'array') return 'array'
  if (value.kind === 'literal') return typeof value.value === 'string' ? 'plain' : 'unknown'
  if (value.kind !== 'source') return 'unknown'
  const node = unwrap(value.node)
  if (node.type === 'ObjectExpression') return 'object'
  if (node.type === 'ArrayExpression') return 'array'
  return isStringOrNothing(node) ? 'plain' : 'unknown'
}

function isStringOrNothing(wrapped: Node): boolean {
  const node = unwrap(wrapped)
  if (node.type === 'ConditionalExpression') {
    return isStringOrNothing(node.consequent) && isStringOrNothing(node.alternate)
  }
  if (node.type === 'Identifier') return node.name === 'undefined'
  return /^(Template|Null)Literal$/.test(node.type) || staticString(node) !== undefined
}

export interface PropHints {
  flag: number
  dynamicNames: string[]
  /** The props without any of the user's code, when they never change and nothing can write to them. */
  constant: Expr | null | undefined
  /** Whether other code gets the element or its vnode, and may add children or read them. */
  isExposed: boolean
  /** Whether it may be the target of a Teleport. */
  hasId: boolean
}

/** What Vue must patch on an anchored element. `isCached` tells which handlers never change. */
export function analyseProps(vnode: VNode, isCached: (value: Expr) => boolean): PropHints {
  const entries = namedEntries(vnode.props)
  if (!entries) {
    return {
      flag: PatchFlags.FULL_PROPS,
      dynamicNames: [],
      constant: undefined,
      isExposed: true,
      hasId: true,
    }
  }
  const has = (name: string): boolean => entries.some(({ key }) => key === name)
  const hasDirectives = vnode.directives.length > 0
  let isExposed = vnode.directives.some(({ items }) => items[0]!.kind !== 'vue')
  let flag = isNativeTag(vnode.tag.name) ? 0 : PatchFlags.NEED_HYDRATION
  let needsPatch = hasDirectives
  const dynamicNames: string[] = []
  const constants: Entry[] = []
  for (const { key, value } of entries) {
    // Vue applies a new style object on every update, over what a ref or a directive has set.
    const isStyling = key === 'class' || (key === 'style' && !hasDirectives && !has('ref'))
    const copy = isStyling || constantValue(value) !== undefined ? constantCopy(value) : undefined
    // Production Vue hydrates only `onClick` unless told.
    if ((isOn(key) && key !== 'onClick') || /^\.|.value$|^indeterminate$/.test(key)) {
      flag |= PatchFlags.NEED_HYDRATION
    }
    if (key === 'ref' || key.startsWith('onVnode')) isExposed = needsPatch = true
    // Vue sets `value` again on every update, which undoes what was typed.
    else if (copy && key !== 'value') constants.push(entry(key, normalisedConstant(key, copy)))
    else if (key === 'class') flag |= PatchFlags.CLASS
    // With STYLE, Vue would also apply an unchanged object that it otherwise skips.
    else if (key === 'style')
      flag |= formOf(value) === 'unknown' ? PatchFlags.FULL_PROPS : PatchFlags.STYLE
    else if (!isReservedProp(key) && !isCached(value)) dynamicNames.push(key)
  }
  if (flag & PatchFlags.FULL_PROPS) dynamicNames.length = 0
  if (dynamicNames.length > 0) flag |= PatchFlags.PROPS
  if (needsPatch && (flag & ~PatchFlags.NEED_HYDRATION) === 0) flag |= PatchFlags.NEED_PATCH
  const isConstant = constants.length === entries.length && !hasDirectives
  return {
    flag,
    // `value` depends on `type`, `min` and `max`, so it goes last.
    dynamicNames: dynamicNames.sort((a, b) => Number(a === 'value') - Number(b === 'value')),
    constant: !isConstant ? undefined : entries.length > 0 ? object(constants) : null,
    isExposed,
    hasId: has('id'),
  }
}

function normalisedConstant(key: string, value: Expr): Expr {
  if (
    key === 'class' &&
    (value.kind !== 'literal' || (value.value && typeof value.value !== 'string'))
  ) {
    return callVue('normalizeClass', [value])
  }
  return key === 'style' && value.kind === 'array' ? callVue('normalizeStyle', [value]) : value
}
