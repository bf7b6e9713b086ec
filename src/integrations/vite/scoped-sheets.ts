import type { Rollup } from 'vite'
import { CompileError } from '../../core/diagnostics.ts'
import { SCOPED_QUERY } from '../scoped-styles/requests.ts'
import { scopeSheet } from '../scoped-styles/sheet.ts'
import { toRollupLog } from '../transform/log.ts'
import { STYLE_SHEETS, withoutQuery } from '../transform/module-ids.ts'

export const SCOPED_SHEETS = new RegExp(STYLE_SHEETS.source + SCOPED_QUERY.source)

/**
 * Scopes a sheet. By now Vite has run the preprocessor and inlined each `@import`, and has not yet
 * made a script.
 */
export function transformSheet(
  context: Rollup.TransformPluginContext,
  css: string,
  id: string,
): Rollup.TransformResult {
  const { command, css: options } = context.environment.config
  const sourceMap = command === 'serve' && Boolean(options.devSourcemap)
  try {
    const { code, map } = scopeSheet({ css, path: withoutQuery(id), query: id, sourceMap })
    return { code, map: map ? JSON.stringify(map) : { mappings: '' } }
  } catch (error) {
    if (!(error instanceof CompileError)) throw error
    context.error(toRollupLog(error.diagnostic, id))
  }
}
