import type * as t from '@babel/types'
import type { DevEnvironment, EnvironmentModuleNode as Module } from 'vite'
import { analyse } from '../../analysis/analyse.ts'
import { Reporter } from '../../core/diagnostics.ts'
import { isCall, isMember, propertyName, specifierName, staticString } from '../../syntax/nodes.ts'
import { forEachChild, type Trail } from '../../syntax/walk.ts'
import { parseProgram } from '../../text/parse.ts'
import { isJSXModule } from './jsx-module.ts'
import { onlyMounts } from './mounts.ts'

/** For each export with a new value, whether it is a component that was replaced in place. */
export type Changes = Map<string, boolean>

/** The importers that have done more with the module's exports than hand components to Vue. */
export async function staleImporters(
  environment: DevEnvironment,
  module: Module,
  changes: Changes,
  through: Module[] = [module],
): Promise<Module[]> {
  const stale: Module[] = []
  for (const importer of module.importers) {
    if (importer.type !== 'js' || isJSXModule(importer.id) || through.includes(importer)) continue
    // What cannot be read is taken to be stale.
    const passedOn = await readImporter(environment, importer, module, changes).catch(() => null)
    const further =
      passedOn?.size &&
      (await staleImporters(environment, importer, passedOn, [...through, importer]))
    if (!passedOn || (further && further.length > 0)) stale.push(importer)
  }
  return stale
}

/** The replaced components that it exports again, or null if it is stale. */
async function readImporter(
  environment: DevEnvironment,
  importer: Module,
  module: Module,
  changes: Changes,
): Promise<Changes | null> {
  // As served: with its auto-imports, and whatever its language was.
  const { code } = (await environment.transformRequest(importer.url))!
  const { top } = parseProgram(code, 'served.js', 'module', new Reporter(code))
  const { programScope } = analyse(top, 'references')
  const passedOn: Changes = new Map()
  const areAllReplaced = [...changes.values()].every(Boolean)
  const isUnchanged = (name: string) => !changes.has(name) && !changes.has('*')
  const passOn = (name: string, as: string): boolean =>
    isUnchanged(name) || (!!changes.get(name) && !!passedOn.set(as, true))

  function isFresh(name: string, use: Trail): boolean {
    const parent = use.parentPath!.node
    if (name === '*') {
      const key = isMember(parent) && propertyName(parent)
      return !!key && isFresh(key, use.parentPath!)
    }
    if (parent.type === 'ExportSpecifier') return passOn(name, specifierName(parent.exported))
    if (parent.type === 'ExportDefaultDeclaration') return passOn(name, 'default')
    return isUnchanged(name) || (!!changes.get(name) && onlyMounts(use))
  }

  function holdsFresh({ node, parentPath }: Trail): boolean {
    if (node.type === 'ExportAllDeclaration') {
      return [...changes.keys()].every((name) => name === 'default' || passOn(name, name))
    }
    if (!('specifiers' in node)) {
      const isLoader = parentPath!.node.type === 'ArrowFunctionExpression'
      return areAllReplaced || (isLoader && !!changes.get('default'))
    }
    return node.specifiers!.every((item) => {
      if (item.type === 'ExportSpecifier') {
        return passOn(item.local.name, specifierName(item.exported))
      }
      if (!('local' in item)) return false
      const whole = item.type === 'ImportDefaultSpecifier' ? 'default' : '*'
      const name = item.type === 'ImportSpecifier' ? specifierName(item.imported) : whole
      return programScope.lookup(item.local.name)!.references.every((use) => isFresh(name, use))
    })
  }

  let isFound = false
  for (const [url, request] of requestsIn(top)) {
    const withoutBase = url.slice(environment.config.base.length - 1)
    if ((await environment.moduleGraph.getModuleByUrl(withoutBase)) !== module) continue
    if (!holdsFresh(request)) return null
    isFound = true
  }
  return isFound ? passedOn : null
}

/** Imports, exports from other modules, and `import()` calls. */
function requestsIn(program: t.Program): [url: string, request: Trail][] {
  const requests: [string, Trail][] = []
  const visit = (trail: Trail): void => {
    const { node } = trail
    const isDynamic = isCall(node) && node.callee.type === 'Import'
    const source = isDynamic ? node.arguments[0] : 'source' in node && node.source
    const url = source && staticString(source)
    if (url) requests.push([url, trail])
    forEachChild(node, (child) => visit({ node: child, parentPath: trail }))
  }
  visit({ node: program, parentPath: null })
  return requests
}
