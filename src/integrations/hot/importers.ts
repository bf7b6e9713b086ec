import { changesPassedOn, hasOutdated, type Changes } from './freshness.ts'
import { isBarrel } from './import-uses.ts'
import type { Graph } from './module-graphs.ts'

export interface Outdated<Module> {
  /** Importers that have to run again. */
  stale: Module[]
  /** Barrels that are right for their present importers, but not for the next one. */
  barrels: Module[]
}

/** Follows a module's changed exports to its importers, and on through those that export them again. */
export async function outdatedImporters<Module>(
  graph: Graph<Module>,
  module: Module,
  changes: Changes,
  through: Module[] = [module],
): Promise<Outdated<Module>> {
  const found: Outdated<Module> = { stale: [], barrels: [] }
  for (const importer of graph.importersOf(module)) {
    if (through.includes(importer)) continue
    // What cannot be read is taken to be stale.
    const read = await graph.readImporter(importer, module).catch(() => null)
    const uses = read?.requests.flatMap((request) => request.uses)
    const passedOn = read?.requests.length ? changesPassedOn(uses!, changes) : null
    if (!passedOn) found.stale.push(importer)
    if (!passedOn?.size) continue
    const further = await outdatedImporters(graph, importer, passedOn, [...through, importer])
    if (hasOutdated(passedOn) && !isBarrel(read!.program)) found.stale.push(importer)
    else {
      found.stale.push(...further.stale)
      found.barrels.push(...further.barrels, ...(hasOutdated(passedOn) ? [importer] : []))
    }
  }
  return found
}
