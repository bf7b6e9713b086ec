import type * as Vue from 'vue'
import type { Apps } from './apps.ts'

type Component = Record<string, unknown>

/** A top-level value, through all the runs of its module. Importers may hold any of `versions`. */
interface History {
  file: string
  name: string
  versions: Component[]
  /** Known by a `defineComponent` call, or since Vue has mounted it. */
  isComponent: boolean
  /** Whether the newest version has taken the place of the others. */
  isReplaced: boolean
}

/** A top-level value that may be a component. It is one for sure if `isDefined`. */
export type Candidate = [name: string, value: unknown, isDefined: boolean]

export interface Components {
  label(value: unknown, file: string, name: string): void
  labelRoot(root: Vue.ComponentInternalInstance): void
  registerAll(moduleId: string, file: string, candidates: Candidate[]): void
  /** Whether those who hold `before` now get `after`. */
  wasReplaced(before: unknown, after: unknown): boolean
}

declare const __VUE_HMR_RUNTIME__: { reload(id: string, component: object): void }

/** Mounts edited components anew. It runs from its own source text, like `watchApps`. */
export function trackComponents(vue: typeof Vue, apps: Apps): Components {
  const byId = new Map<string, History>()
  const hasRun = new Set<string>()
  const byValue = new WeakMap<object, History>()
  const hide = (value: object, key: string, descriptor: PropertyDescriptor): unknown =>
    Object.defineProperty(value, key, { configurable: true, enumerable: false, ...descriptor })
  const canTag = (value: unknown): value is Component =>
    Object.isExtensible(value) && !vue.isProxy(value) && !vue.isRef(value)

  /** `createApp` mounts a copy, which lacks all that is not enumerable. */
  function isRootOf({ type }: Vue.ComponentInternalInstance, { versions }: History): boolean {
    const keys = ['setup', 'render', 'template']
    const isCopyOf = (version: Component): boolean =>
      keys.some((key) => version[key]) &&
      keys.every((key) => !version[key] || version[key] === (type as Component)[key])
    return versions.some((version) => version === type || isCopyOf(version))
  }

  /** Vue's reload leaves alone what a `KeepAlive` has put away. */
  function evict({ component }: Vue.VNode, { versions }: History): void {
    const cache = (component as { __v_cache?: Map<unknown, Vue.VNode> } | null)?.__v_cache
    for (const [key, kept] of cache ?? []) {
      if (!kept.component?.isDeactivated || !versions.includes(kept.type as Component)) continue
      cache!.delete(key)
      const KEEP_ALIVE_FLAGS = 256 | 512
      kept.shapeFlag &= ~KEEP_ALIVE_FLAGS
      vue.render(null, Object.assign(document.createElement('div'), { _vnode: kept }))
    }
  }

  function label(value: unknown, file: string, name: string): void {
    if (!canTag(value) || '__file' in value) return
    hide(value, '__file', { value: file, writable: true })
    if (typeof value === 'function' && /^_default\d*$/.test((value as () => void).name)) {
      hide(value, 'name', { value: name })
    }
    if ('__name' in value) return
    // A build has no such name for `<KeepAlive include>` to match.
    const isKeepAlive = () => (vue.getCurrentInstance()?.type as Component)?.__isKeepAlive
    hide(value, '__name', { get: () => (isKeepAlive() ? undefined : name), set() {} })
  }

  function replace(id: string, history: History, newest: Component): boolean {
    const roots = apps.roots()
    const own = roots.filter((root) => isRootOf(root, history))
    const kinds = new Set([newest, ...history.versions].map((version) => typeof version))
    if (own.length > 0 ? kinds.has('function') : !history.isComponent || kinds.size > 1) {
      return false
    }
    // Importers may have read it, as in `app.component(Row.name, Row)`.
    const keepsName = newest.name === history.versions[0]!.name
    for (const old of history.versions) {
      // A function cannot be changed, but `createVNode` takes this in its place.
      if (typeof old === 'function') hide(old, '__vccOpts', { value: newest })
      for (const key of Object.keys(old)) if (!(key in newest)) delete old[key]
      Object.assign(old, newest)
      for (const { appContext } of roots) {
        const caches = appContext as unknown as Record<string, WeakMap<object, unknown>>
        for (const part of ['props', 'emits', 'options']) caches[`${part}Cache`]?.delete(old)
      }
    }
    for (const vnode of apps.vnodes()) evict(vnode, history)
    __VUE_HMR_RUNTIME__.reload(id, newest)
    for (const { appContext, vnode } of own) {
      const container = appContext.app._container as Element
      const next = Object.assign(vue.createVNode({ ...newest }, vnode.props), { appContext })
      void vue.nextTick(() => vue.render(next, container))
    }
    return keepsName
  }

  function register(id: string, file: string, [name, value, isDefined]: Candidate): void {
    // What `defineAsyncComponent` returns cannot be changed in place.
    if (!canTag(value) || '__hmrId' in value || '__asyncLoader' in value) return
    if (typeof value !== 'function' && !isDefined) {
      const renders = [value.setup, value.render].some((part) => typeof part === 'function')
      if (!renders && !value.template && !value.extends) return
    }
    const history = byId.get(id) ?? {
      file,
      name,
      versions: [],
      isComponent: false,
      isReplaced: false,
    }
    history.isComponent ||= isDefined
    byId.set(id, history)
    byValue.set(value, history)
    label(value, file, name)
    // Vue reads this when it mounts a component.
    hide(value, '__hmrId', { get: () => ((history.isComponent = true), id) })
    history.isReplaced = history.versions.length > 0 && replace(id, history, value)
    history.versions = history.isReplaced ? [...history.versions, value] : [value]
  }

  return {
    label,
    labelRoot(root) {
      const history = [...byId.values()].find((item) => isRootOf(root, item))
      if (history) label(root.type, history.file, history.name)
    },
    registerAll(moduleId, file, candidates) {
      try {
        for (const item of candidates) register(`${moduleId}#${item[0]}`, file, item)
      } catch (error) {
        // A first run replaces nothing, so a reload would only fail again.
        if (!hasRun.has(moduleId)) throw error
        // Vue's production build cannot reload, and a component with a getter cannot be changed.
        location.reload()
      }
      hasRun.add(moduleId)
    },
    wasReplaced(before, after) {
      const history = byValue.get(after as object)
      return !!history?.isReplaced && history.versions.includes(before as Component)
    },
  }
}
