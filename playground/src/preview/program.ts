import { originalPositionFor, TraceMap, type EncodedSourceMap } from '@jridgewell/trace-mapping'
import type { SourceMap } from 'babel-plugin-vue3-jsx/compiler'
import { transform } from 'sucrase'
import { cannotImport, type Position } from '../frame/protocol.ts'
import type { Problem } from '../problem.ts'
import { insertAll } from './insertions.ts'
import { instrument } from './instrument.ts'
import { findDefaultExport, findForeignImports } from './module-shape.ts'
import { parseModule } from './syntax-tree.ts'

/** Gives the position in the user's source, or nothing for code that the compiler added. */
type Locate = (position: Position) => Position | undefined

/** The compiler's output, made ready for the preview. */
export interface Program {
  code: string
  /** In the user's source. */
  defaultExport?: Position
  locate: Locate
}

function locator(map: object, next: Locate = (position) => position): Locate {
  const traced = new TraceMap(map as EncodedSourceMap)
  return (position) => {
    if (position.line < 1 || position.column < 0) return undefined
    const { line, column } = originalPositionFor(traced, position)
    return line === null ? undefined : next({ line, column })
  }
}

function stripTypes(compiled: string, locateCompiled: Locate, keepUnusedImports: boolean) {
  const { code, sourceMap } = transform(compiled, {
    transforms: ['typescript'],
    disableESTransforms: true,
    keepUnusedImports,
    filePath: 'App.ts',
    sourceMapOptions: { compiledFilename: 'App.js' },
  })
  return { code, tree: parseModule(code), locate: locator(sourceMap!, locateCompiled) }
}

/** An import that is used is an error. TypeScript drops the others, so they only get a warning. */
function checkImports(compiled: string, locateCompiled: Locate, used: string[]): Problem[] {
  const { tree, locate } = stripTypes(compiled, locateCompiled, true)
  return findForeignImports(tree).map(({ specifier, at }) => ({
    severity: used.includes(specifier) ? 'error' : 'warning',
    message: cannotImport(specifier),
    ...locate(at),
  }))
}

/** Gives no program if one of the problems is an error. */
export function toProgram(
  compiled: string,
  map: SourceMap,
): { program?: Program; problems: Problem[] } {
  const locateCompiled = locator(map)
  try {
    const { code, tree, locate } = stripTypes(compiled, locateCompiled, false)
    const used = findForeignImports(tree).map(({ specifier }) => specifier)
    const problems = checkImports(compiled, locateCompiled, used)
    if (used.length > 0) return { problems }

    const result = insertAll(
      code,
      instrument(tree, (at) => locate(at) !== undefined),
    )
    const defaultExport = findDefaultExport(tree)
    const program: Program = {
      code: result.code,
      defaultExport: defaultExport && locate(defaultExport),
      locate: (position) => locate(result.trace(position)),
    }
    return { program, problems }
  } catch (error) {
    // Syntax that the compiler passes on, and a browser cannot run.
    const { message, loc } = error as Error & { loc?: Position }
    const at = loc && locateCompiled(loc)
    return { problems: [{ severity: 'error', message: `This cannot run: ${message}`, ...at }] }
  }
}
