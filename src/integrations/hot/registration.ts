import { parse } from 'node:path'
import type { Node, Program } from '@babel/types'
import { initialValue } from '../../analysis/values.ts'
import { propertyName, unwrap, withWrappers } from '../../syntax/nodes.ts'
import type { Trail } from '../../syntax/walk.ts'
import { insertion, wrapping } from '../../text/printer.ts'
import { quote } from '../../text/serialize.ts'
import type { SourceFile } from '../../text/source-file.ts'
import { describeExport } from './exported-values.ts'
import { exportsOf, mayBeOwnComponent, ownComponentCandidates } from './top-level.ts'

export interface HotFile {
  id: string
  path: string
  /**
   * Whether it is a single-file component's script. The bundler's plugin for Vue reloads that
   * component itself.
   */
  isSFC: boolean
}

/**
 * The code of the items that the client is given: what may be a component, and the exports. Other
 * definitions are wrapped in a call that begins with `labelCall`.
 */
export function listComponents(
  sourceFile: SourceFile<Program>,
  definitions: Node[],
  file: HotFile,
  labelCall: string,
): { components: string[]; values: string[] } {
  const { analysis, edits } = sourceFile
  const { name, dir } = parse(file.path)
  const fileName = name === 'index' ? parse(dir).name : name
  const isDefinition = new Set<Node | undefined>(definitions)
  const candidates = ownComponentCandidates(analysis).map((variable) => ({
    local: variable.name,
    label: variable.name,
    value: initialValue(variable),
  }))
  const exported = new Map(exportsOf(sourceFile.top) as [string, string | undefined][])
  const unnamed = file.isSFC || exported.get('default') ? undefined : nameDefaultExport(sourceFile)
  if (unnamed) {
    candidates.push({ ...unnamed, label: fileName })
    exported.set('default', unnamed.local)
  }
  const registered = new Set(candidates.map(({ value }) => value))
  for (const { trail } of analysis.calls) {
    if (!isDefinition.has(trail.node) || registered.has(trail.node) || file.isSFC) continue
    const label = quote(labelOf(trail) ?? fileName)
    edits.push(wrapping(trail.node, ` ${labelCall}, ${label}, `, ')'))
  }

  const exportsByLocal = new Map<string | undefined, number>()
  for (const local of exported.values()) {
    exportsByLocal.set(local, (exportsByLocal.get(local) ?? 0) + 1)
  }
  const components = candidates.map(({ local, label, value }) => {
    // The variable behind a default export may be renamed, and no importer would notice.
    const isOnlyDefault = exported.get('default') === local && exportsByLocal.get(local) === 1
    const key = isOnlyDefault ? 'default' : local
    return `[${quote(key)}, ${quote(label)}, ${local}, ${isDefinition.has(value)}]`
  })
  const values = [...exported].map(([key, local]) =>
    unnamed && key === 'default' ? `["default", ${local}]` : describeExport(sourceFile, key, local),
  )
  return { components, values }
}

/** Gives a variable to a default export that may be a component. */
function nameDefaultExport(
  sourceFile: SourceFile<Program>,
): { local: string; value: Node } | undefined {
  const statement = sourceFile.top.body.find((node) => node.type === 'ExportDefaultDeclaration')
  const value = statement?.declaration
  if (!value || !mayBeOwnComponent(value, sourceFile.analysis)) return undefined
  const local = sourceFile.pipeline.file.uniqueName('default')
  if (value.type === 'FunctionDeclaration') {
    const [keyword] = /^(async\s+)?function(\s*\*)?/.exec(sourceFile.source.slice(value.start!))!
    sourceFile.edits.push(insertion(value.start! + keyword.length, ` ${local}`))
    return { local, value }
  }
  const end = (value.extra?.parenStart as number | undefined) ?? value.start!
  if (unwrap(value).type !== 'ObjectExpression') {
    sourceFile.edits.push(insertion(end, ` ${local} = `))
    sourceFile.footer.push(({ writer }) => writer.writeLines(`\n;var ${local};`))
    return { local, value: unwrap(value) }
  }
  // Storybook wants its default export to be an object or a variable.
  const lineBreaks = sourceFile.source.slice(statement.start!, end).replace(/[^\n]/g, '')
  const declare = `const ${local} = ${lineBreaks}`
  sourceFile.edits.push({
    start: statement.start!,
    end,
    print: ({ writer }) => writer.writeLines(declare),
  })
  sourceFile.footer.push(({ writer }) => writer.writeLines(`\n;export { ${local} as default };`))
  return { local, value: unwrap(value) }
}

function labelOf(definition: Trail): string | undefined {
  const { node } = withWrappers(definition).parentPath!
  const id = node.type === 'VariableDeclarator' ? node.id : undefined
  return id?.type === 'Identifier' ? id.name : propertyName(node)
}
