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
import { Unit } from './unit.ts'

/** How much of a file the options need to know, beside what the caller does. */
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
  unit: Unit,
  onTypeFile?: (path: string) => void,
): Rewritten | undefined {
  const { source, comments, edits, preamble, analysis, pipeline } = unit
  checkFile(analysis, pipeline.file.options, pipeline.file.reporter)
  const variables = new Map<number, string>()
  let text: RewrittenSource | undefined = undefined
  if (!addScriptEdits(unit, onTypeFile, (variable) => variables.set(text!.length, variable))) return
  text = new RewrittenSource(source)
  const input = { source, comments, edits, substitutions: new Map(), writer: text, preamble }
  new Printer(input).copy(0, source.length + 1)
  return { text, variables }
}

/** Adds the edits of `scriptSetup` and `resolveType`, and says whether the former has any. */
export function addScriptEdits(
  unit: Unit,
  onTypeFile?: (path: string) => void,
  onRead?: (variable: string) => void,
): boolean {
  const { options, reporter } = unit.pipeline.file
  const plan = options.scriptSetup ? planSetups(unit.analysis, reporter) : undefined
  const edits = plan ? setupEdits(plan, unit.source, onRead) : []
  // First, since a body's closing brace goes before the options that are added at the same place.
  for (const edit of edits) unit.edits.push(edit)
  if (options.resolveType) addInferredOptions(unit, plan, onTypeFile)
  return edits.length > 0
}

export function parseAgain(
  { text, variables }: Rewritten,
  written: Unit<Program>,
  depth: Depth,
  parseFast: FastParser | undefined,
): Unit<Program> {
  const { options, reporter } = written.pipeline.file
  const { code } = text.finish()
  reporter.locate = (place) => text.locate(place)
  const parsed = parseProgram(code, reporter.filename, written.top.sourceType, reporter, parseFast)
  contains(parsed.top, (node) => {
    const propVariable =
      isMember(node) && node.object.type === 'Identifier' && variables.get(node.start!)
    if (propVariable) node.extra = { ...node.extra, propVariable }
    return false
  })
  return new Unit(code, parsed, options, reporter, depthFor(options, depth), written.preamble)
}
