import type { Program } from '@babel/types'
import type { Depth } from '../analysis/analyse.ts'
import { checkFile } from '../checks/check-file.ts'
import type { Options } from '../core/options.ts'
import { planSetups } from '../script-setup/plan.ts'
import { isMember } from '../syntax/nodes.ts'
import { contains } from '../syntax/walk.ts'
import { addInferredOptions } from './infer-options.ts'
import { parseProgram, type FastParser } from './parse.ts'
import { Printer } from './printer.ts'
import { RewrittenSource } from './rewritten-source.ts'
import { setupEdits } from './setup-edits.ts'
import { SourceFile } from './source-file.ts'

/** The depth of analysis that the options need, or the caller's if that is more. */
export function depthFor({ scriptSetup, resolveType }: Options, wanted: Depth): Depth {
  if (scriptSetup) return 'references'
  return resolveType && wanted === 'jsx' ? 'calls' : wanted
}

/** A source in which `scriptSetup` has made its changes, and the JSX is still to be compiled. */
export interface Rewritten {
  text: RewrittenSource
  /** The variable that each `props.name` was written as, by its offset in the new text. */
  variables: Map<number, string>
}

/**
 * Does all but the JSX: checks, `resolveType` and `scriptSetup`. If the last has changed anything, the
 * result is to be parsed again, so that the optimiser and hot reload see `props.count` as if it were written.
 */
export function prepareScript(
  sourceFile: SourceFile,
  onTypeFile?: (path: string) => void,
): Rewritten | undefined {
  const { source, comments, edits, preamble, analysis, pipeline } = sourceFile
  checkFile(analysis, pipeline.file.options, pipeline.file.reporter)
  const variables = new Map<number, string>()
  let text: RewrittenSource | undefined = undefined
  if (
    !addScriptEdits(sourceFile, onTypeFile, (variable) => variables.set(text!.length, variable))
  ) {
    return
  }
  text = new RewrittenSource(source)
  const input = { source, comments, edits, substitutions: new Map(), writer: text, preamble }
  new Printer(input).copy(0, source.length + 1)
  return { text, variables }
}

/** Adds the edits of `scriptSetup` and `resolveType`, and says whether the former has any. */
export function addScriptEdits(
  sourceFile: SourceFile,
  onTypeFile?: (path: string) => void,
  onRead?: (variable: string) => void,
): boolean {
  const { options, reporter } = sourceFile.pipeline.file
  const plan = options.scriptSetup ? planSetups(sourceFile.analysis, reporter) : undefined
  const edits = plan ? setupEdits(plan, sourceFile.source, onRead) : []
  // First, since a body's closing brace goes before the options that are added at the same offset.
  for (const edit of edits) sourceFile.edits.push(edit)
  if (options.resolveType) addInferredOptions(sourceFile, plan, onTypeFile)
  return edits.length > 0
}

export function parseAgain(
  { text, variables }: Rewritten,
  written: SourceFile<Program>,
  depth: Depth,
  parseFast: FastParser | undefined,
): SourceFile<Program> {
  const { options, reporter } = written.pipeline.file
  const { code } = text.finish()
  reporter.locate = (span) => text.locate(span)
  const parsed = parseProgram(code, reporter.filename, written.top.sourceType, reporter, parseFast)
  contains(parsed.top, (node) => {
    const propVariable =
      isMember(node) && node.object.type === 'Identifier' && variables.get(node.start!)
    if (propVariable) node.extra = { ...node.extra, propVariable }
    return false
  })
  return new SourceFile(code, parsed, options, reporter, depthFor(options, depth), written.preamble)
}
