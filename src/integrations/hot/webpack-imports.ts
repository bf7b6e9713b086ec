import type { Node, Program } from '@babel/types'
import { analyse, type Analysis } from '../../analysis/analyse.ts'
import { CompileError, Reporter } from '../../core/diagnostics.ts'
import { isCall } from '../../syntax/nodes.ts'
import { contains } from '../../syntax/walk.ts'
import { parseProgram } from '../../text/parse.ts'
import { onlyMounts } from './mounts.ts'

/** A statement that tells the page what a module has imported: `Imports` in page/webpack.ts. */
export function describeImports(program: Program, { programScope }: Analysis): string {
  let hidesSome = contains(program, passesImportsOn)
  const values = [...(programScope.variables?.values() ?? [])].flatMap((variable) => {
    if (variable.kind !== 'import') return []
    // To mention an unused import would keep it, and it may be a type.
    const { name, references } = variable
    const uses = references.filter((use) => use.parentPath!.node.type !== 'ExportSpecifier')
    hidesSome ||= uses.length < references.length
    return uses.length > 0 ? [`[${name}, ${uses.every(onlyMounts)}]`] : []
  })
  return `\n;__webpack_module__.vue3JsxImports = { hidesSome: ${hidesSome}, values: () => [${values.join(', ')}] };`
}

function passesImportsOn(node: Node): boolean {
  const isExport = node.type === 'ExportAllDeclaration' || node.type === 'ExportNamedDeclaration'
  return isExport ? Boolean(node.source) : isCall(node) && node.callee.type === 'Import'
}

/** For a script that we do not compile, such as one with `extends: Base`. No line of it moves. */
export function withImportsDescribed(source: string, id: string): string | undefined {
  if (!source.includes('import')) return undefined
  try {
    const { top } = parseProgram(source, id, undefined, new Reporter(source))
    if (!top.body.some(({ type }) => type === 'ImportDeclaration')) return undefined
    return source + describeImports(top, analyse(top, 'references'))
  } catch (error) {
    // Its own loader may know its syntax, or else will report it.
    if (error instanceof CompileError) return undefined
    throw error
  }
}
