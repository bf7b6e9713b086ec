import { isVNode, warn, type VNode } from 'vue'
import { compareProps, compareVNodes, findNeedToRender, type Difference } from './equivalence.ts'
import { COMPONENT, type InternalVNode } from './internals.ts'
import { originOf, type Entries } from './origins.ts'
import { isEmitted } from './skipping.ts'
import { slotSetOf, type SlotSet } from './slot-calls.ts'

export type Reason =
  | 'content'
  | 'directive'
  | 'hook'
  | 'field'
  | 'select'
  | 'prop'
  | 'data'
  | 'foreign'
  | 'origin'
  | 'untracked'
  | 'scoped'
  | 'due'
  | 'throw'
  | 'unfollowed'

/** What the compiler knows of a component's slots: why it left them alone, or the names of their dependencies. */
type Advice = string | string[] | undefined

interface Explained {
  label: string
  advice: Advice
}

/**
 * The label and advice of each vnode, by its props. A clone with more props gets the last entry for
 * its component.
 */
let explainedBy: WeakMap<object, Explained> | undefined
let logged: Map<string, true> | undefined

/**
 * Makes a component log why it renders, for the option `explain`. `label` is as in "NCard at
 * Users.tsx:41".
 */
export function explained(vnode: InternalVNode, label: string, advice?: Advice): VNode {
  if (!warn.length || !(vnode.shapeFlag & COMPONENT) || !vnode.ctx) return vnode
  vnode.ctx.appContext.jsxExplains = true
  // One hook for all, since another would itself be a reason to render.
  const watcher = Object.assign(logReason, { jsxExplains: true })
  const props: Entries = (vnode.props = Object.assign({}, vnode.props))
  const hook = props.onVnodeBeforeUpdate ? 'onVnodeUpdated' : 'onVnodeBeforeUpdate'
  props[hook] = props[hook] ? ([watcher] as unknown[]).concat(props[hook]) : watcher
  const known = { label, advice }
  explainedBy = (explainedBy || new WeakMap<object, Explained>())
    .set(props, known)
    .set(vnode.type as object, known)
  return vnode
}

export function logReason(next: InternalVNode, shown: InternalVNode): void {
  const known = explainedBy!.get(next.props!) || explainedBy!.get(next.type as object)
  const reason = known && findReason(shown, next, known.advice)
  if (!reason) return
  const line = known.label + ' rendered: ' + reason
  logged = logged || new Map()
  if (!logged.has(line)) console.log(line)
  logged.set(line, true)
}

/** Why the component rendered with its parent. Undefined where it rendered for its own state. */
export function findReason(
  shown: InternalVNode,
  next: InternalVNode,
  advice: Advice,
): string | undefined {
  const set = slotSetOf(next)
  const found = set && set.difference
  if (set) set.difference = undefined
  if (shown === next) return found && describeDifference(found, advice)
  if (next.dirs) return 'it has a directive, which a component around it may have added'
  if (next.transition) return 'it is in a transition'
  if (typeof advice === 'string' && next.children) return advice
  if (found) return describeDifference(found, advice)
  const old = withPropsThatCount(shown, next)
  const now = withPropsThatCount(next, shown)
  // The compiler has settled that it gets the same slots each time.
  if (!set && next.children && shown.children === next.children) {
    const need = compareProps(old, now) || findNeedToRender(shown)
    return need ? describeDifference(need, advice) : OWNER_CHANGED
  }
  const difference = compareVNodes(old, now, {
    pairs: [],
    stale: [],
  })
  return difference
    ? describeDifference(difference, advice)
    : 'a component around it renders a copy of its vnode, which cannot be checked'
}

export function withPropsThatCount(vnode: InternalVNode, other: InternalVNode): InternalVNode {
  const props: Entries = {}
  // Without slots, only a prop that differs makes it render.
  const counts = (name: string): boolean =>
    !isEmitted(vnode, name) &&
    (!!vnode.children || vnode.props![name] !== (other.props || {})[name])
  for (const name in vnode.props) if (counts(name)) props[name] = vnode.props[name]
  return Object.assign({}, vnode, { props })
}

export function describeDifference(difference: Difference, advice: Advice): string {
  const slot = 'the slot `' + difference.slot + '`'
  const prop = 'the prop `' + difference.name + '`'
  const inSlot = difference.slot ? 'in ' + slot + ', ' : ''
  const subject = difference.slot ? inSlot + 'a node' : 'it'
  const reasons: Record<Reason, () => string> = {
    content: () => inSlot + describeContent(difference),
    prop: () => inSlot + prop + ' ' + describeProp(difference),
    data: () =>
      inSlot + prop + ' is an object that is not reactive, so it may have changed in place',
    hook: () => inSlot + prop + ' takes effect in every update',
    directive: () => subject + ' has a directive',
    field: () => subject + ' has a field that may not show its `value`',
    select: () => subject + ' is in a select, which needs its options first',
    foreign: () =>
      subject + ' has slots that are not written in place, or that other code has changed',
    untracked: () => subject + ' has a slot that a hook, a watcher or an outer component calls',
    origin: () => inSlot + describeOrigin(difference, difference.slot ? undefined : advice),
    due: () => 'reactive state that it or its slots read has changed',
    scoped: () => 'it shows a scoped slot',
    throw: () =>
      (difference.slot ? slot : 'a slot') + ' has v-once or v-memo, or threw when it was checked',
    unfollowed: () => slot + ' now reads other state, or shows a slot from elsewhere',
  }
  return reasons[difference.kind]()
}

export function describeProp(difference: Difference): string {
  const value = difference.next
  if (Object(value) !== value) return 'has changed'
  if (typeof value !== 'function') {
    return Array.isArray(value) ? 'is a new array' : 'is a new object'
  }
  const old = originOf(difference.name!, difference.shown)
  const now = originOf(difference.name!, value)
  if (!old || !now || old.callSite !== now.callSite) return 'is a new function'
  return old.epoch === now.epoch
    ? 'is a function that uses a variable which has changed'
    : 'is a new function, and ' + OWNER_CHANGED
}

export const OWNER_CHANGED = 'its parent got new slots, or an object that is not reactive'

export function describeOrigin(difference: Difference, advice: Advice): string {
  const shown = difference.shown as SlotSet
  const next = difference.next as SlotSet
  if (shown.callSite !== next.callSite) return 'the slots come from another place in the source'
  if (shown.epoch !== next.epoch) return OWNER_CHANGED
  const values = next.read!()
  const changed = shown.read!()
    .map((value, at) => Object.is(value, values[at]))
    .indexOf(false)
  const variable = Array.isArray(advice) ? '`' + advice[changed] + '`' : 'a variable'
  return 'a slot uses ' + variable + ', which has changed'
}

/**
 * Describes changed content without the values, so that a reason is logged once however often they
 * change.
 */
export function describeContent(difference: Difference): string {
  const old = describeValue(difference.shown)
  const now = describeValue(difference.next)
  return old === now ? old + ' has changed' : old + ' became ' + now
}

export function describeValue(value: unknown): string {
  if (value === null) return 'nothing'
  if (Array.isArray(value)) return 'a list'
  if (!isVNode(value)) return typeof value === 'string' ? 'a text' : 'an object'
  return typeof value.type === 'string' ? '<' + value.type + '>' : 'a component'
}
