import type { Rule, SourceCode } from 'eslint'
import { ERRORS, WARNINGS } from '../../core/catalogue.ts'
import type { Options } from '../../core/options.ts'
import { diagnose, type Problem } from './diagnose.ts'
import { fixFor } from './fixes.ts'
import { joinScripts, scriptsOf, type Script } from './scripts.ts'
import { readSettings } from './settings.ts'
import { findJSX } from './tree.ts'

// A rule has one severity, so there are two, which share one run of the compiler.
export const errorsRule = createRule('error', Object.keys({ ...ERRORS, ...WARNINGS }))
export const warningsRule = createRule('warning', Object.keys(WARNINGS))

const lastRuns = new WeakMap<SourceCode, { settings: object; problems: Problem[] }>()
const FILE_START = { line: 1, column: 0 }

function createRule(severity: Problem['severity'], codes: string[]): Rule.RuleModule {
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
        for (const problem of problemsOf(context)) {
          if (problem.severity !== severity) continue
          const { code, message, span } = problem
          context.report({
            messageId: code,
            data: { message },
            loc: span?.loc ?? FILE_START,
            fix: () => fixFor(problem, context.sourceCode.text) ?? null,
          })
        }
      },
    }),
  }
}

function problemsOf(context: Rule.RuleContext): Problem[] {
  const { sourceCode, settings } = context
  const last = lastRuns.get(sourceCode)
  if (last?.settings === settings) return last.problems
  const { options, warnings } = readSettings(context)
  const mayHaveComponents = options.resolveType || sourceCode.text.includes('defineComponent')
  const scripts = mayHaveComponents || findJSX(sourceCode).length > 0 ? scriptsOf(context) : []
  const problems = [
    ...warnings.map((item): Problem => ({
      ...item,
      severity: 'warning',
      span: null,
      details: [],
    })),
    ...diagnoseScripts(scripts, options),
  ]
  lastRuns.set(sourceCode, { settings, problems })
  return problems
}

/**
 * Diagnoses a file's scripts as one if it can, since they share their variables. Vue lets both
 * import one name, which does not parse.
 */
function diagnoseScripts(scripts: Script[], options: Options): Problem[] {
  const together = scripts.length > 1 ? diagnose(joinScripts(scripts), options) : undefined
  if (together && together[0]?.code !== 'SYNTAX') return together
  return scripts.flatMap((script) => diagnose(script, options))
}
