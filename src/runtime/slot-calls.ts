import { isProxy, ReactiveEffect, shallowRef, withCtx, type Ref } from 'vue'
import type { Difference } from './equivalence.ts'
import { isRenderEffect, linkOf, renderingInstance, SLOTS_CHILDREN, UNREAD } from './internals.ts'
import type { Instance, InternalVNode, Link, Slot, Slots, Subscriber } from './internals.ts'
import type { Origin } from './origins.ts'

/** How a check learns what slots give now: by running them, or not, on proof or on trust. */
export const RERUN = 0
export const PROVED = 1
export const TRUSTED = 2
/** A lone child is compared by its result, before any call is looked at. */
export const LONE = 3
/** Proved, and with nothing in the content to compare. */
export const INERT = 4

/** One object of slots that was written in place. Each of its functions leads here. */
export interface SlotSet extends Origin {
  owner: Instance
  /** The vnode that it was made for, until that has been checked. */
  vnode: InternalVNode | null
  mode: number
  size: number
  /** A lone child, as the parent evaluated it. */
  lone: unknown
  /** Shared with the equivalent slots that these replace, since Vue goes on calling those. */
  calls: Calls | null
  /** For `explain`: why the last check made something render. */
  difference?: Difference
  /** In development: is told of each call of a trusted slot, and of each check that trusts one. */
  auditor?: { noted(note: Note): void; trusted(signal: Ref): void }
}

export interface Calls {
  /** One for each call, which only its caller has read. */
  signals: Ref[]
  /** Whether a slot was called where no signal reaches, as in a lifecycle hook. */
  isUntracked?: boolean
}

/** One call of a slot, and what it gave. */
export interface Note {
  name: string
  slot: Slot
  args: IArguments
  author: Instance | null
  content: unknown
}

/**
 * A link with the note of its call, which is freed as soon as the caller drops the slot. A scoped
 * slot gets none.
 */
export type NotedLink = Link & { note?: Note }

type NotingSlot = Slot & { jsxSet?: SlotSet; jsxName?: string }

/** Wraps a slot, to note each call and make its caller read a signal. */
export function notingSlot(slot: Slot, name: string, set: SlotSet): Slot {
  const noting: NotingSlot = function (this: unknown): unknown {
    const link = subscribe(callsOf(set))
    const result = slot.apply(this, arguments as unknown as unknown[])
    if (link && !slot.length) {
      const content = snapshot(result)
      link.note = { name, slot, args: arguments, author: renderingInstance(), content }
      if (set.auditor) set.auditor.noted(link.note)
    }
    return result
  }
  noting.jsxSet = set
  noting.jsxName = name
  return noting
}

export function callsOf(set: SlotSet): Calls {
  return set.calls || (set.calls = { signals: [] })
}

/** Reads a signal on behalf of whatever is calling a slot. */
export function subscribe(calls: Calls): NotedLink | undefined {
  const signal = shallowRef()
  const count = calls.signals.length
  // Dead signals are dropped at each power of two, so that a call costs little on average.
  if (count > 2 && !(count & (count - 1))) calls.signals = calls.signals.filter(callerOf)
  calls.signals.push(signal)
  void signal.value
  const link = linkOf(signal)
  if (!link) calls.isUntracked = true
  return link
}

/** The link to the caller that read a signal, while that still shows the slot. */
export function callerOf(signal: Ref): NotedLink | undefined {
  const link: NotedLink | undefined = linkOf(signal)
  return link && link.version === UNREAD ? undefined : link
}

/** Copies the lists in some content, which their owner may change in place. */
export function snapshot(content: unknown): unknown {
  return Array.isArray(content) && !isProxy(content) ? content.map(snapshot) : content
}

/**
 * The set of a vnode's slots. Undefined for foreign slots, and for ours if other code has added,
 * moved or removed one.
 */
export function slotSetOf(vnode: InternalVNode): SlotSet | undefined {
  return vnode.shapeFlag & SLOTS_CHILDREN ? setOfSlots(vnode.children as Slots) : undefined
}

export function setOfSlots(slots: Slots): SlotSet | undefined {
  let set: SlotSet | undefined
  let size = 0
  for (const name in slots) {
    if (name === '_ctx') continue
    const slot = slots[name] as NotingSlot | undefined
    if (!slot || /* check: a replaced slot */ slot.jsxName !== name) return undefined
    if (size++ && slot.jsxSet !== set) return undefined
    set = slot.jsxSet
  }
  return set && /* check: a removed slot */ set.size === size ? set : undefined
}

/**
 * What a slot gives now, run as its author and on behalf of nobody. If it has read something that its
 * caller does not follow, the caller must render even for the same content.
 */
export function runAgain(
  link: NotedLink,
  owner: Instance,
): { content: unknown; isFollowed: boolean } {
  const note = link.note!
  const run = withCtx(note.slot, note.author) as Slot
  const probe = new ReactiveEffect(() => snapshot(run.apply(undefined, note.args as never)))
  owner.appContext.jsxIsChecking = true
  try {
    return { content: probe.run(), isFollowed: readsAllOf(link.sub, probe as Subscriber) }
  } finally {
    owner.appContext.jsxIsChecking = false
    probe.stop()
  }
}

export function readsAllOf(caller: Subscriber, probe: Subscriber): boolean {
  for (let read = probe.deps; read; read = read.nextDep) {
    let followed = caller.deps
    while (followed && followed.dep !== read.dep) followed = followed.nextDep
    if (!followed) return false
  }
  return true
}

/**
 * Whether a signal may stand in for an update, while Vue compares `checked`. A component around that
 * would make new slots and be signalled again, for ever; and Vue does not rerun a watcher for new slots.
 */
export function isReachable(signal: Ref, checked: Instance): boolean {
  const link = callerOf(signal)
  let above = checked.parent as Instance | null
  while (link && above && above.effect !== link.sub) above = above.parent as Instance | null
  return !!link && !above && isRenderEffect(link.sub, checked)
}

export function shareCalls(shown: SlotSet, next: SlotSet): void {
  const calls = callsOf(shown)
  if (next.calls && next.calls !== calls) {
    calls.signals = calls.signals.concat(next.calls.signals).filter(callerOf)
    calls.isUntracked = calls.isUntracked || next.calls.isUntracked
  }
  next.calls = calls
}
