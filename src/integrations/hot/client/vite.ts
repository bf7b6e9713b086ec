/** The client under Vite's dev server. The code from ../transform.ts calls it. */
import * as vue from 'vue'
import { renderingInstance } from '../../../runtime/internals.ts'
import type { Finding } from '../freshness.ts'
import type { Mark } from '../mark.ts'
import { meetApp, mountedVNodes } from './apps.ts'
import { labelRoot, registerAll, remount, type Candidate } from './components.ts'
import { isClientBroken, watchHandledErrors } from './errors.ts'
import { compareExports, type Export } from './exports.ts'
import { currentInstance, isComputing, type Instance, type VNode } from './internals.ts'
import { evict } from './keep-alive.ts'
import { label } from './labels.ts'
import { markMade, markInserted, ownMark } from './marks.ts'
import { isAnyComponentBehind, rerender } from './rerender.ts'
import { installJSX, loadImports, runOf } from './runs.ts'
import type { Describe, JSXModule, ModuleFacts, Run } from './runs.ts'
import type { Accessor } from './scopes.ts'

export interface RunReport extends Pick<ModuleFacts, 'id' | 'actsOn'> {
  changes: [name: string, findings: Finding[]][]
}

interface HotContext {
  on<Data>(event: string, listener: (data: Data) => unknown): void
  send(event: string, data: unknown): void
}

const hot = (import.meta as ImportMeta & { hot: HotContext }).hot

/** By id, the last run that came to its end; null if the first never did. */
const finished = new Map<string, Run | null>()
/** The marks of JSX that ran where nothing would run it again. */
const stored = new Set<Mark>()
/** The marks of JSX that an edit has changed or removed, with the run that had it. */
const gone = new Map<Mark, Run>()
/** Runs that have asked to be followed by another. */
const givenUp = new WeakSet<Run>()
/** Runs that have been followed by another, while the server is still updating importers. */
let superseded: Run[] = []
let openReports = 0
let lastInstance: Instance | null = null

/** Asks for the next stronger kind of update, since outdated JSX is still in use. */
function giveUp(run: Run | undefined): void {
  if (!run || isAnyComponentBehind()) return
  if (run.isOutdated) location.reload()
  else if (finished.get(run.id) === run && !givenUp.has(run)) {
    givenUp.add(run)
    hot.send('vue3-jsx:cannot-swap', run.id)
  }
}

function marksLost(before: Run, after: Pick<Run, 'marks'>): Mark[] {
  const remaining = new Set(after.marks)
  return before.marks.filter((mark) => !remaining.has(mark))
}

/**
 * Gives up on outdated vnodes that are still mounted. A render may have stored its JSX:
 * `cache ??= <Row />`.
 */
function lookForOldVNodes(): void {
  for (const vnode of mountedVNodes()) giveUp(gone.get(ownMark(vnode)!))
}

async function swap(run: Run, url: string): Promise<void> {
  const next = (await import(/* @vite-ignore */ url)) as JSXModule
  const lost = marksLost(run, next.facts)
  if (next.facts.skeleton !== run.skeleton || lost.some((mark) => stored.has(mark))) {
    return hot.send('vue3-jsx:cannot-swap', run.id)
  }
  await loadImports(run, next)
  // Another file of the same save may have had its update since `vite:beforeUpdate`.
  if (await isClientBroken()) return location.reload()
  installJSX(run, next)
  givenUp.delete(run)
  const owners = await rerender(
    () => vue.triggerRef(run.signal),
    () => {
      for (const mark of lost) gone.set(mark, run)
      evict((vnode) => gone.has(ownMark(vnode)!))
    },
  )
  // Their `onMounted` has not seen the element.
  if (!remount(owners)) return hot.send('vue3-jsx:cannot-swap', run.id)
  await vue.nextTick()
  lookForOldVNodes()
}

/**
 * Marks the superseded runs as outdated. Whatever still renders their JSX, such as a Pinia store,
 * is out of any update's reach.
 */
async function retireRuns(): Promise<void> {
  await vue.nextTick()
  for (const run of superseded.splice(0)) {
    run.isOutdated = true
    for (const mark of marksLost(run, finished.get(run.id)!)) gone.set(mark, run)
    vue.triggerRef(run.signal)
  }
  await vue.nextTick()
  lookForOldVNodes()
}

function meet(instance: Instance | null): void {
  lastInstance = instance
  if (!instance) return
  meetApp(instance)
  watchHandledErrors(instance)
  if (!instance.parent && !('__file' in instance.type)) labelRoot(instance)
}

let swapping: Promise<unknown> = Promise.resolve()
hot.on('vue3-jsx:swap', ({ id, url }: { id: string; url: string }) => {
  swapping = swapping
    .then(() => {
      const run = finished.get(id)
      return run && swap(run, url)
    })
    .catch(reportError)
  // Vite's client then holds back the next message, as it does during its own updates.
  return swapping
})
hot.on('vue3-jsx:followed-up', () => --openReports === 0 && retireRuns())
hot.on('vite:beforeUpdate', async () => {
  if ([...finished.values()].includes(null) || (await isClientBroken())) location.reload()
})

export default {
  /** Called before each swappable tree. Tells whether there is a later version of it. */
  enter(module: Describe): boolean {
    const run = runOf(module)
    const instance = currentInstance()
    if (instance !== lastInstance) meet(instance)
    if (!vue.getCurrentWatcher()) void run.signal.value
    if (run.isOutdated && (instance || isComputing())) giveUp(run)
    return run.swapped !== null
  },

  swapped(module: Describe, tree: number, self: unknown, locals: Accessor): unknown {
    return module.run!.swapped!(tree, self, locals)
  },

  /** Marks an element's vnode. With a custom factory, the result may be anything. */
  made(result: unknown, mark: Mark): unknown {
    const vnode = vue.isVNode(result) ? (result as VNode) : null
    if (vnode) markMade(vnode, mark)
    if (!(vnode ? vnode.ctx : renderingInstance()) && !isComputing()) stored.add(mark)
    if (gone.size > 0) giveUp(gone.get(mark))
    return result
  },

  inserted<Value>(value: Value, mark: Mark): Value {
    if (typeof value === 'object') markInserted(value, mark)
    if (gone.size > 0) giveUp(gone.get(mark))
    return value
  },

  label: <Value>(module: Describe, name: string, value: Value): Value =>
    label(runOf(module).file, name, value),

  start(module: Describe): void {
    const { id } = runOf(module)
    if (!finished.has(id)) finished.set(id, null)
  },

  finish(module: Describe, candidates: Candidate[], exports: Export[] | null): void {
    const run = Object.assign(runOf(module), { exports })
    const { id, file } = run
    const last = finished.get(id)
    finished.set(id, run)
    registerAll(id, file, candidates)
    if (!last?.exports || !exports) return
    const changes = compareExports(last.exports, exports)
    // An importer of a name that has gone cannot start, and must keep the old run until it is mended.
    if (changes.size === exports.length) superseded.push(last)
    openReports++
    const report: RunReport = { id, changes: [...changes], actsOn: [...last.actsOn, ...run.actsOn] }
    hot.send('vue3-jsx:ran-again', report)
  },

  /** Reports that the update of this run's module has failed. */
  fail(module: Describe): void {
    superseded = []
    hot.send('vue3-jsx:failed', runOf(module).id)
  },
}
