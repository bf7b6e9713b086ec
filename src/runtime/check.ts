/**
 * A component is skipped in its parent's update when its props and slots are equivalent to those that it
 * shows, and its slots, run again, give what they gave.
 */
import { triggerRef, withCtx, type Ref } from 'vue'
import { instanceOf, runningEffect } from './clones.ts'
import { compareContent, compareVNodes } from './equivalence.ts'
import type { Found, Pair, Verdict } from './equivalence.ts'
import { isDue, type Instance, type InternalVNode } from './internals.ts'
import { isPlainData } from './origins.ts'
import { callerOf, callsOf, isReachable, PROVED, runAgain, shareCalls } from './slot-calls.ts'
import { INERT, LONE, slotSetOf, TRUSTED, type SlotSet } from './slot-calls.ts'

/**
 * Decides whether a component must update, and gives the reason. Without one, Vue will find the
 * vnodes the same.
 */
export function check(next: InternalVNode, nextSet?: SlotSet): Verdict {
  const instance = next.component as Instance
  const shown = instance.vnode as InternalVNode
  const pairs: Pair[] = []
  const found: Found = { pairs, stale: [], caller: undefined }
  const mayTrust = !!nextSet && nextSet.mode === TRUSTED && isPatchedByHints(nextSet.owner)
  const reaches = (signal: Ref): boolean => isReachable(signal, instance)
  let difference: Verdict
  try {
    difference = compareVNodes(shown, next, found)
    // The list grows as slots are checked, and so leads into the components in their content.
    for (let at = 0; at < pairs.length && !difference; at++) {
      const pair = pairs[at]!
      const isTrusting = at ? pair.shown === pair.next : mayTrust
      const inSlots = pair.shownSet && checkCalls(pair.shownSet, isTrusting, found)
      if (at === 0) difference = inSlots
      else if (inSlots) noteForExplain(pair.shownSet!, inSlots)
    }
    if (!found.stale.every(reaches)) difference = difference || { kind: 'untracked' }
  } catch {
    // A dependency is not set yet.
    difference = { kind: 'throw' }
  }
  if (difference) {
    const replaced = slotSetOf(shown)
    const isFar = (signal: Ref): boolean =>
      reaches(signal) && callerOf(signal)!.sub !== instance.effect
    // check: callers of replaced slots
    if (replaced) callsOf(replaced).signals.filter(isFar).forEach(triggerRef)
    if (replaced) replaced.difference = undefined
    if (nextSet) noteForExplain(nextSet, difference)
    return difference
  }
  const props = next.props
  for (const name in props) if (props[name] !== shown.props![name]) props[name] = shown.props![name]
  pairs.forEach(standIn)
  // check: a nested slot that differs
  found.stale.forEach(triggerRef)
  return undefined
}

/**
 * Whether a template's hints would count here. They do not in a slot that a render function shows.
 * A compiled template is known by its parameters, `(_ctx, _cache)`.
 */
export function isPatchedByHints(owner: Instance): boolean {
  const renderer = instanceOf(runningEffect(), owner)
  if (!renderer || renderer === owner) return !!renderer
  return !!renderer.render && /* check: a slot that no template shows */ renderer.render.length > 1
}

/** Checks each call whose result is still shown, and lists the signals of those that differ. */
export function checkCalls(set: SlotSet, isTrusting: boolean, found: Found): Verdict {
  const signals = set.calls && set.mode !== LONE && set.mode !== INERT ? set.calls.signals : []
  const isTrusted =
    isTrusting &&
    set.mode === TRUSTED &&
    typeof set.owner.type !== 'function' &&
    // The slot may pass on one of the owner's, and a template does not always trust that.
    /* check: an owner with slots */ !Object.keys(set.owner.slots).length &&
    !(set.read && set.read().some(isPlainData))
  let difference: Verdict
  for (let at = 0; at < signals.length; at++) {
    const known = found.pairs.length
    const inCall = checkCall(set, signals[at]!, isTrusted, found)
    if (!inCall) continue
    difference = inCall
    found.pairs.length = known
    found.stale.push(signals[at]!)
  }
  return difference
}

export function checkCall(set: SlotSet, signal: Ref, isTrusted: boolean, found: Found): Verdict {
  const link = callerOf(signal)
  if (!link) return undefined
  const note = link.note
  if (!note) return /* check: a scoped slot */ { kind: 'scoped' }
  found.caller = link.sub
  let difference: Verdict
  if (isTrusted || set.mode === PROVED) {
    // check: computed vnodes. Refreshed by Vue, outside any render, they would get no scope id.
    if (isTrusted) withCtx(() => link.sub.dirty, note.author)()
    if (isTrusted && set.auditor) set.auditor.trusted(signal)
    difference = compareContent(note.content, note.content, found, true)
  } else if (isDue(link.sub)) difference = { kind: 'due' }
  else {
    try {
      const again = runAgain(link, set.owner)
      difference = compareContent(note.content, again.content, found, false)
      // check: a slot that reads other state
      if (!again.isFollowed) difference = difference || { kind: 'unfollowed' }
    } catch {
      difference = { kind: 'throw' }
    }
  }
  if (difference) difference.slot = note.name
  return difference
}

/** Lets a vnode that Vue will not patch stand for the one that is shown. */
export function standIn(pair: Pair): void {
  // One that has an element is mounted elsewhere too.
  if (!pair.next.el) {
    pair.next.el = pair.shown.el
    pair.next.component = pair.shown.component
  }
  // check: calls of equivalent slots
  if (pair.shownSet) shareCalls(pair.shownSet, pair.nextSet!)
}

/**
 * Records a difference for `explain`. Only if that is on, since a difference holds on to what was
 * shown before.
 */
export function noteForExplain(set: SlotSet, difference: Verdict): void {
  if (set.owner.appContext.jsxExplains) set.difference = difference
}
