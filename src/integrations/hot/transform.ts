import type { Node, Program } from '@babel/types'
import { bindsThis } from '../../syntax/nodes.ts'
import { closest } from '../../syntax/walk.ts'
import { wrapping } from '../../text/printer.ts'
import type { SourceFile } from '../../text/source-file.ts'
import { accessorFor } from './accessors.ts'
import type { ModuleFacts } from './client/runs.ts'
import { effectsOf } from './effects.ts'
import { createLocalAccessors } from './locals.ts'
import { listComponents, type HotFile } from './registration.ts'
import { prepareSwappables } from './swappables.ts'
import type { Version } from './versions.ts'

/**
 * Lets the client swap a module's JSX, and appends the registration of its components; see
 * docs/architecture.md.
 */
export function addHotReload(
  sourceFile: SourceFile<Program>,
  definitions: Node[],
  file: HotFile,
  last: Version | undefined,
): Version {
  const { analysis, edits, pipeline } = sourceFile
  const filename = file.isSFC ? file.id : file.path
  const { swappable, version, facts, reachable, hot } = prepareSwappables(
    sourceFile,
    filename,
    last,
  )
  const module = pipeline.file.uniqueName('module')
  sourceFile.header.push(`${hot}.start(${module}); `)
  const localsAround = createLocalAccessors(sourceFile, swappable)
  swappable.forEach((tree, index) => {
    const { trail } = tree
    const self = closest(trail, bindsThis) ? 'this' : 'void 0'
    const swapped = `${hot}.swapped(${module}, ${index}, ${self}, ${localsAround(tree)})`
    edits.push(wrapping(trail.node, ` (${hot}.enter(${module}) ? ${swapped} : `, ')'))
  })

  const { components, values } = listComponents(
    sourceFile,
    definitions,
    file,
    `${hot}.label(${module}`,
  )
  const actsOn = sourceFile.source.includes('import.meta.hot')
    ? []
    : effectsOf(sourceFile.top, analysis)
  const all: ModuleFacts = { id: file.id, file: file.path, ...facts, actsOn }
  sourceFile.footer.push(({ writer }) =>
    writer.writeLines(`
;${hot}.finish(${module}, [${components.join(', ')}], ${file.isSFC ? null : `[${values.join(', ')}]`});
${file.isSFC ? '' : `import.meta.hot.accept((next) => next || ${hot}.fail(${module}));`}
function ${module}() { return [${JSON.stringify(all)}, ${accessorFor(reachable)}] }`),
  )
  return version
}
