import type * as t from '@babel/types'
import type { Site } from '../../analysis/analyse.ts'
import { checkFile } from '../../checks/check-file.ts'
import { ERRORS, type ErrorCode, type WarningCode, type WARNINGS } from '../../core/catalogue.ts'
import {
  CompileError,
  guardDepth,
  Reporter,
  type Diagnostic,
  type Place,
  type WarningLevels,
} from '../../core/diagnostics.ts'
import type { Options } from '../../core/options.ts'
import { parseAttributeName } from '../../syntax/attribute-names.ts'
import { isWithin } from '../../syntax/nodes.ts'
import { forEachChild, type Trail } from '../../syntax/walk.ts'
import { parseProgram } from '../../text/parse.ts'
import { addScriptEdits, depthFor } from '../../text/script-pass.ts'
import { Unit } from '../../text/unit.ts'
import type { Script } from './scripts.ts'

export interface Finding extends Pick<Diagnostic, 'code' | 'message' | 'fix'> {
  severity: 'error' | 'warning'
  place: Place | null
  /** What the message was made of. */
  details: unknown[]
  /** The attribute that holds the place. */
  site?: AttributeSite
}

export interface AttributeSite {
  attribute: t.JSXAttribute | t.JSXSpreadAttribute
  element: t.JSXElement
  parent: t.Node
}

/** Keeps the nodes, which a diagnostic reduces to a line and a column. */
class Recorder extends Reporter {
  readonly warned: Finding[] = []
  readonly #made = new Map<unknown, Finding>()
  /** Not the reporter's own, with which it would stop at a warning that is to be an error. */
  readonly #levels: WarningLevels

  constructor(levels: WarningLevels, filename: string | undefined) {
    super('', filename)
    this.#levels = levels
  }

  override error<Code extends ErrorCode>(
    code: Code,
    place: Place | null,
    ...details: Parameters<(typeof ERRORS)[Code]>
  ): CompileError {
    const error = super.error(code, place, ...details)
    this.#made.set(error, { ...error.diagnostic, severity: 'error', place, details })
    return error
  }

  override warn<Code extends WarningCode>(
    code: Code,
    place: Place | null,
    ...details: Parameters<(typeof WARNINGS)[Code]>
  ): void {
    if (this.#levels[code] === 'off') return
    super.warn(code, place, ...details)
    const severity = this.#levels[code] === 'error' ? 'error' : 'warning'
    this.warned.push({ ...this.warnings.pop()!, severity, place, details })
  }

  /** The warnings of a step, then the error that ended it. */
  record(step: () => unknown): Finding[] {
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
export function diagnose({ source, filename }: Script, given: Options): Finding[] {
  // The optimiser reports nothing.
  const options = { ...given, optimize: false }
  const recorder = new Recorder(options.warnings, filename)
  let parsed: Unit | undefined
  const findings = recorder.record(() => {
    const program = parseProgram(source, filename, undefined, recorder)
    parsed = new Unit(source, program, options, recorder, depthFor(options, 'jsx'))
    checkFile(parsed.analysis, options, recorder)
    addScriptEdits(parsed)
  })
  const unit = parsed
  if (!unit) return findings
  const changed: Changed = { nodes: [], siblingsIn: new Set() }
  for (const root of unit.analysis.roots.values()) {
    findings.push(...diagnoseTree(root, unit, recorder, changed))
  }
  const keyOf = ({ code, place }: Finding) => `${code} ${place?.start}`
  return [...new Map(findings.map((finding) => [keyOf(finding), finding])).values()]
}

/** Where something faulty was taken out, so that a further finding may be only its echo. */
interface Changed {
  /** JSX in these has lost its scope or its rows. */
  nodes: t.Node[]
  siblingsIn: Set<t.Node | undefined>
}

const SHAPES_TREE = /^(if|else-if|else|for|slot)$/
const DEPENDS_ON_SIBLINGS = /^(V_ELSE_WITHOUT_IF|V_SLOT_PLACE|V_SLOT_DUPLICATE)$/
const DEPENDS_ON_SCOPE = /^(UNDECLARED_ARGUMENT|MEMO_ROW_UNKNOWN)$/

/** Compiles a tree again without each faulty attribute, until no error is left. */
function diagnoseTree(root: Site, unit: Unit, recorder: Recorder, changed: Changed): Finding[] {
  const findings: Finding[] = []
  for (;;) {
    const found = recorder.record(() => unit.pipeline.compile(root.trail, root.scope))
    const error = found.find(({ code }) => code in ERRORS)
    if (error) error.site = findSite(error, root)
    if (!error?.site) {
      for (const finding of found) finding.site = findSite(finding, root)
      findings.push(...found.filter((finding) => !isEcho(finding, changed)))
      if (error) changed.nodes.push(root.trail.node)
      return findings
    }
    if (!isEcho(error, changed)) findings.push(error)
    takeOut(error.site, changed)
  }
}

function takeOut({ attribute, element, parent }: AttributeSite, changed: Changed): void {
  const { attributes } = element.openingElement
  attributes.splice(attributes.indexOf(attribute), 1)
  changed.nodes.push(attribute)
  const directive = attribute.type === 'JSXAttribute' && parseAttributeName(attribute).directive
  if (!directive || !SHAPES_TREE.test(directive.name)) return
  changed.nodes.push(element)
  if (directive.name !== 'for') changed.siblingsIn.add(parent)
}

function isEcho({ code, site }: Finding, { nodes, siblingsIn }: Changed): boolean {
  if (!site) return false
  if (DEPENDS_ON_SIBLINGS.test(code)) return siblingsIn.has(site.parent)
  return DEPENDS_ON_SCOPE.test(code) && nodes.some((outer) => isWithin(site.element, outer))
}

/** The attribute of this very tree that holds a finding. */
function findSite({ place }: Finding, root: Site): AttributeSite | undefined {
  const at = place?.start ?? -1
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
