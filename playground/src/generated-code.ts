import { typescriptLanguage } from '@codemirror/lang-javascript'
import type { Fold } from './folding.ts'

/**
 * The statements that the compiler has put before and after the user's code. Each is known by the
 * first name that it declares: the compiler takes names that occur nowhere in the source.
 */
export function findGenerated(code: string, source: string): Fold[] {
  const written = new Set(source.match(/[\w$]+/g))
  const folds: Fold[] = []
  let open: Fold | undefined
  const { topNode } = typescriptLanguage.parser.parse(code)
  for (let statement = topNode.firstChild; statement; statement = statement.nextSibling) {
    const imports = statement.getChild('ImportGroup')
    const declared = (imports ?? statement).getChild('VariableDefinition')
    const name = declared ? code.slice(declared.from, declared.to) : ''
    if (!/^_[\w$]+$/.test(name) || written.has(name)) {
      open = undefined
    } else if (open) {
      open.to = statement.to
    } else {
      const label = imports ? 'imports and constants' : 'helpers'
      folds.push((open = { from: statement.from, to: statement.to, label }))
    }
  }
  return folds
}
