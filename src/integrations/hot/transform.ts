import type { Node, Program } from '@babel/types'
import type { LexicalScope, Variable } from '../../analysis/lexical-scope.ts'
import { bindsThis } from '../../syntax/nodes.ts'
import { closest } from '../../syntax/walk.ts'
import { wrapping } from '../../text/printer.ts'
import type { Unit } from '../../text/unit.ts'
import type { ModuleFacts } from './page/modules.ts'
import { listComponents, type HotFile } from './registration.ts'
import { prepareSites } from './sites.ts'
import { effectsOf } from './top-level.ts'

/**
 * Lets the page swap a module's JSX, and appends the registration of its components; see
 * docs/architecture.md. Returns the module's skeleton.
 */
export function addHotReload(unit: Unit<Program>, definitions: Node[], file: HotFile): string {
  const { analysis, edits, pipeline } = unit
  const { swappable, skeleton, marks, hot, module } = prepareSites(unit)
  unit.header.push(`${hot}.start(${module}); `)
  swappable.forEach(({ trail, scope }, index) => {
    const self = closest(trail, bindsThis) ? 'this' : 'void 0'
    const reach = `() => [${self}, ${accessorsFor(localsAround(scope))}]`
    edits.push(wrapping(trail.node, ` ${hot}.jsx(${module}, ${index}, () => `, `, ${reach})`))
  })

  const { components, values } = listComponents(unit, definitions, file, `${hot}.label(${module}`)
  // To mention an unused import would keep it, and it may be a type.
  const reachable = [...(analysis.programScope.variables?.values() ?? [])].filter(
    ({ kind, name, references }) =>
      kind !== 'import' ||
      name === pipeline.pragma?.split('.')[0] ||
      references.some(({ parentPath }) => parentPath!.node.type !== 'ExportSpecifier'),
  )
  const actsOn = unit.source.includes('import.meta.hot') ? [] : effectsOf(unit.top, analysis)
  const facts: ModuleFacts = { id: file.id, file: file.path, skeleton, marks, actsOn }
  unit.footer.push(({ writer }) =>
    writer.writeLines(`
;${hot}.finish(${module}, [${components.join(', ')}], ${file.isSFC ? null : `[${values.join(', ')}]`});
${file.isSFC ? '' : 'import.meta.hot.accept();'}
function ${module}() { return [${JSON.stringify(facts)}, ${accessorsFor(reachable)}] }`),
  )
  return skeleton
}

/** All the local variables in scope, since a later version of the JSX may use any of them. */
function localsAround(innermost: LexicalScope): Variable[] {
  const locals = new Map<string, Variable>()
  for (let scope = innermost; scope.parent; scope = scope.parent) {
    for (const [name, variable] of scope.variables ?? []) {
      if (!locals.has(name) && name !== 'this') locals.set(name, variable)
    }
  }
  return [...locals.values()]
}

/** An object through which swapped JSX reads and writes these variables. */
function accessorsFor(variables: Variable[]): string {
  const accessors = variables.map(({ name, kind, declaration }) => {
    const getter = `get ${name}() { return ${name} }`
    const isWritable = kind === 'other' && !declaration.node.type.endsWith('Declaration')
    return isWritable ? `${getter}, set ${name}(${name}$) { ${name} = ${name}$ }` : getter
  })
  return `{ ${accessors.join(', ')} }`
}
