import type { ESLint, Linter, Rule } from 'eslint'
import { name, version } from '../../../package.json'
import { errorsRule, warningsRule } from './diagnostic-rules.ts'
import { scopeRule } from './scope-rule.ts'

export interface Plugin extends ESLint.Plugin {
  rules: Record<'scope' | 'errors' | 'warnings', Rule.RuleModule>
  configs: { recommended: Linter.Config }
}

const recommended: Linter.Config = {
  name: 'vue-jsx/recommended',
  files: ['**/*.jsx', '**/*.tsx'],
  languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } },
  rules: { 'vue-jsx/scope': 'error', 'vue-jsx/errors': 'error', 'vue-jsx/warnings': 'warn' },
}

export const plugin: Plugin = {
  meta: { name, version, namespace: 'vue-jsx' },
  rules: { scope: scopeRule, errors: errorsRule, warnings: warningsRule },
  configs: { recommended },
}

recommended.plugins = { 'vue-jsx': plugin }
