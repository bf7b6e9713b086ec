import * as vue from 'vue'
import { watchApps } from './apps.ts'
import { trackComponents, type Candidate } from './components.ts'

export interface ModuleFacts {
  id: string
  file: string
  /** Whether it starts the app, or acts on another module. */
  runsOnce: boolean
}

interface Imports {
  /** Each imported value, and whether the module only gives it to Vue to mount or reads it later. */
  values(): [value: unknown, onlyMounts: boolean][]
  /** Whether the module hands on or loads others. */
  hidesSome: boolean
}

interface Module {
  id: string
  exports: object
  parents: string[]
  /** Set once it has run to its end, by the code from webpack-imports.ts. */
  vue3JsxImports?: Imports
  /** Absent where a persistent cache has given this code to a plain build. */
  hot?: {
    accept(onError?: (error: unknown, context: { module: Module }) => void): void
    decline(): void
    invalidate(): void
    addStatusHandler(listener: (status: string) => unknown): void
  }
}

declare const __webpack_module__: Module
/** `c` has the running modules, by id. */
declare const __webpack_require__: { c: Record<string, Module> }

/** One export, through the runs of its module. An importer may hold any of the values. */
type History = unknown[]

/** Modules that import each other's values would hand one edit round for ever. */
const MAX_HAND_ONS = 2

const apps = watchApps(vue)
const components = trackComponents(vue, apps)
/** By webpack's id: each export's history, and that of the namespace under `*`. */
const exported = new Map<string, Map<string, History>>()
/** How often each module has updated its importers, since the last edit. */
const handOns = new Map<string, number>()
/** Modules that are about to run once more, for their importers. */
const handedOn = new Set<string>()

// webpack gives its modules an `id` only if some code spells this out.
void __webpack_module__.id
__webpack_module__.hot?.addStatusHandler(async (status) => {
  if (status !== 'prepare') return
  handOns.clear()
  if (await apps.areBroken()) location.reload()
})

/** A module that fails is to take its own next update too, so that its parents keep their state. */
function acceptAfter(error: unknown, { module }: { module: Module }): void {
  console.error(error)
  module.hot!.accept(acceptAfter)
}

/** Whether an importer holds something of the module that is now out of date. */
function leavesImportersStale(module: Module, before: Map<string, History>): boolean {
  const after = new Map(Object.entries(module.exports))
  const running = __webpack_require__.c
  const held = Object.values(running).flatMap((item) => item.vue3JsxImports?.values() ?? [])
  const ours = [...before.values()].flat()
  // Such as one that loads the module lazily, or by an auto-import.
  const hasUnknownImporter = module.parents.some((id) => {
    const imports = running[id]?.vue3JsxImports
    return !imports || imports.hidesSome || !imports.values().some(([it]) => ours.includes(it))
  })
  return [...new Set([...before.keys(), ...after.keys()])].some((name) => {
    const history = before.get(name) ?? [undefined]
    if (name === '*' || Object.is(history.at(-1), after.get(name))) return false
    const isReplaced = components.wasReplaced(history.at(-1), after.get(name))
    if (hasUnknownImporter && before.has(name) && !isReplaced) return true
    const old = [...history, ...before.get('*')!]
    return held.some(([value, onlyMounts]) => old.includes(value) && !(isReplaced && onlyMounts))
  })
}

function updateImporters({ id, hot }: Module): void {
  handOns.set(id, (handOns.get(id) ?? 0) + 1)
  if (handOns.get(id)! > MAX_HAND_ONS) return location.reload()
  handedOn.add(id)
  hot!.invalidate()
}

function noteExports(module: Module, histories = new Map<string, History>()): void {
  const values: [string, unknown][] = [...Object.entries(module.exports), ['*', module.exports]]
  for (const [name, value] of values) histories.set(name, [...(histories.get(name) ?? []), value])
  exported.set(module.id, histories)
}

/** What the code from webpack-transform.ts calls. */
export default {
  label<Value>(file: string, name: string, value: Value): Value {
    components.label(value, file, name)
    return value
  },

  finish(module: Module, { id, file, runsOnce }: ModuleFacts, values: Candidate[]): void {
    const { hot } = module
    if (!hot) return
    components.registerAll(id, file, values)
    const before = exported.get(module.id)
    if (runsOnce) return before ? location.reload() : hot.decline()
    const isEntry = module.parents.length === 0
    // Such a module leaves its updates to its importers, or to a reload.
    if (!before && (values.length === 0 || isEntry)) return
    try {
      const isJudged = before && !handedOn.delete(module.id)
      if (isJudged && leavesImportersStale(module, before)) updateImporters(module)
      noteExports(module, isJudged ? before : undefined)
      // After a top-level `await`, webpack holds a promise in place of the exports.
      if (!(module.exports instanceof Promise)) hot.accept(acceptAfter)
    } catch {
      // In an import cycle a value may not exist yet. The update then goes to the importers.
      exported.delete(module.id)
      if (before) updateImporters(module)
    }
  },
}
