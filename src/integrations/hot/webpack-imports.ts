import type { Program } from '@babel/types'
import { analyse, type Analysis } from '../../analysis/analyse.ts'
import { CompileError, Reporter } from '../../core/diagnostics.ts'
import { parseProgram } from '../../text/parse.ts'
import { quote } from '../../text/serialize.ts'
import { requestsOf } from './import-uses.ts'

/** A statement that tells the client what a module does with its imports: `Import` in client/webpack.ts. */
export function describeImports(program: Program, analysis: Analysis): string {
  const imports = requestsOf(program, analysis).flatMap(({ uses, variable, required }) =>
    uses.map((use) => {
      const key = required || use.name === '*' ? '' : `[${quote(use.name)}]`
      return `[${JSON.stringify(use)}${variable ? `, () => ${variable.name}${key}` : ''}]`
    }),
  )
  return `\n;__webpack_module__.vue3JsxImports = [${[...new Set(imports)].join(', ')}];`
}

/**
 * Appends that statement to a script that we do not compile, such as one with `extends: Base`. No
 * line of it moves.
 */
export function withImportsDescribed(source: string, id: string): string | undefined {
  if (!/import|from/.test(source)) return undefined
  try {
    const { top } = parseProgram(source, id, undefined, new Reporter(source))
    if (!top.body.some((node) => 'source' in node && node.source)) return undefined
    return source + describeImports(top, analyse(top, 'references'))
  } catch (error) {
    // Its own loader may know its syntax, or else will report it.
    if (error instanceof CompileError) return undefined
    throw error
  }
}
