/** Reads modules as the client gets them: with their auto-imports, and whatever their language was. */
import type { Program } from '@babel/types'
import type { DevEnvironment, EnvironmentModuleNode, Rollup } from 'vite'
import { analyse } from '../../analysis/analyse.ts'
import { Reporter } from '../../core/diagnostics.ts'
import { parseProgram } from '../../text/parse.ts'
import { isStyleSheet } from '../transform/module-ids.ts'
import { requestsOf, type Request } from './import-uses.ts'
import { isJSXModule } from './jsx-module.ts'

export interface Graph<Module> {
  /** Only scripts. */
  importersOf(module: Module): Module[]
  /** An importer's code, and its requests for one module. */
  readImporter(importer: Module, module: Module): Promise<Importer>
}

interface Importer {
  program: Program
  requests: Request[]
}

export type Bundle = Pick<Rollup.PluginContext, 'getModuleInfo' | 'resolve'>

export function servedGraph(environment: DevEnvironment): Graph<EnvironmentModuleNode> {
  const { config, moduleGraph } = environment
  return {
    importersOf: ({ importers }) =>
      [...importers].filter(
        ({ type, id, url }) => type === 'js' && !isJSXModule(id) && !isStyleSheet(url),
      ),
    readImporter: async (importer, module) =>
      withRequests(await servedProgram(environment, importer), async (source) => {
        const url = source.slice(config.base.length - 1)
        return (await moduleGraph.getModuleByUrl(url)) === module
      }),
  }
}

/**
 * The graph under `experimental.bundledDev`, where only the bundler knows the modules. They go by
 * their ids.
 */
export function bundledGraph(bundle: Bundle): Graph<string> {
  return {
    importersOf(id) {
      const { importers, dynamicImporters } = bundle.getModuleInfo(id)!
      return [...importers, ...dynamicImporters]
    },
    readImporter: async (importer, id) =>
      withRequests(
        parseOutput(bundle.getModuleInfo(importer)!.code!),
        async (source) => (await bundle.resolve(source, importer))?.id === id,
      ),
  }
}

export async function servedProgram(
  environment: DevEnvironment,
  { url }: EnvironmentModuleNode,
): Promise<Program> {
  return parseOutput((await environment.transformRequest(url))!.code)
}

function parseOutput(code: string): Program {
  return parseProgram(code, 'served.js', 'module', new Reporter(code)).top
}

async function withRequests(
  program: Program,
  isWanted: (source: string) => Promise<boolean>,
): Promise<Importer> {
  const requests: Request[] = []
  for (const request of requestsOf(program, analyse(program, 'references'))) {
    if (request.source && (await isWanted(request.source))) requests.push(request)
  }
  return { program, requests }
}
