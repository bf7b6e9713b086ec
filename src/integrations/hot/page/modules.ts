import type * as Vue from 'vue'
import type { Apps } from './apps.ts'
import type { Candidate, Components } from './components.ts'

interface Facts {
  skeleton: string
  marks: string[]
}

export interface ModuleFacts extends Facts {
  id: string
  file: string
  /** The modules that its statements act on; `true` stands for the page. */
  actsOn: (string | true)[]
}

/** Each run of a module is known by this function. It is hoisted, so an import cycle can call it. */
type Describe = () => [facts: ModuleFacts, variables: object]
type Render = (this: unknown, variables: object, module: Describe) => unknown

interface JSXModule {
  facts: Facts
  sites: Render[]
  imports: [local: string, exported: string | null, load: () => Promise<Record<string, unknown>>][]
}

interface Run extends ModuleFacts {
  variables: object
  /** The JSX of a later version. */
  sites?: Render[]
  /** Each render that uses the module's JSX depends on this. */
  swaps: Vue.ShallowRef<number>
  /** The marks of JSX that ran where nothing would run it again. */
  stored: Set<string>
  exports?: Map<string, unknown> | null
}

interface HotContext {
  on<Data>(event: string, listener: (data: Data) => unknown): void
  send(event: string, data: unknown): void
  /** `import()`, which a bundler would rewrite if it stood here. */
  load(url: string): Promise<unknown>
}

/** What the code from transform.ts calls. It runs from its own source text, like `watchApps`. */
export function trackModules(vue: typeof Vue, hot: HotContext, apps: Apps, components: Components) {
  const runs = new WeakMap<Describe, Run>()
  /** By id, the last run that came to its end; null if the first never did. */
  const finished = new Map<string, Run | null>()
  const origins = new WeakMap<object, [Run, string]>()
  const partsOf = (vnode: Vue.VNode): object[] =>
    [vnode, vnode.props, vnode.children].filter((part) => typeof part === 'object' && !!part)
  const renderingInstance = () =>
    (vue.createCommentVNode() as { ctx?: Vue.ComponentInternalInstance | null }).ctx
  let comparesInFull = false

  function runOf(module: Describe): Run {
    if (!runs.has(module)) {
      const [facts, variables] = module()
      runs.set(module, { ...facts, variables, swaps: vue.shallowRef(0), stored: new Set() })
    }
    return runs.get(module)!
  }

  /** Whether a `computed` is being evaluated, by whether a read is tracked. */
  function isComputing(): boolean {
    if (vue.getCurrentWatcher()) return false
    const probe = vue.shallowRef() as Vue.Ref & { dep?: { sc?: number }; subs?: object }
    void probe.value
    return Boolean(probe.dep?.sc ?? probe.subs)
  }

  /** The optimiser's hints hold between two renders of one version of the code. */
  function dropHints(vnode: unknown, owner: unknown): void {
    if (!vue.isVNode(vnode) || (vnode as { ctx?: unknown }).ctx !== owner) return
    if (vnode.patchFlag > 0) vnode.patchFlag = 0
    const slots = vnode.children as { $stable?: boolean } | null
    if (Array.isArray(slots)) for (const child of slots) dropHints(child, owner)
    else if (slots?.$stable) vnode.children = { ...slots, $stable: false }
  }

  function made<Result>(module: Describe, mark: string, result: Result): Result {
    const run = runOf(module)
    if (!renderingInstance() && !isComputing()) run.stored.add(mark)
    if (vue.isVNode(result)) for (const part of partsOf(result)) origins.set(part, [run, mark])
    return result
  }

  async function swap(run: Run, url: string): Promise<boolean> {
    const { facts, sites, imports } = (await hot.load(url)) as JSXModule
    const isGone = (mark: string): boolean => !facts.marks.includes(mark)
    if (facts.skeleton !== run.skeleton || [...run.stored].some(isGone)) return false
    for (const [local, exported, load] of imports.filter(([name]) => !(name in run.variables))) {
      const module = await load()
      Object.defineProperty(run.variables, local, {
        get: () => (exported ? module[exported] : module),
      })
    }
    Object.assign(run, { sites, marks: facts.marks })
    comparesInFull = true
    run.swaps.value++
    try {
      await vue.nextTick()
    } finally {
      comparesInFull = false
    }
    // A render may have stored its JSX too: `cache ??= <Row />`.
    const isOld = ([from, mark]: [Run?, string?] = []): boolean => from === run && isGone(mark!)
    return !apps.vnodes().some((vnode) => partsOf(vnode).some((part) => isOld(origins.get(part))))
  }

  let swapping: Promise<unknown> = Promise.resolve()
  hot.on('vue3-jsx:swap', ({ id, url }: { id: string; url: string }) => {
    swapping = swapping
      .then(async () => {
        const run = finished.get(id)
        if (run && !(await swap(run, url))) hot.send('vue3-jsx:cannot-swap', id)
      })
      .catch(reportError)
    // Vite's client then holds back the next message, as it does during its own updates.
    return swapping
  })
  hot.on('vite:beforeUpdate', async () => {
    if ([...finished.values()].includes(null) || (await apps.areBroken())) location.reload()
  })

  return {
    made,
    jsx(module: Describe, site: number, original: () => unknown, reach: () => [unknown, object]) {
      const run = runOf(module)
      const owner = renderingInstance()
      if (owner || isComputing()) void run.swaps.value
      if (owner) apps.meet(owner)
      if (owner && !owner.parent && !('__file' in owner.type)) components.labelRoot(owner)
      if (!run.sites) return made(module, run.marks[site]!, original())
      const [self, locals] = reach()
      const variables = Object.setPrototypeOf(locals, run.variables) as object
      const result = run.sites[site]!.call(self, variables, module)
      if (comparesInFull) dropHints(result, owner)
      return made(module, run.marks[site]!, result)
    },
    label<Value>(module: Describe, name: string, value: Value): Value {
      components.label(value, runOf(module).file, name)
      return value
    },
    start(module: Describe): void {
      const { id } = runOf(module)
      if (!finished.has(id)) finished.set(id, null)
    },
    finish(
      module: Describe,
      values: Candidate[],
      exports: [name: string, value: unknown][] | null,
    ): void {
      const run = runOf(module)
      const { id, file } = run
      const last = finished.get(id)
      const before = last?.exports
      const after = (run.exports = exports && new Map(exports))
      finished.set(id, run)
      components.registerAll(id, file, values)
      if (!before || !after) return
      const names = new Set([...before.keys(), ...after.keys()])
      const changes = [...names].map((name) => [
        name,
        components.wasReplaced(before.get(name), after.get(name)),
      ])
      hot.send('vue3-jsx:ran-again', { id, changes, actsOn: [...last.actsOn, ...run.actsOn] })
    },
  }
}
