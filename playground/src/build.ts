import { compile, CompileError, type Diagnostic } from 'babel-plugin-vue3-jsx/compiler'
import { transform } from 'sucrase'
import type { PlaygroundDocument } from './document.ts'

export interface Problem extends Pick<Diagnostic, 'message' | 'line' | 'column'> {
  severity: 'error' | 'warning'
}

export interface Build {
  /** Absent after an error. `runnable` is `code` without its TypeScript. */
  output?: { code: string; runnable: string }
  problems: Problem[]
}

const names = (list: string): string[] => list.split(/[\s,]+/).filter(Boolean)

function toProblem(
  { code, message, line, column }: Diagnostic,
  severity: Problem['severity'],
): Problem {
  return { message: `[${code}] ${message}`, line, column, severity }
}

export async function build({ source, settings }: PlaygroundDocument): Promise<Build> {
  try {
    const { code, warnings } = compile(source, {
      ...settings,
      filename: 'App.tsx',
      sourceType: 'module',
      isCustomElement: names(settings.isCustomElement),
      renderHooks: names(settings.renderHooks),
      resolveType: settings.resolveType && { compiler: await import('vue/compiler-sfc') },
    })
    const runnable = transform(code, { transforms: ['typescript'], disableESTransforms: true }).code
    return {
      output: { code, runnable },
      problems: warnings.map((item) => toProblem(item, 'warning')),
    }
  } catch (error) {
    if (error instanceof CompileError) return { problems: [toProblem(error.diagnostic, 'error')] }
    return { problems: [{ message: String(error), severity: 'error' }] }
  }
}
