/**
 * Under a slot with `:slotted()` styles, Vue adds ids to every element vnode, also inside components,
 * so our strings must have them too. A slot is told of them, but a render function is not.
 */
import { createVNode, getCurrentInstance, Static, type Component, type VNode } from 'vue'
import { isServerTemplate, type Instance, type InternalVNode } from './internals.ts'

/** The ids, each after a space. While they are unknown, the strings that wait for them. */
export type SlotIds = string | WaitingHtml[]

export type WaitingHtml = InternalVNode & { html: string; waiting: WaitingHtml[] }

let idReader: Component | undefined

export function slotIdsOf(owner: Instance): SlotIds {
  // check: ids from above
  if (!mayGetSlotIds(owner)) return ''
  return (owner.jsxWaiting || (owner.jsxWaiting = [])) as WaitingHtml[]
}

export function mayGetSlotIds(owner: Instance): boolean {
  if (getsNoSlotIds(owner)) return false
  for (let above = owner.parent as Instance; above; above = above.parent as Instance) {
    if (mayAddSlotId(above)) return true
    // Its slots may hold those of a component further up.
    if (/* check: slots passed on */ !above.vnode.children && getsNoSlotIds(above)) return false
  }
  return false
}

export function mayAddSlotId(instance: Instance): boolean {
  return !!instance.vnode.children && !!instance.type.__scopeId && !instance.jsxAddsNoSlotId
}

/**
 * Whether the component is known to get no ids. A template hands none on to the components that it
 * writes itself.
 */
export function getsNoSlotIds(instance: Instance): boolean {
  const parent = instance.parent as Instance | null
  if (!parent || instance.jsxGetsNoSlotIds) return true
  // What a slot without an owner makes counts as the own of the template that shows it.
  if (/* check: slot without an owner */ mayAddSlotId(parent)) return false
  const isOwn = /* check: child from a slot */ (instance.vnode as InternalVNode).ctx === parent
  return isOwn && /* check: ids through vnodes */ isServerTemplate(parent)
}

/**
 * Wraps a string in a component, to learn its ids: Vue gives them to one that has an `ssrRender`.
 */
export function waitingHtml(html: string, waiting: WaitingHtml[]): VNode {
  if (!idReader) idReader = { setup: leaveIdsAlone, ssrRender: readSlotIds }
  const vnode = createVNode(idReader) as WaitingHtml
  vnode.scopeId = null
  vnode.html = html
  vnode.waiting = waiting
  waiting.push(vnode)
  return vnode
}

/**
 * Gives the reader its own `useId` counters. With a global mixin's `serverPrefetch`, it would take
 * a turn in the app's.
 */
export function leaveIdsAlone(): void {
  ;(getCurrentInstance() as Instance).ids = ['', 0, 0]
}

/**
 * Adds the ids to all waiting strings, when Vue reaches the first. The others then need be no
 * components.
 */
export function readSlotIds(
  _: unknown,
  push: (html: unknown) => void,
  reader: Instance,
  attributes?: object,
): void {
  const own = reader.vnode as WaitingHtml
  let ids = ''
  for (const id in attributes) ids += ' ' + id
  // check: ids that were found
  if (!ids) (reader.parent as Instance).jsxGetsNoSlotIds = true
  own.waiting.splice(0).forEach((vnode) => {
    vnode.type = Static
    // Values are escaped, so each "<" and a letter opens a tag.
    vnode.children = ids ? vnode.html.replace(/<[^!/][^>]*/g, (tag) => tag + ids) : vnode.html
  })
  push(own.children)
}
