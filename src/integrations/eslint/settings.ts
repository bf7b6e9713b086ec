import type { Rule } from 'eslint'
import { Reporter, type Diagnostic } from '../../core/diagnostics.ts'
import { isRecord, resolveOptions, type Options } from '../../core/options.ts'
import { requireVersion } from '../../core/versions.ts'

const KEY = 'vue-jsx'

/** The compiler's options. They are settings, since all three rules need them. */
export function readSettings({ settings, sourceCode }: Rule.RuleContext): {
  options: Options
  warnings: Diagnostic[]
} {
  // A rule is not told the version. Each rule comes here before it reads the source.
  if (!sourceCode) requireVersion('ESLint', undefined, '8.40')
  const given = settings[KEY] ?? {}
  const reporter = new Reporter('', `settings['${KEY}']`)
  if (!isRecord(given)) {
    throw reporter.error('INVALID_OPTION', null, KEY, 'an object', JSON.stringify(given))
  }
  return { options: resolveOptions(given, reporter), warnings: reporter.warnings }
}
