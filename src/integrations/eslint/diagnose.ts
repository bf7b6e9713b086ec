import type * as t from '@babel/types'
import type { Located } from '../../analysis/analyse.ts'
import { checkFile } from '../../checks/check-file.ts'
import { ERRORS, type ErrorCode, type WarningCode, type WARNINGS } from '../../core/catalogue.ts'
import {
  CompileError,
  guardDepth,
  Reporter,
  type Diagnostic,
  type Span,
  type WarningLevels,
} from '../../core/diagnostics.ts'
import type { Options } from '../../core/options.ts'
import { parseAttributeName } from '../../syntax/attribute-names.ts'
import { isWithin } from '../../syntax/nodes.ts'
import { forEachChild, type Trail } from '../../syntax/walk.ts'
import { parseProgram } from '../../text/parse.ts'
import { addScriptEdits, depthFor } from '../../text/script-pass.ts'
import { SourceFile } from '../../text/source-file.ts'
import type { Script } from './scripts.ts'

/** An error or a warning, with what a fix needs. */
export interface Problem extends Pick<Diagnostic, 'code' | 'message' | 'fix'> {
  severity: 'error' | 'warning'
  span: Span | null
  /** What the message was made of. */
  details: unknown[]
  /** The attribute that holds the span. */
  holder?: Holder
}

/** An attribute, with its element and the element's parent. */
export interface Holder {
  attribute: t.JSXAttribute | t.JSXSpreadAttribute
  element: t.JSXElement
  parent: t.Node
}

/** A reporter that also records the nodes, which a diagnostic reduces to a line and a column. */
class Recorder extends Reporter {
  readonly warned: Problem[] = []
  readonly #made = new Map<unknown, Problem>()
  /** The warning levels. The reporter itself would stop at a warning that is to be an error. */
  readonly #levels: WarningLevels

  constructor(levels: WarningLevels, filename: string | undefined) {
    super('', filename)
    this.#levels = levels
  }

  override error<Code extends ErrorCode>(
    code: Code,
    span: Span | null,
    ...details: Parameters<(typeof ERRORS)[Code]>
  ): CompileError {
    const error = super.error(code, span, ...details)
    this.#made.set(error, { ...error.diagnostic, severity: 'error', span, details })
    return error
  }

  override warn<Code extends WarningCode>(
    code: Code,
    span: Span | null,
    ...details: Parameters<(typeof WARNINGS)[Code]>
  ): void {
    if (this.#levels[code] === 'off') return
    super.warn(code, span, ...details)
    const severity = this.#levels[code] === 'error' ? 'error' : 'warning'
    this.warned.push({ ...this.warnings.pop()!, severity, span, details })
  }

  /** The warnings of a step, then the error that ended it. */
  record(step: () => unknown): Problem[] {
    try {
      guardDepth(this, step)
      return this.warned.splice(0)
    } catch (thrown) {
      const error = this.#made.get(thrown)
      if (!error) throw thrown
      return [...this.warned.splice(0), error]
    }
  }
}

/** The compiler's errors and warnings. It stops at its first error, and this goes on. */
export function diagnose({ source, filename }: Script, given: Options): Problem[] {
  // The optimiser reports nothing.
  const options = { ...given, optimize: false }
  const recorder = new Recorder(options.warnings, filename)
  let parsed: SourceFile | undefined
  const problems = recorder.record(() => {
    const program = parseProgram(source, filename, undefined, recorder)
    parsed = new SourceFile(source, program, options, recorder, depthFor(options, 'jsx'))
    checkFile(parsed.analysis, options, recorder)
    addScriptEdits(parsed)
  })
  const sourceFile = parsed
  if (!sourceFile) return problems
  const changed: Changed = { nodes: [], siblingsIn: new Set() }
  for (const root of sourceFile.analysis.roots.values()) {
    problems.push(...diagnoseTree(root, sourceFile, recorder, changed))
  }
  const keyOf = ({ code, span }: Problem) => `${code} ${span?.start}`
  return [...new Map(problems.map((problem) => [keyOf(problem), problem])).values()]
}

/** Where something faulty was taken out, so that a further problem may be only its echo. */
interface Changed {
  /** JSX in these has lost its scope or its rows. */
  nodes: t.Node[]
  siblingsIn: Set<t.Node | undefined>
}

const SHAPES_TREE = /^(if|else-if|else|for|slot)$/
const DEPENDS_ON_SIBLINGS = /^(V_ELSE_WITHOUT_IF|V_SLOT_PLACE|V_SLOT_DUPLICATE)$/
const DEPENDS_ON_SCOPE = /^(UNDECLARED_ARGUMENT|MEMO_ROW_UNKNOWN)$/

/** Compiles a tree again without each faulty attribute, until no error is left. */
function diagnoseTree(
  root: Located,
  sourceFile: SourceFile,
  recorder: Recorder,
  changed: Changed,
): Problem[] {
  const problems: Problem[] = []
  for (;;) {
    const found = recorder.record(() => sourceFile.pipeline.compile(root.trail, root.scope))
    const error = found.find(({ code }) => code in ERRORS)
    if (error) error.holder = findHolder(error, root)
    if (!error?.holder) {
      for (const problem of found) problem.holder = findHolder(problem, root)
      problems.push(...found.filter((problem) => !isEcho(problem, changed)))
      if (error) changed.nodes.push(root.trail.node)
      return problems
    }
    if (!isEcho(error, changed)) problems.push(error)
    takeOut(error.holder, changed)
  }
}

function takeOut({ attribute, element, parent }: Holder, changed: Changed): void {
  const { attributes } = element.openingElement
  attributes.splice(attributes.indexOf(attribute), 1)
  changed.nodes.push(attribute)
  const directive = attribute.type === 'JSXAttribute' && parseAttributeName(attribute).directive
  if (!directive || !SHAPES_TREE.test(directive.name)) return
  changed.nodes.push(element)
  if (directive.name !== 'for') changed.siblingsIn.add(parent)
}

function isEcho({ code, holder }: Problem, { nodes, siblingsIn }: Changed): boolean {
  if (!holder) return false
  if (DEPENDS_ON_SIBLINGS.test(code)) return siblingsIn.has(holder.parent)
  return DEPENDS_ON_SCOPE.test(code) && nodes.some((outer) => isWithin(holder.element, outer))
}

/** The attribute of this very tree that holds a problem. */
function findHolder({ span }: Problem, root: Located): Holder | undefined {
  const at = span?.start ?? -1
  const holds = ({ start, end }: t.Node) => start! <= at && at < end!
  let trail: Trail = root.trail
  for (;;) {
    const { node, parentPath } = trail
    if (node.type === 'JSXElement') {
      const attribute = node.openingElement.attributes.find(holds)
      if (attribute) {
        return { attribute, element: node, parent: parentPath!.node }
      }
    }
    const outer = trail
    forEachChild(node, (child) => {
      const isTag = child.type === 'JSXElement' || child.type === 'JSXFragment'
      if (isTag && holds(child)) trail = { node: child, parentPath: outer }
    })
    if (trail === outer) return undefined
  }
}
