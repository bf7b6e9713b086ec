import type * as Vue from 'vue'

type Container = Element & { _vnode?: Vue.VNode | null; __vue_app__?: Vue.App }

export interface Apps {
  /** Notes the app of a component that renders JSX. */
  meet(instance: Vue.ComponentInternalInstance): void
  roots(): Vue.ComponentInternalInstance[]
  /** All that the apps show. */
  vnodes(): Vue.VNode[]
  /** Whether an uncaught error has left Vue unable to go on. */
  areBroken(): Promise<boolean>
}

/** The page's Vue apps. It runs from its own source text, so it refers to nothing outside itself. */
export function watchApps(vue: typeof Vue): Apps {
  const met = new Set<Vue.App>()
  let sawError = false
  for (const event of ['error', 'unhandledrejection']) {
    globalThis.addEventListener?.(event, () => (sawError = true))
  }

  /** Vue does not mark the container of an app that it has hydrated. */
  function findApps(within: ParentNode | null | undefined): void {
    for (const { __vue_app__: app, shadowRoot } of within?.querySelectorAll<Container>('*') ?? []) {
      if (app) met.add(app)
      findApps(shadowRoot)
    }
  }

  function roots(): Vue.ComponentInternalInstance[] {
    findApps(globalThis.document)
    return [...met].flatMap((app) => (app._container as Container | null)?._vnode?.component ?? [])
  }

  function vnodes(): Vue.VNode[] {
    const found = roots().map(({ vnode }) => vnode)
    for (const { component, suspense, children } of found) {
      const inner: unknown[] = [component?.subTree ?? suspense?.activeBranch ?? children].flat()
      for (const child of inner) if (vue.isVNode(child)) found.push(child)
    }
    return found
  }

  return {
    meet: ({ appContext: { app } }) => void (app && met.add(app)),
    roots,
    vnodes,
    async areBroken() {
      if (!sawError) return false
      let runsHooks = false
      vue.queuePostFlushCb(() => (runsHooks = true))
      await vue.nextTick().catch(() => {})
      const isHalfMounted = ({ component }: Vue.VNode): boolean => !!component && !component.subTree
      return !runsHooks || roots().length === 0 || vnodes().some(isHalfMounted)
    },
  }
}
