import type { Rule } from 'eslint'
import { Reporter, type Diagnostic } from '../../core/diagnostics.ts'
import { isRecord, resolveOptions, type Options } from '../../core/options.ts'

const KEY = 'vue-jsx'

/** The compiler's options. They are settings, since all three rules need them. */
export function readSettings({ settings }: Rule.RuleContext): {
  options: Options
  warnings: Diagnostic[]
} {
  const given = settings[KEY] ?? {}
  const reporter = new Reporter('', `settings['${KEY}']`)
  if (!isRecord(given)) {
    throw reporter.error('INVALID_OPTION', null, KEY, 'an object', JSON.stringify(given))
  }
  return { options: resolveOptions(given, reporter), warnings: reporter.warnings }
}
