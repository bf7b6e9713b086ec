import { createHash } from 'node:crypto'
import type { Node, Program } from '@babel/types'
import type { Variable } from '../../analysis/lexical-scope.ts'
import { isFunction, isJSX } from '../../syntax/nodes.ts'
import { scopedImports } from '../../syntax/scoped-imports.ts'
import { contains } from '../../syntax/walk.ts'
import { quote } from '../../text/serialize.ts'
import type { SourceFile } from '../../text/source-file.ts'
import { onlyReadsData } from './data-reads.ts'

/** The code of an `Export` in client/exports.ts, for an export with this variable. */
export function describeExport(
  sourceFile: SourceFile<Program>,
  name: string,
  local: string | undefined,
): string {
  const variable = local ? sourceFile.analysis.programScope.lookup(local) : undefined
  if (!variable || !hasFixedValue(variable)) return `[${quote(name)}]`
  const inputs = describeInputs(sourceFile, variable)
  return `[${quote(name)}, ${local}${inputs ? `, ${inputs}` : ''}]`
}

/**
 * Whether the variable has one value at run time. A namespace and a `const enum` may leave nothing
 * there.
 */
function hasFixedValue({ kind, reassigned, declaration: { node } }: Variable): boolean {
  if (node.type === 'TSEnumDeclaration') return !node.const
  return kind !== 'import' && !reassigned && node.type !== 'TSModuleDeclaration'
}

/**
 * For data that the module only reads: a hash of the code that makes it, and the variables that this
 * code uses. Equal content alone would not show the dependencies of the functions in it.
 */
function describeInputs(
  { analysis, source, top }: SourceFile<Program>,
  exported: Variable,
): string | undefined {
  const { node: declaration } = exported.declaration
  const value = declaration.type === 'VariableDeclarator' ? declaration.init : declaration
  if (!value || isFunction(value) || value.type.endsWith('Literal')) return undefined
  const sources = new Set([exported])
  const isUnfit = (node: Node): boolean => {
    const variable = analysis.resolved.get(node)
    if (variable && !variable.scope.parent) sources.add(variable)
    return isJSX(node)
  }
  const hash = createHash('sha1')
  // That changes what each `h()` in the data makes.
  if (scopedImports(top).length > 0) hash.update('scoped')
  const [own, imported]: [string[], string[]] = [[], []]
  for (const variable of sources) {
    const { node } = variable.declaration
    if (variable.kind === 'import') imported.push(variable.name)
    else if (!hasFixedValue(variable) || contains(node, isUnfit) || !isOnlyRead(variable)) {
      return undefined
    } else own.push(variable.name)
    hash.update(source.slice(node.start!, node.end!))
  }
  const data = [quote(hash.digest('base64url').slice(0, 10)), ...own.slice(1)]
  return `() => [[${data.join(', ')}], [${imported.join(', ')}]]`
}

function isOnlyRead({ declaration: { node }, references }: Variable): boolean {
  const value = node.type === 'VariableDeclarator' ? node.init : node
  if (value && (isFunction(value) || value.type.endsWith('Literal'))) return true
  return references.every(
    (use) => use.parentPath!.node.type.startsWith('Export') || onlyReadsData(use),
  )
}
