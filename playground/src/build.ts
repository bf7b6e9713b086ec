import { compile, CompileError, type Diagnostic } from 'babel-plugin-vue3-jsx/compiler'
import { transform } from 'sucrase'
import type { PlaygroundDocument } from './document.ts'
import type { Fold } from './folding.ts'
import { findGenerated } from './generated-code.ts'

export interface Problem extends Pick<Diagnostic, 'message' | 'line' | 'column'> {
  severity: 'error' | 'warning'
}

export interface Build {
  /** Absent after an error. `runnable` is `code` without its TypeScript. */
  output?: { code: string; runnable: string; generated: Fold[] }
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
    const { code, warnings } = compile(source, {
      ...settings,
      filename: 'App.tsx',
      sourceType: 'module',
      isCustomElement: names(settings.isCustomElement),
      renderHooks: names(settings.renderHooks),
      resolveType: (settings.resolveType || settings.scriptSetup) && {
        compiler: await import('vue/compiler-sfc'),
      },
    })
    const runnable = transform(code, { transforms: ['typescript'], disableESTransforms: true }).code
    return {
      output: { code, runnable, generated: findGenerated(code, source) },
      problems: warnings.map((item) => toProblem(item, 'warning')),
    }
  } catch (error) {
    if (error instanceof CompileError) return { problems: [toProblem(error.diagnostic, 'error')] }
    return { problems: [{ message: String(error), severity: 'error' }] }
  }
}
