import { existsSync, realpathSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import type { Node, Program } from '@babel/types'
import { quote } from '../../text/serialize.ts'
import type { SourceFile } from '../../text/source-file.ts'
import type { ModuleFacts } from './client/webpack.ts'
import { listComponents, type HotFile } from './registration.ts'
import { effectsOf } from './effects.ts'
import { describeImports } from './webpack-imports.ts'

/** Appends the registration of a module's components and imports; see docs/architecture.md. */
export function addWebpackHotReload(
  sourceFile: SourceFile<Program>,
  definitions: Node[],
  file: HotFile,
  runtime: string,
): void {
  const { analysis, pipeline, top, source } = sourceFile
  // Vue compares a reloaded component's parent in full, for which a block keeps too little.
  pipeline.file.usesBlocks = false
  const isPlain = analysis.roots.size + definitions.length === 0
  if (top.sourceType !== 'module' || (isPlain && file.path.includes('node_modules'))) return
  sourceFile.footer.push(({ writer }) => writer.writeLines(describeImports(top, analysis)))
  if (file.isSFC) return

  // A plain file too, since its last version may have had a component, and so taken this update.
  const hot = pipeline.file.uniqueName('hot')
  sourceFile.header.push(`import ${hot} from ${quote(runtime)}; `)
  const { components, values } = listComponents(
    sourceFile,
    definitions,
    file,
    `${hot}.label(${quote(file.path)}`,
  )
  const effects = isPlain || /webpackHot|module\.hot/.test(source) ? [] : effectsOf(top, analysis)
  const facts: ModuleFacts = {
    id: file.id,
    file: file.path,
    runsOnce: effects.some((target) => target === true || !isPackage(target, file.path)),
  }
  const call = `${hot}.finish(__webpack_module__, ${JSON.stringify(facts)}, [${components.join(', ')}], [${values.join(', ')}])`
  sourceFile.footer.push(({ writer }) => writer.writeLines(`\n${call};`))
}

/**
 * Whether a request is for an installed package. Its `use(plugin)` can be done twice, unlike a
 * project's `registry.push(item)`.
 */
function isPackage(request: string, importer: string): boolean {
  const name = /^(@[^/]+\/)?\w[^/]*/.exec(request)?.[0]
  if (!name) return false
  const folders = createRequire(importer).resolve.paths(name) ?? []
  const found = folders.map((folder) => join(folder, name)).find((path) => existsSync(path))
  return found !== undefined && realpathSync(found).includes('node_modules')
}
