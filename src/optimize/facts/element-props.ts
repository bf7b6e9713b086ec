import { isOn, isReservedProp, PatchFlags } from '@vue/shared'
import type { Expr, VNode } from '../../core/ir.ts'
import { entry, object, type Entry } from '../../core/output.ts'
import { isNativeTag } from '../../syntax/tag-names.ts'
import { formOf, normalisedConstant } from './class-and-style.ts'
import { constantCopy, constantValue } from './constants.ts'

/** The entries of props whose names are all known. */
export function namedEntries(props: Expr | null): (Entry & { key: string })[] | undefined {
  if (!props) return []
  if (props.kind !== 'object') return undefined
  const isNamed = (item: (typeof props.entries)[number]): item is Entry & { key: string } =>
    item.kind === 'entry' && typeof item.key === 'string'
  return props.entries.every(isNamed) ? props.entries : undefined
}

export function hasCustomDirective({ directives }: VNode): boolean {
  return directives.some(({ items }) => /* check: custom directive */ items[0]!.kind !== 'vue')
}

/**
 * Props that a user may have changed before hydration. It would overwrite them if a hint named
 * them.
 */
const ENTERED = /^(\S+ (checked|selected)|(textarea|select) value)$/

export interface PropHints {
  flag: number
  dynamicNames: string[]
  /** The props without any of the user's code, when they never change and nothing can write to them. */
  constant: Expr | null | undefined
  /** Whether other code gets the vnode, and may read or change its props and children. */
  sharesVNode: boolean
  /** Whether other code gets the element, and may add nodes to it. */
  isExposed: boolean
  /** Whether it may be the target of a Teleport. */
  hasId: boolean
}

/** What Vue must patch on an anchored element. `isCached` tells which handlers never change. */
export function analyseProps(
  vnode: VNode,
  isCached: (value: Expr) => boolean,
  isRoot = false,
): PropHints {
  const entries = namedEntries(vnode.props)
  const sharesVNode =
    hasCustomDirective(vnode) ||
    /* check: vnode hook */ (entries ?? []).some(({ key }) => key.startsWith('onVnode'))
  if (!entries) {
    return {
      flag: /* check: props from a spread */ PatchFlags.FULL_PROPS,
      dynamicNames: [],
      constant: undefined,
      sharesVNode,
      isExposed: true,
      hasId: true,
    }
  }
  const has = (name: string): boolean => entries.some(({ key }) => key === name)
  const tag = vnode.tag.name
  let flag = /* check: custom element */ isNativeTag(tag) ? 0 : PatchFlags.NEED_HYDRATION
  if (/* check: props that others change */ sharesVNode) flag |= PatchFlags.FULL_PROPS
  const needsPatch = vnode.directives.length > 0 || has('ref')
  // A root gets the directives that its parent puts on the component, and its ref leads to `$el`.
  const sharesStyle = /* check: ref's style */ needsPatch || /* check: root's style */ isRoot
  const dynamicNames: string[] = []
  const constants: Entry[] = []
  for (const { key, value } of entries) {
    // Vue applies a new style object on every update, over what a ref or a directive has set.
    const isStyling = key === 'class' || (key === 'style' && /* check: shared style */ !sharesStyle)
    const copy = isStyling || constantValue(value) !== undefined ? constantCopy(value) : undefined
    // check: hydrated listeners. Production Vue hydrates only `onClick` unless told.
    if (isOn(key) && key !== 'onClick') flag |= PatchFlags.NEED_HYDRATION
    // check: hydrated properties
    if (/^\.|.value$|^indeterminate$/.test(key)) flag |= PatchFlags.NEED_HYDRATION
    // Vue sets `value` again on every update, which undoes what was typed. An option's is never
    // typed, but one that is not a string must be set at hydration.
    const isText = /* check: value of an option */ typeof constantValue(value) === 'string'
    const isReset = /* check: value is set again */ key === 'value' && !(tag === 'option' && isText)
    if (copy && !isReset) constants.push(entry(key, normalisedConstant(key, copy)))
    else if (key === 'class') flag |= PatchFlags.CLASS
    else if (key === 'style') {
      // With STYLE, Vue also applies an unchanged value, and so may forget the display of a v-show.
      const mayBeUnchanged =
        /* check: unchanged style object */ formOf(value) === 'unknown' ||
        (formOf(value) === 'plain' && /* check: unchanged style string */ sharesStyle)
      flag |= mayBeUnchanged ? PatchFlags.FULL_PROPS : PatchFlags.STYLE
    } else if (/* check: early input */ ENTERED.test(`${tag} ${key}`)) flag |= PatchFlags.FULL_PROPS
    else if (/* check: reserved */ !isReservedProp(key) && !isCached(value)) dynamicNames.push(key)
  }
  if (flag & PatchFlags.FULL_PROPS) dynamicNames.length = 0
  if (dynamicNames.length > 0) flag |= PatchFlags.PROPS
  // check: refs and directives
  if (needsPatch && (flag & ~PatchFlags.NEED_HYDRATION) === 0) flag |= PatchFlags.NEED_PATCH
  const isConstant = constants.length === entries.length && /* check: shared props */ !sharesVNode
  return {
    flag,
    // check: value goes last. It depends on `type`, `min` and `max`.
    dynamicNames: dynamicNames.sort((a, b) => Number(a === 'value') - Number(b === 'value')),
    constant: !isConstant ? undefined : entries.length > 0 ? object(constants) : null,
    sharesVNode,
    isExposed: /* check: nodes added through a ref */ has('ref'),
    hasId: /* check: nodes added by a Teleport */ has('id'),
  }
}
