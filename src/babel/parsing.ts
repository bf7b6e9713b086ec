import type { ParserOptions } from '@babel/core'
import { formatDiagnostic, Reporter } from '../core/diagnostics.ts'
import { tryGrammars } from '../syntax/grammars.ts'

interface Pass {
  plugins?: { key?: string; parserOverride?: unknown }[]
}
type FileOptions = Pass & { filename?: string | null; presets?: Pass[] }
type Parse = (code: string, options: ParserOptions) => object

/**
 * The files that are ours to parse, by their parser options. Babel lets only one plugin parse a
 * file.
 */
const claims = new WeakMap<ParserOptions, { filename?: string; mayCast: boolean }>()

const TYPESCRIPT_PLUGIN = /^(syntax|transform)-typescript$/

function uses({ plugins = [] }: ParserOptions, name: string): boolean {
  return plugins.some((plugin) => (Array.isArray(plugin) ? plugin[0] : plugin) === name)
}

/** Turns JSX on, unless the file is TypeScript and `<T>value` may be a cast. */
export function manipulateOptions(options: FileOptions, parser: ParserOptions): void {
  const filename = options.filename ?? undefined
  const plugins = [options, ...(options.presets ?? [])].flatMap((pass) => pass.plugins ?? [])
  // TypeScript's plugin may come after ours, and in Babel 8 it does not turn JSX off again.
  const isTypeScript =
    uses(parser, 'typescript') || plugins.some(({ key }) => TYPESCRIPT_PLUGIN.test(key ?? ''))
  const mayCast = isTypeScript && !/\.(tsx|[cm]?jsx?)$/.test(filename ?? '')
  if (!mayCast) parser.plugins!.push('jsx')
  const isContested = plugins.some(
    (plugin) => plugin.parserOverride && plugin.parserOverride !== parserOverride,
  )
  if (!isContested) claims.set(parser, { filename, mayCast })
}

/** Parses as Babel would, and explains the errors that it can. */
export function parserOverride(code: string, options: ParserOptions, parse: Parse): object | void {
  const claim = claims.get(options)
  if (!claim) return
  claims.delete(options)
  const grammars = [options]
  // The name of a .vue file does not tell TypeScript from TSX, and a .ts file may hold JSX too.
  if (claim.mayCast) grammars.push({ ...options, plugins: [...options.plugins!, 'jsx'] })
  // There, a cast is likelier than a tag that was never closed.
  const trustsFirst = /\.[cm]?ts$/.test(claim.filename ?? '')
  const attempt = tryGrammars(code, grammars, parse, (later, earlier) => {
    return !trustsFirst && later.pos >= earlier.pos
  })
  if ('tree' in attempt) return attempt.tree
  const { error, advice } = attempt
  if (!advice) throw error
  const { diagnostic } = new Reporter(code, claim.filename).error('SYNTAX', advice, advice.reason)
  // Babel adds the file's name, a frame at `loc` and the code that its callers look for.
  const message = formatDiagnostic({ ...diagnostic, filename: undefined, frame: undefined })
  throw Object.assign(new SyntaxError(message), {
    reasonCode: error.reasonCode,
    loc: advice.loc.start,
    pos: advice.start,
    diagnostic,
  })
}
