import { parse, parseExpression, type ParserOptions, type ParserPlugin } from '@babel/parser'
import type { Comment, Node, Program } from '@babel/types'
import type { Reporter } from '../core/diagnostics.ts'
import type { ParserError } from '../syntax/error-advice.ts'
import { tryGrammars } from '../syntax/grammars.ts'

export type SourceType = 'module' | 'script'

export interface Parsed<Top extends Node> {
  top: Top
  comments: Comment[]
}

/** Tried before @babel/parser on a module, if the caller has one. Its nodes need no `loc`. */
export type FastParser = (source: string, lang: 'jsx' | 'ts' | 'tsx') => Parsed<Program> | undefined

/** Early errors that the TypeScript or the bundler after us judges better, with the whole project. */
const LEFT_TO_OTHERS = new Set([
  'ModuleExportUndefined',
  'UnsupportedParameterDecorator',
  'DecoratorConstructor',
  'DeclarationMissingInitializer',
])

const PROPOSALS: ParserPlugin[] = [
  'decorators',
  'decoratorAutoAccessors',
  'deferredImportEvaluation',
  'sourcePhaseImports',
  'deprecatedImportAssert',
]

export function parseProgram(
  source: string,
  filename: string | undefined,
  sourceType: SourceType | undefined,
  reporter: Reporter,
  parseFast?: FastParser,
): Parsed<Program> {
  const extension = /\.([cm]?[jt]sx?)(?:\?|$)|[?&]lang\.([jt]sx?)(?:&|$)/.exec(filename ?? '')
  const kind = extension?.[1] ?? extension?.[2]
  const languages: ParserPlugin[][] = !kind
    ? [['jsx', 'typescript'], ['jsx']]
    : kind.includes('j')
      ? [['jsx']]
      : [kind.endsWith('x') ? ['jsx', 'typescript'] : ['typescript']]
  const given = sourceType ?? (kind?.startsWith('c') ? 'script' : undefined)
  // A file that looks like CommonJS is a script, unless it also imports or exports.
  const guessed = looksLikeCommonJS(source) ? 'unambiguous' : 'module'
  if (kind && (given ?? guessed) === 'module') {
    const parsed = parseFast?.(source, kind.includes('j') ? 'jsx' : kind === 'tsx' ? kind : 'ts')
    if (parsed) return parsed
  }
  const grammars = languages.flatMap((language): ParserPlugin[][] => [
    [...language, ...PROPOSALS],
    ...(source.includes('@')
      ? [[...language, 'decorators-legacy' as const, ...PROPOSALS.slice(1)]]
      : []),
  ])
  const file = parseOrReport(source, grammars, reporter, (text, plugins) =>
    parse(text, {
      ...SHARED_OPTIONS,
      sourceType: given ?? guessed,
      allowReturnOutsideFunction: given === 'script' || guessed === 'unambiguous',
      plugins,
    }),
  )
  return { top: file.program, comments: file.comments ?? [] }
}

/**
 * Whether the text has `require(` or `module.exports`. Two patterns are sought much faster than
 * their union.
 */
function looksLikeCommonJS(source: string): boolean {
  return /\brequire\s*\(/.test(source) || /\bmodule\.exports\b/.test(source)
}

export function parseOneExpression(source: string, reporter: Reporter): Parsed<Node> {
  const top = parseOrReport(source, [['jsx']], reporter, (text, plugins) =>
    parseExpression(text, { ...SHARED_OPTIONS, strictMode: true, plugins }),
  )
  return { top, comments: (top as { comments?: Comment[] }).comments ?? [] }
}

const SHARED_OPTIONS: ParserOptions = { attachComment: false, errorRecovery: true }

/** Throws a `SYNTAX` error if no grammar takes the source. */
function parseOrReport<Result extends { errors?: unknown[] | null }>(
  source: string,
  grammars: ParserPlugin[][],
  reporter: Reporter,
  parseWith: (source: string, plugins: ParserPlugin[]) => Result,
): Result {
  const attempt = tryGrammars(source, grammars, (text, plugins) => {
    const result = parseWith(text, plugins)
    const fault = (result.errors as ParserError[]).find((it) => !LEFT_TO_OTHERS.has(it.reasonCode))
    if (fault) throw fault
    return result
  })
  if ('tree' in attempt) return attempt.tree
  const { error, advice } = attempt
  if (advice) throw reporter.error('SYNTAX', advice, advice.reason)
  const { loc, pos, message } = error
  const span = { start: Math.min(pos, source.length), loc: { start: loc, end: loc } }
  throw reporter.error('SYNTAX', span, message.replace(/ \(\d+:\d+\)$/, ''))
}
