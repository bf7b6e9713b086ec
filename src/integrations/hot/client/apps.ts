/** Finds what the client's Vue apps show. */
import * as vue from 'vue'
import type { Instance, VNode } from './internals.ts'

type Container = Element & { _vnode?: VNode | null; __vueParentComponent?: Instance | null }

const met = new Set<vue.App>()

/** Notes the app of a component that renders JSX, since it may be outside the document. */
export function meetApp({ appContext: { app } }: Instance): void {
  if (app) met.add(app)
}

/** The outermost vnodes: of apps, and of what `render()` has mounted, as dialogs often are. */
export function rootVNodes(): VNode[] {
  const found = new Set([...met].map((app) => (app._container as Container | null)?._vnode))
  const seen = new Set<unknown>()
  const search = (within: ParentNode | null | undefined): void => {
    for (const element of within?.querySelectorAll<Container>('*') ?? []) {
      found.add(element._vnode)
      const root = element.__vueParentComponent?.root
      if (root && !root.isUnmounted) seen.add(root)
      search(element.shadowRoot)
    }
  }
  search(globalThis.document)
  const roots = [...found].filter((vnode) => !!vnode)
  const known = new Set(roots.map(({ component }) => component as unknown))
  const others = [...seen].filter((root) => !known.has(root)) as Instance[]
  return [...roots, ...others.map(({ vnode }) => vnode as VNode)]
}

/** The root components of the apps. */
export function appRoots(): Instance[] {
  return rootVNodes()
    .flatMap(({ component }) => (component as Instance | null) ?? [])
    .filter(({ vnode, appContext }) => (appContext.app?._container as Container)?._vnode === vnode)
}

/** All that is mounted, outer vnodes first, with what a `KeepAlive` or a `Suspense` holds back. */
export function mountedVNodes(): VNode[] {
  const found = new Set(rootVNodes())
  for (const vnode of found) {
    const { suspense, children } = vnode
    const instance = vnode.component as Instance | null
    const putAway = [...(instance?.__v_cache?.values() ?? [])].filter(
      ({ component }) => component?.isDeactivated,
    )
    const inner: unknown[] = instance
      ? [instance.subTree, ...putAway]
      : suspense
        ? [suspense.activeBranch, suspense.pendingBranch]
        : [children].flat()
    for (const child of inner) if (vue.isVNode(child)) found.add(child as VNode)
  }
  return [...found]
}

export function mountedInstances(): Instance[] {
  const instances = mountedVNodes().flatMap(({ component }) => (component as Instance | null) ?? [])
  return [...new Set(instances)].filter(({ effect, subTree }) => effect && subTree)
}
