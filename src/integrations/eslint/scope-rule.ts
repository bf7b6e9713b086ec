import type { Rule, SourceCode } from 'eslint'
import { toTagTest } from '../../core/options.ts'
import { isJSX } from '../../syntax/nodes.ts'
import { DirectiveScopes } from './directive-scopes.ts'
import { addImpliedUses, usePragma } from './implied-uses.ts'
import { markLateReads } from './late-reads.ts'
import { readSettings } from './settings.ts'
import { findJSX } from './tree.ts'

/**
 * The ASTs whose scopes have been corrected. A caller of ESLint's API may lint one parsed source
 * twice.
 */
const corrected = new WeakSet<SourceCode['ast']>()

/**
 * Reports nothing, and corrects what other rules read. A parser of our own would be the usual place,
 * but a config has only one, and typescript-eslint's would replace it or be replaced. ESLint creates
 * all rules before it runs any, so the order of the configs does not matter.
 */
export const scopeRule: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: { description: 'Tell other rules which variables Vue JSX declares and uses' },
    schema: [
      {
        type: 'object',
        properties: { components: { type: 'array', items: { type: 'string' } } },
        additionalProperties: false,
      },
    ],
  },
  create(context) {
    const { sourceCode } = context
    const { options } = readSettings(context)
    const nodes = corrected.has(sourceCode.ast) ? [] : findJSX(sourceCode)
    if (nodes.length === 0) return {}
    corrected.add(sourceCode.ast)
    const { components = ['*'] } = (context.options[0] ?? {}) as { components?: string[] }
    const file = { sourceCode, options, isRegistered: toTagTest(components) }
    const scopes = new DirectiveScopes(sourceCode)
    for (const node of nodes) {
      if (node.type !== 'JSXElement') continue
      scopes.add(node)
      addImpliedUses(node, file)
    }
    const roots = nodes.filter(({ parent }) => !isJSX(parent))
    usePragma(roots, file)
    scopes.allowEarlyReads()
    markLateReads(sourceCode, options)
    return {}
  },
}
