import type { Program } from '@babel/types'
import type { DevEnvironment, EnvironmentModuleNode as Module } from 'vite'
import { analyse } from '../../analysis/analyse.ts'
import { Reporter } from '../../core/diagnostics.ts'
import { parseProgram } from '../../text/parse.ts'
import { isStyleSheet } from '../transform/module-ids.ts'
import { changesPassedOn, hasOutdated, type Changes } from './freshness.ts'
import { isBarrel, requestsOf, type Request } from './import-uses.ts'
import { isJSXModule } from './jsx-module.ts'

export interface Outdated {
  /** Importers that have to run again. */
  stale: Module[]
  /** Barrels that are right for their present importers, but not for the next one. */
  barrels: Module[]
}

/** Follows a module's changed exports to its importers, and on through those that export them again. */
export async function outdatedImporters(
  environment: DevEnvironment,
  module: Module,
  changes: Changes,
  through: Module[] = [module],
): Promise<Outdated> {
  const found: Outdated = { stale: [], barrels: [] }
  for (const importer of scriptsImporting(module)) {
    if (through.includes(importer)) continue
    // What cannot be read is taken to be stale.
    const read = await readImporter(environment, importer, module).catch(() => null)
    const uses = read?.requests.flatMap((request) => request.uses)
    const passedOn = read?.requests.length ? changesPassedOn(uses!, changes) : null
    if (!passedOn) found.stale.push(importer)
    if (!passedOn?.size) continue
    const further = await outdatedImporters(environment, importer, passedOn, [...through, importer])
    if (hasOutdated(passedOn) && !isBarrel(read!.program)) found.stale.push(importer)
    else {
      found.stale.push(...further.stale)
      found.barrels.push(...further.barrels, ...(hasOutdated(passedOn) ? [importer] : []))
    }
  }
  return found
}

export function scriptsImporting({ importers }: Module): Module[] {
  return [...importers].filter(
    ({ type, id, url }) => type === 'js' && !isJSXModule(id) && !isStyleSheet(url),
  )
}

/** A module as it is served: with its auto-imports, and whatever its language was. */
export async function servedProgram(
  environment: DevEnvironment,
  { url }: Module,
): Promise<Program> {
  const { code } = (await environment.transformRequest(url))!
  return parseProgram(code, 'served.js', 'module', new Reporter(code)).top
}

/** An importer's served code, and its requests for one module. */
export async function readImporter(
  environment: DevEnvironment,
  importer: Module,
  module: Module,
): Promise<{ program: Program; requests: Request[] }> {
  const program = await servedProgram(environment, importer)
  const requests: Request[] = []
  for (const request of requestsOf(program, analyse(program, 'references'))) {
    const url = request.source?.slice(environment.config.base.length - 1)
    if (url && (await environment.moduleGraph.getModuleByUrl(url)) === module)
      requests.push(request)
  }
  return { program, requests }
}
