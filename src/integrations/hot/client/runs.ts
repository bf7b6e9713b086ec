/** The runs of the modules with hot code, and the versions of JSX that each has had. */
import * as vue from 'vue'
import type { Mark } from '../mark.ts'
import type { Export } from './exports.ts'
import { createScopes, type Accessor, type Scope } from './scopes.ts'

export interface VersionFacts {
  skeleton: number
  marks: Mark[]
  /** The imported variables that are in use. A compiler of TypeScript drops the others. */
  imports: string[]
}

export interface ModuleFacts extends VersionFacts {
  id: string
  file: string
  /** The modules that its statements act on; `true` stands for the whole app. */
  actsOn: (string | true)[]
}

/** Each run of a module is known by this function. It is hoisted, so an import cycle can call it. */
export interface Describe {
  (): [facts: ModuleFacts, accessor: Accessor]
  run?: Run
}

export interface Run extends ModuleFacts {
  accessor: Accessor
  /** Imports that were loaded for a later version of the JSX. */
  loaded: Map<string, () => unknown>
  /** Evaluates a tree of that version. */
  swapped: ((tree: number, self: unknown, locals: Accessor) => unknown) | null
  /** Each render that uses the module's JSX depends on this. */
  signal: vue.ShallowRef
  /** A later run has taken its place, and each importer has had its update. */
  isOutdated: boolean
  exports?: Export[] | null
}

/** What ../jsx-module.ts makes of a module. */
export interface JSXModule {
  facts: VersionFacts
  trees: ((this: unknown, locals: Scope, topLevel: object) => unknown)[]
  locals: string[]
  topLevel: string[]
  loaders: [local: string, exported: string | null, load: () => Promise<Record<string, unknown>>][]
}

export function runOf(module: Describe): Run {
  if (module.run) return module.run
  const [facts, accessor] = module()
  const signal = vue.shallowRef()
  module.run = { ...facts, accessor, loaded: new Map(), swapped: null, signal, isOutdated: false }
  return module.run
}

/** Loads what the last version did not import: the server may have pruned or updated it since. */
export async function loadImports(run: Run, { loaders }: JSXModule): Promise<void> {
  for (const [local, exported, load] of loaders) {
    if (run.imports.includes(local)) continue
    const module = await load()
    run.loaded.set(local, () => (exported ? module[exported] : module))
  }
}

export function installJSX(run: Run, { facts, trees, locals, topLevel }: JSXModule): void {
  const scopeOf = createScopes(locals)
  const variables = createScopes(topLevel)(run.accessor)
  for (const [name, get] of run.loaded) Object.defineProperty(variables, name, { get })
  run.swapped = (tree, self, accessor) => trees[tree]!.call(self, scopeOf(accessor), variables)
  Object.assign(run, facts)
}
