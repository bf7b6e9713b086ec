import type { Program } from '@babel/types'
import type { Depth } from '../analysis/analyse.ts'
import { guardDepth, Reporter, type Diagnostic } from '../core/diagnostics.ts'
import {
  BOOLEAN,
  resolveOptions,
  type OptionRule,
  type Options,
  type VueJSXPluginOptions,
} from '../core/options.ts'
import { isOptOut } from '../syntax/opt-out.ts'
import { scopedImports } from '../syntax/scoped-imports.ts'
import { parseProgram, type FastParser, type SourceType } from './parse.ts'
import { createLocator } from './positions.ts'
import { depthFor, parseAgain, prepareScript } from './script-pass.ts'
import { checkSource, withoutBOM } from './input.ts'
import { SourceFile } from './source-file.ts'
import { Writer } from './writer.ts'

export interface CompileOptions extends VueJSXPluginOptions {
  /** Named in errors and the map. Its extension says whether the source is TypeScript. */
  filename?: string
  /** Default: `false`. */
  sourceMap?: boolean
  /** Default: a module, unless the file is CommonJS by its extension or its content. */
  sourceType?: SourceType
}

export interface SourceMap {
  version: 3
  sources: string[]
  sourcesContent: string[]
  names: string[]
  mappings: string
}

export interface CompileResult {
  code: string
  map: SourceMap | null
  warnings: Diagnostic[]
}

const HOST_RULES: Record<string, OptionRule> = {
  filename: ['a path', (value) => typeof value === 'string'],
  sourceMap: BOOLEAN,
  sourceType: ['"module" or "script"', (value) => value === 'module' || value === 'script'],
}

/** Compiles the JSX in a source and leaves all else, TypeScript included, as it is. */
export function compile(source: string, given: CompileOptions = {}): CompileResult {
  const reporter = new Reporter('', typeof given.filename === 'string' ? given.filename : undefined)
  checkSource(source, reporter)
  const options = resolveOptions(given, reporter, HOST_RULES)
  const { code, map, warnings } = compileFile(source, given, options)
  return { code, map, warnings: [...reporter.warnings, ...warnings] }
}

export interface FileSettings extends Pick<
  CompileOptions,
  'filename' | 'sourceMap' | 'sourceType'
> {
  /** Adds edits of the caller's own. */
  extend?(sourceFile: SourceFile<Program>): void
  /** How much `extend` needs to know. */
  depth?: Depth
  /** Whether `extend` deals with `?scoped` imports. Otherwise they are an error. */
  scopesStyles?: boolean
  parseFast?: FastParser
  /** Receives each file that `resolveType` read. */
  onTypeFile?(path: string): void
}

export function compileFile(text: string, settings: FileSettings, options: Options): CompileResult {
  const { filename, sourceMap = false, depth = 'jsx', parseFast } = settings
  const source = withoutBOM(text)
  const reporter = new Reporter(source, filename, options.warnings)
  const locOf = createLocator(source)
  reporter.locate = (span) =>
    span.loc || span.start == null ? span : { ...span, loc: locOf(span.start, span.end!) }
  return guardDepth(reporter, () => {
    const parsed = parseProgram(source, filename, settings.sourceType, reporter, parseFast)
    const [sheet] = settings.scopesStyles ? [] : scopedImports(parsed.top)
    if (sheet) throw reporter.error('SCOPED_STYLE_UNSUPPORTED', sheet.source)
    const written = new SourceFile(source, parsed, options, reporter, depthFor(options, depth))
    const rewritten = prepareScript(written, settings.onTypeFile)
    const sourceFile = rewritten ? parseAgain(rewritten, written, depth, parseFast) : written
    settings.extend?.(sourceFile)
    const { code, mappings } = printProgram(sourceFile, sourceMap)
    const traced = mappings && rewritten ? rewritten.text.traceMappings(mappings) : mappings
    return { code, map: toMap(traced, source, filename), warnings: reporter.warnings }
  })
}

/** What `compileFile` gives for a valid source in which it has nothing to change, without a parse. */
export function copyFile(
  text: string,
  { filename, sourceMap = false }: Pick<FileSettings, 'filename' | 'sourceMap'>,
): CompileResult {
  const source = withoutBOM(text)
  const writer = new Writer(source, sourceMap)
  writer.copy(0, source.length)
  return { code: source, map: toMap(writer.finish().mappings, source, filename), warnings: [] }
}

function toMap(mappings: string | null, source: string, filename = 'input'): SourceMap | null {
  if (mappings === null) return null
  return { version: 3, sources: [filename], sourcesContent: [source], names: [], mappings }
}

function printProgram(
  sourceFile: SourceFile<Program>,
  withMap: boolean,
): { code: string; mappings: string | null } {
  const { source, top: program } = sourceFile
  const printer = sourceFile.createPrinter(withMap)
  const { writer } = printer
  // A hashbang and directives such as "use strict" count only at the very top.
  const lastDirective = program.directives.at(-1)
  const opening = lastDirective?.end ?? (program.interpreter ? source.indexOf('\n') + 1 : 0)
  let copied = 0
  // Bundlers warn of a directive that they do not know.
  for (const optOut of program.directives.filter(isOptOut)) {
    writer.copy(copied, optOut.start!)
    if (optOut === lastDirective) writer.write(';')
    copied = optOut.end!
  }
  writer.copy(copied, opening)
  const fillOpening = writer.reserve()
  printer.copy(opening, source.length + 1)
  for (const print of sourceFile.footer) print(printer)
  const line = sourceFile.openingLine(program.sourceType)
  fillOpening(line && lastDirective && source[opening - 1] !== ';' ? `;${line}` : line)
  writer.writeLines(sourceFile.preamble.helpers())
  return writer.finish()
}
