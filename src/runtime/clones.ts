import { isVNode, shallowRef, type VNode } from 'vue'
import { linkOf, SLOTS_CHILDREN, type Instance, type Subscriber } from './internals.ts'

let renderers: WeakMap<Subscriber, Instance | null> | undefined
/** For a tree, the vnode in it that holds each object of slots. */
let holders: WeakMap<VNode, Map<unknown, VNode>> | undefined

/** A parent may render a clone of a vnode, which has the same slots. Vue is then comparing that. */
export function findClone(slots: unknown, owner: Instance): VNode | undefined {
  const renderer = patchingInstance(owner)
  return renderer ? holderIn(renderer.subTree, slots) : undefined
}

export function holderIn(tree: VNode, slots: unknown): VNode | undefined {
  holders = holders || new WeakMap()
  if (!holders.has(tree)) {
    const found = new Map<unknown, VNode>()
    forEachComponent(
      tree,
      (vnode) => vnode.shapeFlag & SLOTS_CHILDREN && found.set(vnode.children, vnode),
    )
    holders.set(tree, found)
  }
  return holders.get(tree)!.get(slots)
}

/** The component whose effect is running, if it is the owner or below it. */
export function patchingInstance(owner: Instance): Instance | null | undefined {
  const signal = shallowRef()
  void signal.value
  const link = linkOf(signal)
  if (!link) return undefined
  const known = (renderers = renderers || new WeakMap<Subscriber, Instance | null>())
  const add = (instance: Instance | null): void => {
    if (!instance || !instance.effect) return
    known.set(instance.effect, instance)
    if (!known.has(link.sub))
      forEachComponent(instance.subTree, (vnode) => add(vnode.component as Instance))
  }
  if (!known.has(link.sub)) add(owner)
  if (!known.has(link.sub)) known.set(link.sub, null)
  return known.get(link.sub)
}

export function forEachComponent(child: unknown, visit: (vnode: VNode) => unknown): void {
  if (!isVNode(child)) return
  if (Array.isArray(child.children))
    child.children.forEach((inner) => forEachComponent(inner, visit))
  if (typeof child.type !== 'string') visit(child)
}
