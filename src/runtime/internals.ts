/**
 * All that the runtime knows of Vue beyond its public API. test/runtime/internals.test.ts checks each
 * item on every supported version.
 */
import { createCommentVNode, type ComponentInternalInstance, type VNode } from 'vue'

/** Values of `patchFlag`. */
export const COMPARE_IN_FULL = -2
export const CACHED = -1
export const NEED_HYDRATION = 32

/** Bits of `shapeFlag`. */
export const ARRAY_CHILDREN = 16
export const SLOTS_CHILDREN = 32

/** The `_` of slots that a template has found to be stable. */
export const TEMPLATE_STABLE = 1

export type Instance = ComponentInternalInstance & {
  type: { __hmrId?: string; __scopeId?: string; template?: unknown; ssrRender?: unknown }
  render: unknown
  /** A template that was compiled for the server. `<script setup>` puts it here, others on `type`. */
  ssrRender?: unknown
  /** Set before the first render of a mounted component, and never on the server. */
  effect: unknown
}

export type InternalVNode = VNode & {
  /** The component that was rendering when the vnode was made. */
  ctx: Instance | null
  scopeId: string | null
  /** What Vue patches of a block, in place of its children. */
  dynamicChildren: InternalVNode[] | null
  /** Vue does not clone a mounted vnode that has this. */
  memo?: unknown[]
  /** The content of a Suspense. */
  ssContent: InternalVNode | null
}

export interface Slot {
  (...args: unknown[]): unknown
  /** "Normalised": Vue installs the function as it is. */
  _n?: boolean
}

export interface Slots {
  [name: string]: unknown
  /** Vue does not update a component for such slots. */
  $stable?: boolean
  _?: number
  /** The owner, as which Vue runs the slots. Vue writes it when it is given the object. */
  _ctx?: Instance | null
}

/** `getCurrentInstance()` names another component when a lifecycle hook mounts an app. */
export function renderingInstance(): Instance | null {
  return (createCommentVNode() as InternalVNode).ctx
}
