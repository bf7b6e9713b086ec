import type { Rule, SourceCode } from 'eslint'
import { ERRORS, WARNINGS } from '../../core/catalogue.ts'
import type { Options } from '../../core/options.ts'
import { diagnose, type Finding } from './diagnose.ts'
import { fixFor } from './fixes.ts'
import { joinScripts, scriptsOf, type Script } from './scripts.ts'
import { readSettings } from './settings.ts'
import { findJSX } from './tree.ts'

// A rule has one severity, so there are two, which share one run of the compiler.
export const errorsRule = createRule('error', Object.keys({ ...ERRORS, ...WARNINGS }))
export const warningsRule = createRule('warning', Object.keys(WARNINGS))

const lastRuns = new WeakMap<SourceCode, { settings: object; findings: Finding[] }>()
const FILE_START = { line: 1, column: 0 }

function createRule(severity: Finding['severity'], codes: string[]): Rule.RuleModule {
  return {
    meta: {
      type: 'problem',
      docs: { description: `Show the ${severity}s of the Vue JSX compiler` },
      fixable: 'code',
      schema: [],
      messages: Object.fromEntries(codes.map((code) => [code, `[${code}] {{message}}`])),
    },
    create: (context) => ({
      Program() {
        for (const finding of findingsOf(context)) {
          if (finding.severity !== severity) continue
          const { code, message, place } = finding
          context.report({
            messageId: code,
            data: { message },
            loc: place?.loc ?? FILE_START,
            fix: () => fixFor(finding, context.sourceCode.text) ?? null,
          })
        }
      },
    }),
  }
}

function findingsOf(context: Rule.RuleContext): Finding[] {
  const { sourceCode, settings } = context
  const last = lastRuns.get(sourceCode)
  if (last?.settings === settings) return last.findings
  const { options, warnings } = readSettings(context)
  const mayHaveComponents = options.resolveType || sourceCode.text.includes('defineComponent')
  const scripts = mayHaveComponents || findJSX(sourceCode).length > 0 ? scriptsOf(context) : []
  const findings = [
    ...warnings.map((item): Finding => ({
      ...item,
      severity: 'warning',
      place: null,
      details: [],
    })),
    ...diagnoseScripts(scripts, options),
  ]
  lastRuns.set(sourceCode, { settings, findings })
  return findings
}

/** Two scripts share their variables, but may not parse as one: Vue lets both import one name. */
function diagnoseScripts(scripts: Script[], options: Options): Finding[] {
  const together = scripts.length > 1 ? diagnose(joinScripts(scripts), options) : undefined
  if (together && together[0]?.code !== 'SYNTAX') return together
  return scripts.flatMap((script) => diagnose(script, options))
}
