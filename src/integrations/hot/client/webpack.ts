/** The client under webpack and Rspack. The code from ../webpack-transform.ts calls it. */
import { changesPassedOn, hasOutdated, MAX_HAND_ONS, type Changes, type Use } from '../freshness.ts'
import { registerAll, type Candidate } from './components.ts'
import { isClientBroken } from './errors.ts'
import { compareExports, type Export } from './exports.ts'
import { label } from './labels.ts'

export interface ModuleFacts {
  id: string
  file: string
  /** Whether it starts the app, or acts on another module. */
  runsOnce: boolean
}

/**
 * One use of an import. Only its value tells which module it is from; `import()` and
 * `export … from` have none.
 */
type Import = [use: Use, read?: () => unknown]

interface Module {
  id: string
  exports: object
  parents: string[]
  /** Set once it has run to its end, by the code from ../webpack-imports.ts. */
  vue3JsxImports?: Import[]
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

interface History {
  last: Export[]
  /** The namespaces and exports of the module's runs. An importer may hold any of them. */
  values: unknown[]
}

/** By webpack's id. */
const histories = new Map<string, History>()
/** How often each module has updated its importers, since the last edit. */
const handOns = new Map<string, number>()
/** Modules that are about to run once more, for their importers. */
const handedOn = new Set<string>()

// webpack gives its modules an `id` only if some code spells this out.
void __webpack_module__.id
__webpack_module__.hot?.addStatusHandler(async (status) => {
  if (status !== 'prepare') return
  handOns.clear()
  if (await isClientBroken()) location.reload()
})

/**
 * Makes a module that has failed take its own next update too, so that its parents keep their
 * state.
 */
function acceptAfter(error: unknown, { module }: { module: Module }): void {
  console.error(error)
  module.hot!.accept(acceptAfter)
}

/** Whether an importer holds something of the module that is now out of date. */
function leavesImportersStale(
  module: Module,
  changes: Changes,
  { values, added }: { values: unknown[]; added: string[] },
  through = [module],
): boolean {
  const importers = module.parents.map((id) => __webpack_require__.c[id])
  return importers.some((importer) => {
    if (!importer || through.includes(importer)) return false
    const imports = (importer.vue3JsxImports ?? []).filter(
      ([{ name }, read]) =>
        !read || (read() === undefined ? changes.has(name) : values.includes(read())),
    )
    // It may then have the module by a request that we have not seen, as by an auto-import.
    const isUnknown = imports.length === 0 || imports.some(([, read]) => !read)
    const existing = new Map([...changes].filter(([name]) => !added.includes(name)))
    if (isUnknown && hasOutdated(existing)) return true
    const passedOn = changesPassedOn(
      imports.map(([use]) => use),
      changes,
    )
    if (!passedOn || hasOutdated(passedOn)) return true
    const further = { values: [...values, importer.exports], added }
    return (
      passedOn.size > 0 && leavesImportersStale(importer, passedOn, further, [...through, importer])
    )
  })
}

function updateImporters({ id, hot }: Module): void {
  handOns.set(id, (handOns.get(id) ?? 0) + 1)
  if (handOns.get(id)! > MAX_HAND_ONS) return location.reload()
  handedOn.add(id)
  hot!.invalidate()
}

/**
 * The exports, with the values that webpack has. It knows even those that the module only hands
 * on.
 */
function exportsOf(module: Module, described: Export[]): Export[] {
  const inputsByName = new Map(described.map(([name, , inputs]) => [name, inputs]))
  return Object.entries(module.exports).map(([name, value]) => [
    name,
    value,
    inputsByName.get(name),
  ])
}

export default {
  label,

  finish(module: Module, facts: ModuleFacts, candidates: Candidate[], described: Export[]): void {
    const { hot } = module
    if (!hot) return
    registerAll(facts.id, facts.file, candidates)
    const before = histories.get(module.id)
    if (facts.runsOnce) return before ? location.reload() : hot.decline()
    const isEntry = module.parents.length === 0
    // Such a module leaves its updates to its importers, or to a reload.
    if (!before && (candidates.length === 0 || isEntry)) return
    try {
      const last = exportsOf(module, described)
      const values = [module.exports, ...last.map(([, value]) => value)]
      if (before && !handedOn.delete(module.id)) {
        const changes = compareExports(before.last, last)
        const added = last
          .map(([name]) => name)
          .filter((name) => !before.last.some(([it]) => it === name))
        if (leavesImportersStale(module, changes, { values: before.values, added })) {
          updateImporters(module)
        }
        values.push(...before.values)
      }
      histories.set(module.id, { last, values })
      // After a top-level `await`, webpack holds a promise in place of the exports.
      if (!(module.exports instanceof Promise)) hot.accept(acceptAfter)
    } catch {
      // In an import cycle a value may not exist yet. The update then goes to the importers.
      histories.delete(module.id)
      if (before) updateImporters(module)
    }
  },
}
