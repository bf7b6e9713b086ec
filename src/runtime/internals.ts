/**
 * All that the runtime knows of Vue beyond its public API. test/runtime/internals.test.ts checks each
 * item on every supported version. Besides what is declared here, it relies on these:
 *
 * - To decide whether a component updates, Vue sets the new vnode's `component`. Then it reads `dirs`,
 *   the slots' `$stable`, and each prop, in that order. It sets `el` only afterwards.
 * - When it skips a component, the new vnode becomes the instance's, and the old slots stay.
 * - An instance's `slots` and `attrs` share a prototype that is not `Object.prototype`.
 * - The server marks a Fragment with `<!--[-->` and `<!--]-->`, an empty child with `<!---->` or
 *   `<!--v-if-->`, and slotted content with the scope id and `-s`.
 * - On the server, a template's `<slot>` passes `push`, the parent and those ids after the slot's props.
 *   A component's `ssrRender` gets the ids among its attributes.
 * - A compiled template's render function takes two parameters or more.
 * - `warn` takes no parameters in a production build.
 */
import { createCommentVNode, type ComponentInternalInstance, type Ref, type VNode } from 'vue'

/** Values of `patchFlag`. */
export const COMPARE_IN_FULL = -2
export const CACHED = -1
export const NEED_HYDRATION = 32

/** Bits of `shapeFlag`. */
export const COMPONENT = 6
export const ARRAY_CHILDREN = 16
export const SLOTS_CHILDREN = 32

export const UNREAD = -1

/** A `cacheIndex` that names no entry in a template's cache. */
export const NOT_CACHED = -1

/** The `_` of slots that a template has found to be stable. */
export const TEMPLATE_STABLE = 1

export type Instance = ComponentInternalInstance & {
  type: { __hmrId?: string; __scopeId?: string; ssrRender?: unknown }
  render: ((...given: unknown[]) => unknown) | null
  /** A template that was compiled for the server. `<script setup>` puts it here, others on `type`. */
  ssrRender?: unknown
  /** Set before the first render of a mounted component, and never on the server. */
  effect: Subscriber
  /** The counters of `useId`, which a component shares with its parent until its `setup` has run. */
  ids: [string, number, number]
  /** Ours, here so that every copy of the runtime sees them: a slot is being run again; `explain` is on. */
  appContext: { jsxIsChecking?: boolean; jsxExplains?: boolean }
  /** Ours too. In a WeakMap, the table would keep the room that unmounted rows once took. */
  jsxIsInSelect?: boolean
  /** Ours, on a server: what is known of the ids of `:slotted()`, and the strings that wait for them. */
  jsxAddsNoSlotId?: boolean
  jsxGetsNoSlotIds?: boolean
  jsxWaiting?: unknown[]
}

export type InternalVNode = VNode & {
  /** The component that was rendering when the vnode was made. */
  ctx: Instance | null
  scopeId: string | null
  /** On a Fragment: attributes for all the elements in it. */
  slotScopeIds: string[] | null
  /** What Vue patches of a block, in place of its children. */
  dynamicChildren: InternalVNode[] | null
  /** Vue does not clone a mounted vnode that has this. */
  memo?: unknown[]
  /** With `memo` and without this, Vue clears `el` after unmounting. */
  cacheIndex?: number
  /** The content of a Suspense. */
  ssContent: InternalVNode | null
}

/** The marks of two of Vue's tags that are no components. */
export interface BuiltIn {
  __isTeleport?: boolean
  __isSuspense?: boolean
}

export interface Slot {
  (...args: unknown[]): unknown
  /** "Normalised": Vue installs the function as it is. */
  _n?: boolean
  /** "Compiled". It is false on the function that Vue makes of any other slot. */
  _c?: boolean
}

export interface Slots {
  [name: string]: unknown
  /** Vue does not update a component for such slots. */
  $stable?: boolean
  _?: number
  /** The owner, as which Vue runs the slots. Vue writes it when it is given the object. */
  _ctx?: Instance | null
}

/** An effect or a computed, with the list of what it has read. */
export interface Subscriber {
  deps?: Link
  /** Of an effect: whether it is due to run. */
  dirty?: boolean
  /** Up to Vue 3.5 a watcher's effect has this, and from 3.6 on a class of its own. */
  onStop?: unknown
}

/** Joins a subscriber to one thing that it has read, until it runs without reading that, or stops. */
export interface Link {
  sub: Subscriber
  dep: { version?: number }
  /** Up to Vue 3.5: that of `dep` when it was read, or `UNREAD` if the last run did not read it. */
  version?: number
  nextDep?: Link
}

/** The link to one of a ref's subscribers, if it has any. */
export function linkOf(ref: Ref): Link | undefined {
  return (ref as Ref & { dep: { subs?: Link } }).dep.subs
}

export function isRenderEffect(subscriber: Subscriber, like: Instance): boolean {
  return subscriber.constructor === like.effect.constructor && !subscriber.onStop
}

/** Whether something that it read has changed. Unlike `dirty`, this refreshes no computed. */
export function isDue(subscriber: Subscriber): boolean {
  for (let link = subscriber.deps; link; link = link.nextDep) {
    const version = link.dep.version
    if (version !== undefined && link.version !== UNREAD && link.version !== version) return true
  }
  return false
}

export function isServerTemplate(instance: Instance): boolean {
  return !!(instance.ssrRender || instance.type.ssrRender)
}

/**
 * The component that is rendering. `getCurrentInstance()` names another when a lifecycle hook
 * mounts an app.
 */
export function renderingInstance(): Instance | null {
  return (createCommentVNode() as InternalVNode).ctx
}
