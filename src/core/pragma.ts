import type { Comment } from '@babel/types'
import { isDottedName } from '../syntax/identifiers.ts'
import type { Reporter } from './diagnostics.ts'
import type { Scope } from './scope.ts'

const PRAGMA_LINE = /^[ \t*]*(?:@jsx[A-Z]\w*[ \t]+\S+[ \t]+)*@jsx[ \t]+([^\s*]+)(.*)$/gm

/** The dotted name of the file's own JSX factory, or null for Vue's `createVNode`. */
export function findPragma(
  comments: readonly Comment[],
  fromOptions: string,
  scope: Scope,
  reporter: Reporter,
): string | null {
  let pragma = fromOptions
  for (const comment of comments) {
    if (!comment.value.includes('@jsx')) continue
    for (const [, name = '', rest = ''] of comment.value.matchAll(PRAGMA_LINE)) {
      // With more words after it, the line is prose, unless it names something in the file.
      const standsAlone = /^[\s*]*(@|$)/.test(rest)
      if (!standsAlone && !scope.lookup(name.split('.')[0]!)) continue
      if (!isDottedName(name)) throw reporter.error('INVALID_PRAGMA', comment, name)
      pragma = name
    }
  }
  return !pragma || (pragma === 'createVNode' && !scope.lookup(pragma)) ? null : pragma
}
