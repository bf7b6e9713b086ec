import type * as Vue from 'vue'

/**
 * A `value` is kept while its code and all that it uses are unchanged. A `component` also keeps
 * its identity when it changes. A `script` is the component of a single-file component. A `shared`
 * part cannot be kept in a new module (`let`, a class), so JSX reads it from the module in which it
 * last changed. An `effect` is any other statement.
 */
export type PartKind = 'value' | 'component' | 'script' | 'shared' | 'effect'

export interface PartSummary {
  kind: PartKind
  /** Of its code, without the JSX that is swapped apart. */
  hash: string
  uses: string[]
  /** Those of `uses` that it reads at once, as a wrapper does. */
  builtFrom: string[]
  imports: string[]
}

type Values = Record<string, unknown>
type Render = (this: unknown, scope: object) => unknown

interface Description {
  id: string
  vue: Pick<typeof Vue, 'shallowRef' | 'createCommentVNode' | 'getCurrentInstance'>
  isEntry: boolean
  parts: [name: string, summary: PartSummary][]
  imports: Values
  shared: Values
  sites: [part: string, hash: string, render: Render][]
}

/** One version of a part. It outlives the module that made it, for as long as the part is kept. */
interface Version {
  summary: PartSummary
  imports: Values
  sites: { hash: string; render: Render; isStored?: boolean }[]
  isEvaluated: boolean
  value?: unknown
}

interface Memory {
  versions: Map<string, Version>
  /** What the rest of the program holds for each component, and its newest code. */
  components: Map<string, { held: object; newest: object }>
  shared: Values
  updates: Vue.ShallowRef<number>
  /** The shared variables that the last update left alone. */
  kept: Set<string>
}

interface HotContext {
  data: { jsx?: Memory }
  invalidate(message?: string): void
}

export interface HotModule {
  shared: Values
  keep(name: string, evaluate: () => unknown): unknown
  runs(name: string): boolean
  jsx(name: string, index: number, self: unknown, scope: object): unknown
  finish(): void
  compareExports(last: Values, next: Values | undefined): void
}

declare const __VUE_HMR_RUNTIME__: {
  createRecord(id: string, component: object): void
  reload(id: string, component: object): void
}

/** Runs in the browser from its own source text, so it must refer to nothing outside itself. */
export function createHotModule(hot: HotContext, module: Description): HotModule {
  const { vue } = module
  const isUpdate = hot.data.jsx !== undefined
  const memory: Memory = (hot.data.jsx ??= {
    versions: new Map(),
    components: new Map(),
    shared: {},
    updates: vue.shallowRef(0),
    kept: new Set(),
  })
  const summaries = new Map(module.parts)
  const sitesOf = (name: string): Version['sites'] =>
    module.sites.filter(([part]) => part === name).map(([, hash, render]) => ({ hash, render }))
  const hmrIdOf = (value: unknown) => (value as { __hmrId?: string } | null)?.__hmrId

  function differs(name: string, summary: PartSummary): boolean {
    const last = memory.versions.get(name)
    if (!last?.isEvaluated || last.summary.hash !== summary.hash) return true
    const isOtherImport = (imported: string): boolean => {
      const [before, now] = [last.imports[imported], module.imports[imported]]
      return !Object.is(before, now) && !(hmrIdOf(now) && hmrIdOf(now) === hmrIdOf(before))
    }
    const sites = sitesOf(name)
    const hasStaleResult = last.sites.some(
      (site, at) => site.isStored && site.hash !== sites[at]?.hash,
    )
    return hasStaleResult || summary.imports.some(isOtherImport)
  }

  function keepsIdentity(name: string): boolean {
    return summaries.get(name)?.kind === 'component' && memory.components.has(name)
  }

  const changed = new Set(module.parts.filter((part) => differs(...part)).map(([name]) => name))
  // A set's loop also visits what is added on the way.
  for (const name of changed) {
    for (const [other, { kind, uses, builtFrom }] of summaries) {
      const follows = keepsIdentity(name)
        ? kind === 'component' && builtFrom.includes(name)
        : uses.includes(name)
      const isLeftBehind = kind === 'shared' && summaries.get(name)!.uses.includes(other)
      if (follows || isLeftBehind) changed.add(other)
    }
  }

  memory.kept = new Set()
  for (const [name, summary] of summaries) {
    if (changed.has(name)) {
      const isEvaluated = summary.kind === 'shared'
      memory.versions.set(name, {
        summary,
        imports: module.imports,
        sites: sitesOf(name),
        isEvaluated,
      })
    }
    for (const variable of summary.kind === 'shared' ? name.split(',') : []) {
      const accessor = Object.getOwnPropertyDescriptor(module.shared, variable)
      if (!changed.has(name)) memory.kept.add(variable)
      else if (accessor) Object.defineProperty(memory.shared, variable, accessor)
    }
  }
  for (const name of memory.versions.keys()) if (!summaries.has(name)) memory.versions.delete(name)
  const versions = new Map(memory.versions)
  let isEvaluating = true

  function register(name: string, value: unknown): unknown {
    const id = `${module.id}#${name}`
    const isWrapperOfAnother = [...memory.components].some(
      ([other, { held }]) => other !== name && held === value,
    )
    if (isWrapperOfAnother || !Object.isExtensible(value)) return value
    const newest = Object.assign(value as object, { __hmrId: id })
    const known = memory.components.get(name)
    if (known) {
      // Vue cannot turn a function into an object in place.
      if (typeof known.held !== typeof newest) location.reload()
      known.newest = newest
      __VUE_HMR_RUNTIME__.reload(id, newest)
      return known.held
    }
    const component = { held: newest as object, newest }
    if (typeof newest === 'function') {
      const forward = function (this: unknown, ...args: unknown[]): unknown {
        void memory.updates.value
        return Reflect.apply(component.newest as unknown as Render, this, args)
      }
      // Vue passes the context only to a function that declares two parameters.
      const traits = { name: { value: name }, length: { value: 2 } }
      component.held = Object.assign(Object.defineProperties(forward, traits), newest)
    }
    memory.components.set(name, component)
    __VUE_HMR_RUNTIME__.createRecord(id, component.held)
    return component.held
  }

  return {
    shared: memory.shared,

    keep(name, evaluate) {
      const version = versions.get(name)!
      if (version.isEvaluated) return version.value
      const isComponent = version.summary.kind === 'component'
      version.value = isComponent ? register(name, evaluate()) : evaluate()
      version.isEvaluated = true
      return version.value
    },

    runs(name) {
      const version = versions.get(name)!
      if (version.summary.kind !== 'effect') return changed.has(name)
      version.isEvaluated = true
      // An entry's statements start the app, which cannot be done twice.
      if (changed.has(name) && isUpdate && module.isEntry) location.reload()
      else return changed.has(name)
      return false
    },

    jsx(name, index, self, scope) {
      const { sites, summary } = versions.get(name)!
      const site = sites[index]!
      void memory.updates.value
      // Made outside a render, the result may be stored where no new render would replace it.
      if (!(vue.createCommentVNode() as { ctx?: object }).ctx) {
        const isOwnState = summary.kind === 'component' || summary.kind === 'script'
        site.isStored ||= isEvaluating || !isOwnState || vue.getCurrentInstance() !== null
      }
      return site.render.call(self, scope)
    },

    finish() {
      isEvaluating = false
      for (const [name, { sites }] of versions) {
        sitesOf(name).forEach((site, index) => Object.assign(sites[index]!, site))
      }
      memory.updates.value++
    },

    compareExports(last, next) {
      if (!next) return
      const stale = Object.keys(last).find(
        (name) => !memory.kept.has(name) && !Object.is(last[name], next[name]),
      )
      if (stale) hot.invalidate(`the export "${stale}" changed`)
    },
  }
}
