import type { Diagnostic } from '../../core/diagnostics.ts'
import { withoutQuery } from './module-ids.ts'

/** An error or a warning as Rollup, Rolldown and Vite take it. */
export interface RollupLog {
  message: string
  id: string
  pluginCode: string
  loc?: { file: string; line: number; column: number }
  frame?: string
}

export function toRollupLog(
  { code, message, line, column = 0, frame }: Diagnostic,
  id: string,
): RollupLog {
  const loc = line === undefined ? undefined : { file: withoutQuery(id), line, column }
  return { message: `[${code}] ${message}`, id, pluginCode: code, loc, frame }
}
