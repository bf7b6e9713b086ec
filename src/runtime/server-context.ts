import { ssrContextKey, type VNode } from 'vue'
import { hole } from './blocks.ts'
import { renderingInstance, type Instance } from './internals.ts'
import { slotIdsOf, type SlotIds } from './server-slot-ids.ts'

/** How one render, or one call of a slot, writes its elements. Not Vue's own `ssrContext`. */
export interface SsrContext {
  owner: Instance | null | undefined
  /** What scoped styles add to each tag. Undefined where the result must be vnodes. */
  scope: string | undefined
  slotIds: SlotIds | undefined
  attributes: (props: Record<string, unknown>, tag: string) => string
  escape: (text: string) => string
  hole: (value: unknown) => VNode
}

let runningSlot: { owner: Instance | null; slotIds: SlotIds | undefined } | undefined

/**
 * Makes the SSR context of a render or a slot. It is given two functions of `vue/server-renderer`,
 * which the runtime must not bring into a browser. `callable` is the cache of a callable
 * component.
 */
export function createSsrContext(
  attributes: SsrContext['attributes'],
  escape: SsrContext['escape'],
  callable?: { owner?: Instance; hole: SsrContext['hole'] },
): SsrContext {
  const owner = /* check: component called on a server */ callable
    ? callable.owner
    : renderingInstance()
  let slotIds: SlotIds | undefined
  // check: context of a slot
  if (runningSlot && /* check: app in a slot */ runningSlot.owner === owner) {
    slotIds = runningSlot.slotIds
  } else if (owner && isOnServer(owner)) slotIds = slotIdsOf(owner)
  const id = owner && owner.type.__scopeId
  const known = typeof slotIds === 'string' ? slotIds : ''
  const scope = slotIds === undefined ? undefined : (id ? ' ' + id : '') + known
  return { owner, scope, slotIds, attributes, escape, hole: callable ? callable.hole : hole }
}

/**
 * Whether the component is being rendered to a string. An app still has Vue's `ssrContext` if it
 * is mounted after that.
 */
export function isOnServer(owner: Instance): boolean {
  return !owner.effect && !!owner.appContext.provides[ssrContextKey]
}

/** Runs a slot. Its JSX, and that of its helpers, gives strings if there are `slotIds` to write. */
export function runServerSlot(slotIds: SlotIds | undefined, run: () => unknown): unknown {
  const outer = runningSlot
  runningSlot = { owner: renderingInstance(), slotIds }
  try {
    return run()
  } finally {
    // check: end of a slot
    runningSlot = outer
  }
}
