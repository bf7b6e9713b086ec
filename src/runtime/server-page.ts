import { ssrContextKey, type VNode } from 'vue'
import { hole } from './blocks.ts'
import { renderingInstance, type Instance } from './internals.ts'
import { slotIdsOf, type SlotIds } from './server-slot-ids.ts'

/** How one render, or one call of a slot, writes its elements. */
export interface Page {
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
 * The two functions are those of `vue/server-renderer`, which the runtime must not bring into a
 * browser. `view` is the cache of a function that other code may have called.
 */
export function beginPage(
  attributes: Page['attributes'],
  escape: Page['escape'],
  view?: { owner?: Instance; hole: Page['hole'] },
): Page {
  const owner = /* check: view called on a server */ view ? view.owner : renderingInstance()
  let slotIds: SlotIds | undefined
  // check: page of a slot
  if (runningSlot && /* check: app in a slot */ runningSlot.owner === owner) {
    slotIds = runningSlot.slotIds
  } else if (owner && isOnServer(owner)) slotIds = slotIdsOf(owner)
  const id = owner && owner.type.__scopeId
  const known = typeof slotIds === 'string' ? slotIds : ''
  const scope = slotIds === undefined ? undefined : (id ? ' ' + id : '') + known
  return { owner, scope, slotIds, attributes, escape, hole: view ? view.hole : hole }
}

/** An app that was rendered to a string keeps its context when it is mounted. */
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
