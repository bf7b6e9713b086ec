/** Mounts edited components anew. */
import * as vue from 'vue'
import type { Finding } from '../freshness.ts'
import { appRoots } from './apps.ts'
import type { Instance } from './internals.ts'
import { evict } from './keep-alive.ts'
import { canExtend, hide, label, type Component } from './labels.ts'
import { sameData } from './same-data.ts'

/** A top-level value, through all the runs of its module. Importers may hold any of `versions`. */
interface History {
  id: string
  file: string
  name: string
  versions: Component[]
  /** The properties of the newest version, as its module made them. */
  own: Component
  /** Known by a `defineComponent` call, or since Vue has mounted it. */
  isComponent: boolean
  /** Set if the newest version has taken the place of the others. */
  findings?: Finding[]
}

/**
 * A top-level value that may be a component. It is one for sure if `isDefined`. `key` stands for it
 * through all versions of its module, and `name` is for people.
 */
export type Candidate = [key: string, name: string, value: unknown, isDefined: boolean]

declare const __VUE_HMR_RUNTIME__: { reload(id: string, component: object): void }

const byId = new Map<string, History>()
const byValue = new WeakMap<object, History>()
const hasRun = new Set<string>()

export function registerAll(moduleId: string, file: string, candidates: Candidate[]): void {
  try {
    for (const item of candidates) register(`${moduleId}#${item[0]}`, file, item)
  } catch (error) {
    // A first run replaces nothing, so a reload would only fail again.
    if (!hasRun.has(moduleId)) throw error
    // Vue's production build cannot reload, and a component with a getter cannot be changed.
    location.reload()
  }
  hasRun.add(moduleId)
}

/**
 * The findings of a replaced component. Undefined unless those who hold `before` now get `after`.
 */
export function findingsOfComponent(before: unknown, after: unknown): Finding[] | undefined {
  const history = byValue.get(after as object)
  return history?.versions.includes(before as Component) ? history.findings : undefined
}

export function labelRoot(root: Instance): void {
  const history = historyOf(root)
  if (history) label(history.file, history.name, root.type)
}

/** Starts each instance of these components again. False if one is not among the registered ones. */
export function remount(instances: Instance[]): boolean {
  const histories = [...new Set(instances.map(historyOf))]
  return histories.every((history) => history && replace(history, history.versions.at(-1)!))
}

function historyOf(instance: Instance): History | undefined {
  if (instance.parent) return byValue.get(instance.type)
  return [...byId.values()].find((history) => isRootOf(instance, history))
}

/**
 * Whether an app's root is one of these versions. `createApp` mounts a copy, which lacks all that
 * is not enumerable.
 */
function isRootOf({ type }: Instance, { versions }: History): boolean {
  const keys = ['setup', 'render', 'template']
  const isCopyOf = (version: Component): boolean =>
    keys.some((key) => version[key]) &&
    keys.every((key) => !version[key] || version[key] === (type as Component)[key])
  return versions.some((version) => version === type || isCopyOf(version))
}

function register(id: string, file: string, [, name, value, isDefined]: Candidate): void {
  // What `defineAsyncComponent` returns cannot be changed in place.
  if (!canExtend(value) || '__hmrId' in value || '__asyncLoader' in value) return
  if (typeof value !== 'function' && !isDefined) {
    const renders = [value.setup, value.render].some((part) => typeof part === 'function')
    if (!renders && !value.template && !value.extends) return
  }
  const history = byId.get(id) ?? { id, file, name, versions: [], own: {}, isComponent: false }
  history.isComponent ||= isDefined
  byId.set(id, history)
  byValue.set(value, history)
  label(file, name, value)
  // Vue reads this when it mounts a component.
  hide(value, '__hmrId', { get: () => ((history.isComponent = true), id) })
  const own = { ...value }
  const findings = history.versions.length > 0 ? succeed(history, value) : undefined
  Object.assign(history, {
    own,
    findings,
    versions: [...(findings ? history.versions : []), value],
  })
}

/** Puts a new version in the place of the old ones, with what other modules have added to those. */
function succeed(history: History, newest: Component): Finding[] | undefined {
  const { own, versions } = history
  const foreign = versions.flatMap(Object.entries).filter(([key, value]) => own[key] !== value)
  // Importers may have read the name, as in `app.component(Row.name, Row)`.
  const isSeamless = newest.name === versions[0]!.name && !foreign.some(([key]) => key in newest)
  const isAlike = sameData(dataOf(own), dataOf(newest))
  const added = foreign.filter(([key]) => !(key in own))
  if (isSeamless) Object.assign(newest, Object.fromEntries(added))
  if (!replace(history, newest) || !isSeamless) return undefined
  const findings: Finding[] = ['replaced']
  if (isAlike) findings.push('alike')
  if (added.length > 0) findings.push('extended')
  return findings
}

/** What a module that holds a component may have read of it. */
function dataOf(component: Component): unknown {
  const isCode = (key: string) => /^(methods|computed|watch|components|directives)$/.test(key)
  return Object.entries(component).filter(([key, it]) => typeof it !== 'function' && !isCode(key))
}

function replace(history: History, newest: Component): boolean {
  const roots = appRoots()
  const own = roots.filter((root) => isRootOf(root, history))
  const kinds = new Set([newest, ...history.versions].map((version) => typeof version))
  if (own.length > 0 ? kinds.has('function') : !history.isComponent || kinds.size > 1) return false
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
  evict(({ type }) => history.versions.includes(type as Component))
  __VUE_HMR_RUNTIME__.reload(history.id, newest)
  for (const { appContext, vnode } of own) {
    const container = appContext.app._container as Element
    const next = Object.assign(vue.createVNode({ ...newest }, vnode.props), { appContext })
    void vue.nextTick(() => vue.render(next, container))
  }
  return true
}
