import type { Comment, Node } from '@babel/types'
import { analyse, type Analysis, type Depth, type Located } from '../analysis/analyse.ts'
import type { Reporter } from '../core/diagnostics.ts'
import type { Options } from '../core/options.ts'
import type { Scope } from '../core/scope.ts'
import { createPipeline, type Pipeline } from '../pipeline.ts'
import type { Parsed, SourceType } from './parse.ts'
import { TextPreamble } from './preamble.ts'
import { Printer, type Edit } from './printer.ts'
import { Writer } from './writer.ts'

/** One parsed source on its way through the text host. Callers may add edits before printing. */
export class SourceFile<Top extends Node = Node> {
  readonly source: string
  readonly top: Top
  readonly analysis: Analysis
  readonly pipeline: Pipeline
  readonly preamble: TextPreamble
  readonly edits: Edit[] = []
  /** Statements to follow the imports, each without line breaks. */
  readonly header: string[] = []
  readonly footer: Edit['print'][] = []
  /** JSX that is to see other bindings than those around it. */
  readonly scopeOverrides = new Map<Node, Scope>()
  readonly comments: Comment[]

  constructor(
    source: string,
    { top, comments }: Parsed<Top>,
    options: Options,
    reporter: Reporter,
    depth: Depth,
    /** That of an earlier pass over the same file. */
    preamble?: TextPreamble,
  ) {
    this.source = source
    this.top = top
    this.comments = comments
    this.analysis = analyse(
      top,
      options.optimize ? 'references' : depth,
      source,
      options.isNativeTag,
    )
    const { programScope } = this.analysis
    this.preamble = preamble ?? new TextPreamble(source, top, programScope, options.runtimeModule)
    this.pipeline = createPipeline({
      options,
      reporter,
      comments,
      source,
      programScope,
      uniqueName: this.preamble.uniqueName,
      analyse: () => this.analysis,
    })
  }

  createPrinter(withMap: boolean): Printer {
    const roots = [...this.analysis.roots.values()].map((located): Edit => {
      const { start, end } = located.trail.node
      return { start: start!, end: end!, print: (printer) => this.printRoot(located, printer) }
    })
    return new Printer({
      source: this.source,
      comments: this.comments,
      // Of two edits of one range the earlier wins.
      edits: [...this.edits, ...roots],
      substitutions: this.pipeline.file.substitutions,
      writer: new Writer(this.source, withMap),
      preamble: this.preamble,
    })
  }

  printRoot({ trail, scope }: Located, printer: Printer): void {
    const seen = this.scopeOverrides.get(trail.node) ?? scope
    const { expr, expand } = this.pipeline.compile(trail, seen)
    printer.replace(trail.node, expr, expand)
  }

  /** Imports, hoisted variables and `header`, on one line. Complete only after printing. */
  openingLine(sourceType: SourceType): string {
    const { hoisted } = this.pipeline
    const variables = hoisted.length > 0 ? `var ${hoisted.join(', ')}; ` : ''
    return this.preamble.importLine(sourceType) + variables + this.header.join('')
  }
}
