import { isVNode, queuePostFlushCb, warn, type Ref, type VNode } from 'vue'
import { bare } from './equivalence.ts'
import type { InternalVNode } from './internals.ts'
import { sameItems } from './memo.ts'
import { addItems, isPlainData, originOf, type Entries } from './origins.ts'
import {
  callerOf,
  runAgain,
  slotSetOf,
  type Note,
  type NotedLink,
  type SlotSet,
} from './slot-calls.ts'

/** One thing that a slot shows, and its value. */
type Fact = [what: string, value: unknown]

/** A note with its facts. They are taken at the call, since the caller may change the vnodes. */
type AuditedNote = Note & { facts?: Fact[] }

let warnedLabels: Map<string, true> | undefined

/** In development, runs the slots that `'template'` trusts, and only to warn if one has changed. */
export function warnIfStale(vnode: InternalVNode, label: string): VNode {
  const set = warn.length ? slotSetOf(vnode) : undefined
  if (set) {
    set.auditor = {
      noted: noteFacts,
      trusted: (signal) => audit(set, signal, label),
    }
  }
  return vnode
}

export function noteFacts(note: AuditedNote): void {
  try {
    note.facts = addFacts([], note.content)
  } catch {
    // A name that a nested slot uses is not set yet.
  }
}

export function audit(set: SlotSet, signal: Ref, label: string): void {
  const warned = (warnedLabels = warnedLabels || new Map())
  const link = callerOf(signal)!
  const note: AuditedNote = link.note!
  const change = note.facts && !warned.has(label) && findChange(note.facts, link, set)
  if (!change) return
  queuePostFlushCb(() => {
    // A caller that has rendered since has read another signal.
    if (!callerOf(signal) || link.sub.dirty !== false || warned.has(label)) return
    warned.set(label, true)
    warn(
      '[vue3-jsx] ' +
        label +
        ' is stale: in its slot `' +
        note.name +
        '`, ' +
        change +
        '. The slot reads data that is not reactive, and optimize: "template" does not run it again. ' +
        "Make that data reactive, put 'use no optimize' at the top of the function, or use optimize: true.",
    )
  })
}

export function findChange(shown: Fact[], link: NotedLink, set: SlotSet): string | undefined {
  let now: Fact[]
  let again: Fact[] | undefined
  const run = (): Fact[] => addFacts([], runAgain(link, set.owner).content)
  const isSame = (fact: Fact, index: number): boolean => {
    if (!now[index] || sameItems(fact, now[index])) return !!now[index]
    // An object or a function that is new in each run says nothing.
    if (Object(fact[1]) !== fact[1] || fact[0] !== now[index][0]) return false
    again = again || run()
    return !again[index] || again[index][1] !== now[index][1]
  }
  let at: number
  try {
    now = run()
    at = shown.map(isSame).indexOf(false)
  } catch {
    return undefined
  }
  if (at < 0) return undefined
  const old = shown[at]!
  const fresh = now[at]
  if (!fresh || fresh[0] !== old[0] || Object(old[1]) === old[1]) return old[0] + ' has changed'
  const spell = (value: unknown): string =>
    typeof value === 'string'
      ? JSON.stringify(value)
      : Object(value) === value
        ? 'an object'
        : String(value)
  return old[0] + ' is ' + spell(old[1]) + ' and would now be ' + spell(fresh[1])
}

export function addFacts(facts: Fact[], content: unknown): Fact[] {
  const add = (what: string, value: unknown): unknown => facts.push([what, value])
  const child = bare(content)
  if (Array.isArray(child)) {
    add('the length of a list', child.length)
    child.forEach((item) => addFacts(facts, item))
  } else if (!isVNode(child)) add('the text', child)
  else {
    const tag = typeof child.type === 'string' ? '<' + child.type + '>' : 'a component'
    const props = (child.props || {}) as Entries
    add(tag, child.type)
    Object.keys(props).forEach((name) => {
      const value = props[name]
      const origin = originOf(name, value)
      const parts =
        name === 'style' && isPlainData(value)
          ? addItems([], value as Entries, {})
          : (origin && origin.items) || [value]
      parts.forEach((part) => add('`' + name + '` of ' + tag, part))
    })
    const set = slotSetOf(child as InternalVNode)
    if (set && set.read) {
      set.read().forEach((value) => add('a value that the slot of ' + tag + ' uses', value))
    }
    addFacts(facts, set ? set.lone : child.children)
  }
  return facts
}
