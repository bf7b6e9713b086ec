/**
 * A component sits out its parent's update when its props and slots are equivalent to those that it
 * shows, and its slots, run again, give what they gave. That is checked while Vue compares the two
 * vnodes, from a getter that it reads.
 */
import { isProxy, isVNode, triggerRef, type Ref, type VNode } from 'vue'
import { renderCache, type Cache, type File } from './cache.ts'
import { findClone } from './clones.ts'
import { compareContent, compareVNodes, type Difference, type Pair } from './equivalence.ts'
import { COMPONENT, linkOf, SLOTS_CHILDREN } from './internals.ts'
import type { Instance, InternalVNode, Slot, Slots } from './internals.ts'
import { epochOf, isPlainData, originOf, type Entries, type Origin } from './origins.ts'
import { notingSlot, renderCallers, RERUN, runAgain, setOfSlots, shareCalls } from './slot-calls.ts'
import { LONE, slotSetOf, snapshot, TRUSTED, type NotedLink, type SlotSet } from './slot-calls.ts'
import { asSlots } from './slots.ts'

type LoneSlot = Slot & { lone?: unknown }

let checkedSlots: object | undefined

/** For a component whose slots are written in place. `read` gives the values that they capture. */
export function skipBySlots(
  vnode: InternalVNode,
  from: Cache | File,
  site: number,
  mode: number,
  read?: Origin['read'],
): VNode {
  const cache = typeof from === 'function' ? renderCache(from) : from
  const owner = cache.owner
  if (!owner || !(vnode.shapeFlag & COMPONENT) || !(vnode.shapeFlag & SLOTS_CHILDREN)) return vnode
  const written = vnode.children as Slots
  const lone = mode === LONE && written.default && (written.default as LoneSlot).lone
  if (mode === LONE && !lone) return vnode
  const set: SlotSet = {
    epoch: epochOf(cache),
    site,
    read,
    owner,
    vnode,
    mode,
    size: 0,
    lone,
    calls: null,
  }
  // On a prototype, the getter costs nothing to define, and a copy of the slots does not take it along.
  checkedSlots =
    checkedSlots ||
    (Object.create(Object.prototype, { $stable: { get: isStable, set: setStable } }) as object)
  const slots = (vnode.children = Object.create(checkedSlots) as Record<string, never>) as Slots
  for (const name in written) {
    if (name === '_ctx') slots._ctx = written._ctx
    else slots[name] = (set.size++, notingSlot(written[name] as Slot, name, set))
  }
  return vnode
}

/** The slots of a lone child. If it is content, they can be compared by that. */
export function loneChild(value: unknown): Slots {
  const slots = asSlots(value)
  if (Object(value) !== value || isVNode(value) || (Array.isArray(value) && !isProxy(value))) {
    ;(slots.default as LoneSlot).lone = [snapshot(value)]
  }
  return slots
}

export function isStable(this: Slots): boolean {
  const set = setOfSlots(this)
  if (!set || !set.vnode) return false
  const next = set.vnode.component ? set.vnode : findClone(this, set.owner)
  if (!next || !isBeingCompared(next)) return false
  set.vnode = null
  set.difference = check(next as InternalVNode)
  return !set.difference
}

export function setStable(this: Slots, value: unknown): void {
  Object.defineProperty(this, '$stable', {
    value,
    writable: true,
    enumerable: true,
    configurable: true,
  })
}

/** For a component with no slots. Vue reads only its props, so the getter is on the first new one. */
export function skipByProps(vnode: InternalVNode): VNode {
  const props = vnode.props as Entries
  if (!(vnode.shapeFlag & COMPONENT) || !vnode.ctx || !vnode.ctx.isMounted) return vnode
  const name = Object.keys(props).find((key) => originOf(key, props[key]) && !isEmitted(vnode, key))
  if (!name) return vnode
  let value = props[name]
  let isChecked = false
  const get = (): unknown => {
    if (!isChecked && isBeingCompared(vnode)) {
      isChecked = true
      check(vnode)
    }
    return value
  }
  Object.defineProperty(props, name, { get, set: (given: unknown) => (value = given) })
  return vnode
}

/** Vue does not update a component for a new listener of an event that it declares. */
export function isEmitted(vnode: VNode, listener: string): boolean {
  const emits = (vnode.type as { emits?: string[] | Entries }).emits
  const event = listener.charAt(2).toLowerCase() + listener.slice(3)
  if (!emits || !/^on[^a-z]/.test(listener)) return false
  return Array.isArray(emits) ? emits.indexOf(event) >= 0 : event in emits
}

/** A Vapor component has no `vnode` to compare with. */
export function isBeingCompared(vnode: VNode): boolean {
  const shown = vnode.component && vnode.component.vnode
  return !!shown && shown !== vnode && !vnode.el
}

/** Gives the reason why the component must update. Without one, Vue will find the vnodes the same. */
export function check(next: InternalVNode): Difference | undefined {
  const instance = next.component as Instance
  const shown = instance.vnode as InternalVNode
  const pairs: Pair[] = []
  const stale: Ref[] = []
  let difference: Difference | undefined
  try {
    difference = compareVNodes(shown, next, pairs)
    // The list grows as slots are run, and so leads into the components in their content.
    for (let at = 0; at < pairs.length && !difference; at++) {
      const set = pairs[at]!.shownSet
      const found = set && checkCalls(set, pairs, stale)
      if (at === 0) difference = found
      else if (found) set.difference = found
    }
  } catch {
    // A captured name is not set yet.
    difference = { kind: 'throw' }
  }
  if (difference) {
    const replaced = slotSetOf(shown)
    if (replaced) renderCallers(replaced, instance.effect)
    return difference
  }
  const props = next.props as Entries | null
  for (const name in props) if (props[name] !== shown.props![name]) props[name] = shown.props![name]
  pairs.forEach(standIn)
  stale.forEach(triggerRef)
  return undefined
}

/** Checks each call whose result is still shown, and lists the signals of those that differ. */
export function checkCalls(set: SlotSet, pairs: Pair[], stale: Ref[]): Difference | undefined {
  const signals = set.calls && set.mode !== LONE ? set.calls.signals : []
  let difference: Difference | undefined
  for (let at = 0; at < signals.length; at++) {
    const link = linkOf(signals[at]!)
    const known = pairs.length
    const found = link && checkCall(set, signals[at]!, link, pairs)
    if (!found) continue
    difference = found
    pairs.length = known
    stale.push(signals[at]!)
  }
  return difference
}

export function checkCall(
  set: SlotSet,
  signal: Ref,
  link: NotedLink,
  pairs: Pair[],
): Difference | undefined {
  const note = link.note
  if (!note) return { kind: 'scoped' }
  const isTrusted =
    set.mode === TRUSTED &&
    typeof set.owner.type !== 'function' &&
    !(set.read && set.read().some(isPlainData))
  if (isTrusted && set.auditor) set.auditor.trusted(signal)
  let difference: Difference | undefined
  try {
    const again =
      (set.mode === RERUN || (set.mode === TRUSTED && !isTrusted)) && runAgain(link, set.owner)
    difference = compareContent(note.content, (again || note).content, pairs, !again)
    if (again && !again.isFollowed) difference = difference || { kind: 'unfollowed' }
  } catch {
    difference = { kind: 'throw' }
  }
  if (difference) difference.slot = note.name
  return difference
}

/** Lets a vnode that Vue will not patch stand for the one that is shown. */
export function standIn(pair: Pair): void {
  pair.next.el = pair.shown.el
  pair.next.component = pair.shown.component
  if (pair.shownSet) shareCalls(pair.shownSet, pair.nextSet!)
}
