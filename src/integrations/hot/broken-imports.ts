/** Finds the modules that an edit mends. One that imports a missing name never starts, and takes no update. */
import type { Program } from '@babel/types'
import type { DevEnvironment, EnvironmentModuleNode as Module } from 'vite'
import { analyse } from '../../analysis/analyse.ts'
import { requestsOf } from './import-uses.ts'
import { servedGraph, servedProgram, type Graph } from './module-graphs.ts'
import { exportsOf } from './top-level.ts'
import { parseVersion, type Version } from './versions.ts'

/** The modules that could not start before this edit of `module`, for a name that it changes. */
export async function modulesMendedBy(
  environment: DevEnvironment,
  module: Module,
  before: Version,
  after: Version,
): Promise<Module[]> {
  const [old, now] = [parseVersion(before), parseVersion(after)]
  const added = exportedNames(now).filter((name) => lacks(old, name))
  const mended = added.length > 0 ? await importersOf(servedGraph(environment), module, added) : []
  const remaining = new Set(importsOf(now).map(String))
  for (const [source, name] of importsOf(old).filter((it) => !remaining.has(String(it)))) {
    const id = (await environment.pluginContainer.resolveId(source, module.id!))?.id
    const target = id && !id.includes('/node_modules/') && environment.moduleGraph.getModuleById(id)
    if (target && lacks(await servedProgram(environment, target), name)) mended.push(module)
  }
  return mended
}

/** The modules that import one of the names, directly or through `export *`. */
async function importersOf(
  graph: Graph<Module>,
  module: Module,
  names: string[],
  seen = new Set([module]),
): Promise<Module[]> {
  const found: Module[] = []
  for (const importer of graph.importersOf(module).filter((it) => !seen.has(it))) {
    const { requests } = await graph.readImporter(importer, module)
    if (requests.some(({ required }) => names.includes(required!))) found.push(importer)
    else if (requests.some(({ uses }) => uses[0]?.exportedAs === '*')) {
      found.push(...(await importersOf(graph, importer, names, seen.add(importer))))
    }
  }
  return found
}

function importsOf(program: Program): [source: string, name: string][] {
  return requestsOf(program, analyse(program, 'references')).flatMap(
    ({ source, required }): [string, string][] => (required ? [[source!, required]] : []),
  )
}

function exportedNames(program: Program): string[] {
  return exportsOf(program).map(([name]) => name)
}

function lacks(program: Program, name: string): boolean {
  return !exportedNames(program).some((it) => it === name || it === '*')
}
