import { Reporter, type CompileError } from '../../core/diagnostics.ts'
import type { CompileResult } from '../../text/compile.ts'
import { normalizePath } from '../transform/file-pattern.ts'
import { isSFCScript, withoutQuery } from '../transform/module-ids.ts'
import type { Request, Transform } from '../transform/transform.ts'

export const NAME = 'vue3-jsx'

export const SCRIPTS = /\.[cm]?[jt]sx?(\?|$)/
/**
 * Matches vue-loader's `App.vue?vue&type=script&lang=tsx`. Other tools end the id with `lang.tsx`.
 */
export const SCRIPT_LANGUAGE = /(\?vue&type=script\b.*)&lang=(\w+)(.*)/
/** A script that is imported for its text or its address. */
const ASSET = /[?&](raw|url)(&|$)/

/** What the plugins have in common. `requested` is a module's path and query. */
export interface ModuleCompiler {
  /** The ids that `include` and `exclude` choose, scripts or not. */
  files: RegExp
  isScript(requested: string): boolean
  takes(requested: string): boolean
  compile(source: string, requested: string, request: Omit<Request, 'filename'>): CompileResult
}

export function createModuleCompiler(transform: Transform, scripts = SCRIPTS): ModuleCompiler {
  const optionWarnings = [...transform.optionWarnings]
  const isScript = (requested: string) => scripts.test(idOf(requested)) && !ASSET.test(requested)
  return {
    files: transform.files,
    isScript,
    takes: (requested) => isScript(requested) && transform.files.test(idOf(requested)),
    compile(source, requested, request) {
      const id = idOf(requested)
      const filename = isSFCScript(id) ? id : withoutQuery(requested)
      const result = transform.compile(source, { filename, ...request })
      // Not every bundler lets a plugin warn before it is given a module.
      return { ...result, warnings: [...optionWarnings.splice(0), ...result.warnings] }
    },
  }
}

/** As Vite would name the module. */
export function idOf(requested: string): string {
  return normalizePath(requested).replace(SCRIPT_LANGUAGE, '$1$3&lang.$2')
}

/**
 * The error for a `?scoped` import that the compiler has not met. The bundler would load it as a
 * global sheet.
 */
export function unscopedSheet(importer: string | undefined): CompileError {
  return new Reporter('', importer).error('SCOPED_STYLE_UNSUPPORTED', null)
}

/** Throws, since types are stripped before us and `resolveType` would silently find nothing. */
export function refuseResolveType(stripper: string, advice: string): never {
  const given = `on beside ${stripper}, which strips the types before we see them (scriptSetup turns it on too)`
  throw new Reporter().error('INVALID_OPTION', null, 'resolveType', advice, given)
}
