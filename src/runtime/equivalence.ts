import { Comment, Fragment, isProxy, isVNode, Text, type Ref } from 'vue'
import { renderedAs } from './clones.ts'
import type { Reason } from './explain.ts'
import { holdsTypedText, isInSelect, hasTypedText } from './fields.ts'
import { COMPONENT, type InternalVNode, type Subscriber } from './internals.ts'
import { isPlainData, originOf, sameEntries, sameOrigin, type Entries } from './origins.ts'
import { slotSetOf, type SlotSet } from './slot-calls.ts'

/** Why two things are not equivalent. */
export interface Difference {
  kind: Reason
  /** The prop. */
  name?: string
  shown?: unknown
  next?: unknown
  /** The slot in which it was found. */
  slot?: string
}

export type Verdict = Difference | undefined

/** Two equivalent vnodes. What their slots give is still to be checked. */
export interface Pair {
  shown: InternalVNode
  next: InternalVNode
  shownSet: SlotSet | undefined
  nextSet: SlotSet | undefined
}

/** What a check has gathered, and where it stands. */
export interface Found {
  pairs: Pair[]
  /** The signals of the calls that would now give something else. */
  stale: Ref[]
  /**
   * The effect that shows the content, and may have mounted clones of it. Unknown for a lone child.
   */
  caller?: Subscriber
}

/**
 * Compares two children. `isWithItself` is for content that is compared with itself, to find what
 * cannot be compared.
 */
export function compareContent(
  was: unknown,
  is: unknown,
  found: Found,
  isWithItself: boolean,
): Verdict {
  const old = bare(was)
  const now = bare(is)
  if (isVNode(old) && isVNode(now)) {
    return compareVNodes(old as InternalVNode, now as InternalVNode, found)
  }
  // An object that comes again may have changed in place.
  if (old === now && (Object(old) !== old || isProxy(old))) return undefined
  const areLists = Array.isArray(old) && Array.isArray(now) && !isProxy(old) && !isProxy(now)
  if (!areLists || old.length !== now.length || (old === now && !isWithItself)) {
    return { kind: 'content', shown: old, next: now }
  }
  let difference: Verdict
  for (let at = 0; at < old.length && !difference; at++) {
    difference = compareContent(old[at], now[at], found, isWithItself)
  }
  return difference
}

/** One form for a child, whether or not Vue has made a vnode of it. */
export function bare(child: unknown): unknown {
  if (!isVNode(child)) {
    if (typeof child === 'number') return '' + child
    return child === undefined || typeof child === 'boolean' ? null : child
  }
  const type = child.type
  const isWrapper = type === Text || type === Fragment || (type === Comment && !child.children)
  return isWrapper && !child.props ? child.children : child
}

export function compareVNodes(shown: InternalVNode, next: InternalVNode, found: Found): Verdict {
  const isSameNode = shown.type === next.type && shown.key === next.key && shown.ctx === next.ctx
  if (/* check: another node */ !isSameNode) return { kind: 'content', shown, next }
  // check: a directive in a slot
  if (shown.dirs || next.dirs) return { kind: 'directive' }
  const difference = compareProps(shown, next)
  if (difference) return difference
  const shownSet = slotSetOf(shown)
  const nextSet = shown === next ? shownSet : slotSetOf(next)
  if (shownSet || shown !== next) found.pairs.push({ shown, next, shownSet, nextSet })
  if (!(shown.shapeFlag & COMPONENT)) {
    const hasValue = !!shown.props && 'value' in shown.props
    // check: a field in a slot
    if (hasValue && (!found.caller || hasTypedText(renderedAs(shown, found.caller)))) {
      return { kind: 'field' }
    }
    return compareContent(shown.children, next.children, found, shown === next)
  }
  if (!shown.children && !next.children) {
    const props = shown.props
    // Vue itself skips a component that gets nothing new, whatever its props hold.
    const isNew = props && Object.keys(props).some((name) => originOf(name, props[name]))
    return /* check: no slots */ isNew
      ? findNeedToRender(renderedAs(shown, found.caller))
      : undefined
  }
  if (!shownSet || !nextSet) return { kind: 'foreign' }
  // check: the origin of slots
  if (!sameOrigin(shownSet, nextSet)) return { kind: 'origin', shown: shownSet, next: nextSet }
  // check: a call outside a render
  if (shownSet.calls && shownSet.calls.isUntracked) return { kind: 'untracked' }
  const need = findNeedToRender(renderedAs(shown, found.caller))
  if (need || /* check: a lone child */ !shownSet.lone) return need
  const inLone = { pairs: found.pairs, stale: found.stale, caller: undefined }
  const inContent = compareContent(shownSet.lone, nextSet.lone, inLone, shown === next)
  return inContent && Object.assign(inContent, { slot: 'default' })
}

export function compareProps(shown: InternalVNode, next: InternalVNode): Verdict {
  const old = (shown.props || {}) as Entries
  const now = (next.props || {}) as Entries
  for (const name in now) {
    const value = now[name]
    const origin = originOf(name, value)
    if (origin) {
      const before = originOf(name, old[name])
      if (before && sameOrigin(before, origin)) continue
    } else if (Object.is(old[name], value) && (value !== undefined || name in old)) {
      if (/* check: hooks and refs */ isCalledOnPatch(name, value)) return { kind: 'hook', name }
      continue
    } else if (name === 'style' && isSameStyle(shown, old[name], value)) continue
    return { kind: 'prop', name, shown: old[name], next: value }
  }
  for (const name in old) if (!(name in now)) return { kind: 'prop', name, shown: old[name] }
  return undefined
}

/** Whether each patch calls it, or fills a list of refs again. The hook of `explain` only watches. */
export function isCalledOnPatch(name: string, value: unknown): boolean {
  if (name === 'ref_for') return true
  const isHook = typeof value === 'function' || Array.isArray(value)
  return isHook && /^(ref$|onVnode)/.test(name) && !('jsxExplains' in value)
}

/**
 * Whether an element without a ref gets an equal style object. Vue applies a new one even so, which
 * matters only if a ref has changed the element's style.
 */
export function isSameStyle(shown: InternalVNode, old: unknown, now: unknown): boolean {
  const isOwn = !shown.ref && !(shown.shapeFlag & COMPONENT)
  return isOwn && isPlainData(old) && isPlainData(now) && sameEntries(old, now)
}

/** The reason, if any, why a component must render although its props and slots are equivalent. */
export function findNeedToRender(shown: InternalVNode): Verdict {
  const props = shown.props || {}
  const wrapsField = 'value' in props || 'modelValue' in props || 'model-value' in props
  if (wrapsField && /* check: a wrapped field */ holdsTypedText(shown)) return { kind: 'field' }
  return /* check: in a select */ isInSelect(shown) ? { kind: 'select' } : findPlainProp(shown)
}

export function findPlainProp(vnode: InternalVNode): Verdict {
  for (const name in vnode.props) {
    const value: unknown = vnode.props[name]
    if (/* check: plain prop */ isPlainData(value) && !originOf(name, value)) {
      return { kind: 'data', name }
    }
  }
  return undefined
}
