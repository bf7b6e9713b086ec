/** Brings the mounted components up to date with swapped JSX. */
import * as vue from 'vue'
import { alignTrees } from './align.ts'
import { mountedInstances, mountedVNodes } from './apps.ts'
import { tryUpdate } from './errors.ts'
import type { Instance, VNode } from './internals.ts'
import { ownMark } from './marks.ts'

interface Watch {
  hasRendered: boolean
  /** Its last render threw, so it still shows the tree of an earlier version. */
  isBehind: boolean
  stop(): void
}

const watches = new Map<Instance, Watch>()

export function isAnyComponentBehind(): boolean {
  return [...watches].some(([{ isUnmounted }, { isBehind }]) => isBehind && !isUnmounted)
}

/**
 * Renders all components again. `trigger` schedules the renders that use the JSX, and
 * `afterOwners` is called once those have handed out their new slots. Any component may be showing
 * such a slot, so each then renders too. Gives the components that stayed while a `ref` of theirs
 * got a new element.
 */
export async function rerender(trigger: () => void, afterOwners: () => void): Promise<Instance[]> {
  const instances = mountedInstances()
  const referenced = new Set(mountedVNodes().filter(hasOwnRef).map(targetOf))
  for (const instance of instances) {
    if (!watches.has(instance)) watches.set(instance, watch(instance))
  }
  try {
    trigger()
    await vue.nextTick()
    afterOwners()
    for (const item of watches.values()) item.hasRendered &&= item.isBehind
    for (const instance of instances) {
      if (!instance.isUnmounted && !watches.get(instance)!.hasRendered) instance.update()
    }
    await vue.nextTick()
  } finally {
    for (const [instance, { isBehind, stop }] of watches) {
      if (!isBehind || instance.isUnmounted) stop()
    }
  }
  return mountedVNodes()
    .filter((vnode) => hasOwnRef(vnode) && !referenced.has(targetOf(vnode)))
    .map(({ ctx }) => statefulAround(ctx as Instance))
    .filter((owner) => instances.includes(owner))
}

/** Aligns each new tree of a component with the one that it shows, and contains its errors. */
function watch(instance: Instance): Watch {
  const effect = instance.effect!
  const { fn } = effect
  let tree = instance.subTree as VNode
  const state: Watch = {
    hasRendered: false,
    isBehind: false,
    stop() {
      Object.defineProperty(instance, 'subTree', { value: tree, writable: true })
      effect.fn = fn
      watches.delete(instance)
    },
  }
  Object.defineProperty(instance, 'subTree', {
    get: () => tree,
    set(next: VNode) {
      alignTrees(tree, next)
      tree = next
    },
  })
  effect.fn = () => {
    state.hasRendered = true
    state.isBehind = !tryUpdate(instance, fn)
  }
  return state
}

/** Whether the vnode has a `ref` from our JSX, and not one that a library has put on its clone. */
function hasOwnRef(vnode: VNode): boolean {
  return !!vnode.ref && !!ownMark(vnode) && [vnode.ref].flat().some(({ i }) => i === vnode.ctx)
}

function targetOf({ component, el }: VNode): unknown {
  return component ?? el
}

function statefulAround(instance: Instance): Instance {
  const isFunctional = typeof instance.type === 'function' && instance.parent
  return isFunctional ? statefulAround(instance.parent as Instance) : instance
}
