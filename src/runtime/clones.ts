import { isVNode, shallowRef, type VNode } from 'vue'
import { linkOf, type Instance, type InternalVNode, type Subscriber } from './internals.ts'

let instances: WeakMap<Subscriber, Instance | null> | undefined
/** For a tree, the vnode in it that has each object of slots or props. */
let holders: WeakMap<VNode, Map<unknown, VNode>> | undefined

/**
 * The vnode itself, or the clone that a component renders in its place. `renderer` is the effect of
 * that component, and by default the one that is running.
 */
export function renderedAs(vnode: InternalVNode, renderer?: Subscriber): InternalVNode {
  if (vnode.el || vnode.component || !vnode.ctx) return vnode
  const instance = instanceOf(renderer || runningEffect(), vnode.ctx)
  return (instance && instance.subTree && holderIn(instance.subTree, vnode)) || vnode
}

/** The vnode in a tree that has the same slots as this one, or else the same props. */
export function holderIn(tree: VNode, vnode: VNode): InternalVNode | undefined {
  holders = holders || new WeakMap()
  let found = holders.get(tree)
  if (!found) {
    holders.set(tree, (found = new Map()))
    forEachVNode(tree, (inner) => found!.set(sharedPart(inner), inner))
  }
  const part = sharedPart(vnode)
  return part ? (found.get(part) as InternalVNode | undefined) : undefined
}

export function sharedPart(vnode: VNode): unknown {
  return typeof vnode.children === 'object' ? vnode.children || vnode.props : vnode.props
}

/** The effect that is tracking reads, if any. */
export function runningEffect(): Subscriber | undefined {
  const signal = shallowRef()
  void signal.value
  const link = linkOf(signal)
  return link && link.sub
}

/** The component that renders in this effect, if it is the owner or below it. */
export function instanceOf(effect: Subscriber | undefined, owner: Instance): Instance | null {
  if (!effect || effect === owner.effect) return effect ? owner : null
  const known = (instances = instances || new WeakMap<Subscriber, Instance | null>())
  const add = (instance: Instance | null): void => {
    if (!instance || !instance.effect) return
    known.set(instance.effect, instance)
    if (!known.has(effect)) {
      forEachVNode(instance.subTree, (vnode) => add(vnode.component as Instance))
    }
  }
  if (!known.has(effect)) add(owner)
  if (!known.has(effect)) known.set(effect, null)
  return known.get(effect)!
}

export function forEachVNode(child: unknown, visit: (vnode: VNode) => unknown): void {
  if (Array.isArray(child)) child.forEach((item) => forEachVNode(item, visit))
  else if (isVNode(child)) {
    visit(child)
    if (Array.isArray(child.children)) forEachVNode(child.children, visit)
  }
}
