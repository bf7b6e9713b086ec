import { compile, CompileError, type Diagnostic } from 'babel-plugin-vue3-jsx/compiler'
import type { PlaygroundDocument } from './document.ts'
import type { Fold } from './folding.ts'
import { findGenerated } from './generated-code.ts'
import { toProgram, type Program } from './preview/program.ts'
import type { Problem } from './problem.ts'

export interface Build {
  /** What the compiler gave. Absent after an error of the compiler. */
  output?: { code: string; generated: Fold[] }
  /** Absent after any error. */
  program?: Program
  problems: Problem[]
}

const names = (list: string): string[] => list.split(/[\s,]+/).filter(Boolean)

function toProblem(
  { code, message, line, column }: Diagnostic,
  severity: Problem['severity'],
): Problem {
  return { message: `[${code}] ${message}`, line, column, severity }
}

export async function build({ source: given, settings }: PlaygroundDocument): Promise<Build> {
  // A link may hold CRLF, which the editor would count as one character.
  const source = given.replace(/\r\n?/g, '\n')
  try {
    const { code, map, warnings } = compile(source, {
      ...settings,
      filename: 'App.tsx',
      sourceType: 'module',
      sourceMap: true,
      isCustomElement: names(settings.isCustomElement),
      renderHooks: names(settings.renderHooks),
      resolveType: (settings.resolveType || settings.scriptSetup) && {
        compiler: await import('vue/compiler-sfc'),
      },
    })
    const { program, problems } = toProgram(code, map!)
    return {
      output: { code, generated: findGenerated(code, source) },
      program,
      problems: [...problems, ...warnings.map((item) => toProblem(item, 'warning'))],
    }
  } catch (error) {
    if (error instanceof CompileError) return { problems: [toProblem(error.diagnostic, 'error')] }
    return { problems: [{ message: String(error), severity: 'error' }] }
  }
}
