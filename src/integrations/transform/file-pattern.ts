import { isAbsolute, posix, sep } from 'node:path'
import picomatch from 'picomatch'
import { flagsOf, withoutOwnFlags } from './pattern-flags.ts'

export type FilePattern = string | RegExp | readonly (string | RegExp)[] | null

/** With forward slashes, on Windows too. */
export function normalizePath(path: string): string {
  return path.replaceAll(sep, '/')
}

/** In a regular expression: an escape, a character class, or the end anchor. */
const TOKENS = /\\.|\[(?:\\.|[^\]\\])*\]|\$/g

/**
 * Matches the ids that `include` takes and `exclude` does not, with or without their query. It is
 * one regular expression since Vite's own transform must skip exactly these, and takes no function.
 */
export function filePattern(include: FilePattern, exclude: FilePattern = null): RegExp {
  let [taken, left] = [toRegExps(include), toRegExps(exclude)]
  const [flags = '', ...others] = new Set([...taken, ...left].map(flagsOf))
  const areMixed = others.length > 0 || flags.includes('v')
  if (areMixed) [taken, left] = [taken.map(withoutOwnFlags), left.map(withoutOwnFlags)]
  const unless = left.length > 0 ? `(?!${anyOf(left)})` : ''
  // An id that starts with a null byte is another plugin's own.
  return new RegExp(`^(?!\\x00)${unless}${anyOf(taken)}`, areMixed ? 'u' : flags)
}

function anyOf(patterns: RegExp[]): string {
  const sources = patterns.map(({ source }) =>
    source.replace(TOKENS, (token) => (token === '$' ? '(?=\\?|$)' : token)),
  )
  return `.*(?:${sources.join('|')})`
}

function toRegExps(patterns: FilePattern): RegExp[] {
  return [patterns ?? []]
    .flat()
    .map((pattern) =>
      typeof pattern === 'string' ? picomatch.makeRe(anchored(pattern), { dot: true }) : pattern,
    )
}

/**
 * Makes a glob absolute. As in Vite's `createFilter`, a relative one starts from the working
 * directory.
 */
function anchored(glob: string): string {
  if (isAbsolute(glob) || glob.startsWith('**')) return posix.normalize(normalizePath(glob))
  const base = normalizePath(process.cwd()).replace(/[$()*+?[\]^{|}]/g, '\\$&')
  return posix.join(base, normalizePath(glob))
}
