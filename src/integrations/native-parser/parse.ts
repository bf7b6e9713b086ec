import { createRequire } from 'node:module'
import type * as Oxc from 'oxc-parser'
import type { Comment } from '@babel/types'
import type { FastParser } from '../../text/parse.ts'
import { toBabelProgram } from './convert.ts'
import { mayOverflowStack } from './nesting.ts'

/** Null where it is not installed, or does not work. */
let oxc: typeof Oxc | null | undefined

function load(): typeof Oxc | null {
  try {
    const loaded = createRequire(import.meta.url)('oxc-parser') as typeof Oxc
    return loaded.rawTransferSupported() ? loaded : null
  } catch {
    return null
  }
}

/**
 * Parses with the optional oxc-parser, by raw transfer, which is fast from the first file on.
 * It gives nothing for a file with an error, so that every message is @babel/parser's.
 */
export const parseNatively: FastParser = (source, lang) => {
  if (oxc === undefined) oxc = load()
  if (!oxc || mayOverflowStack(source)) return undefined
  let result: Oxc.ParseResult
  try {
    const options = { lang, rawTransfer: true, showSemanticErrors: true }
    result = oxc.parseSync(`input.${lang}`, source, { ...options, sourceType: 'module' })
  } catch {
    // It reserves gigabytes of address space, which a system may refuse.
    oxc = null
    return undefined
  }
  const top = result.errors.length === 0 && toBabelProgram(result.program, source)
  return top ? { top, comments: result.comments as unknown as Comment[] } : undefined
}
