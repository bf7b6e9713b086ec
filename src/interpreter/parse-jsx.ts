import type { Node } from '@babel/types'
import * as vue from 'vue'
import { checkFile } from '../checks/check-file.ts'
import { formatDiagnostic, guardDepth, Reporter, type Span } from '../core/diagnostics.ts'
import type { Expr } from '../core/ir.ts'
import { resolveOptions, type VueJSXPluginOptions } from '../core/options.ts'
import { binary, call, literal, member, name, source } from '../core/output.ts'
import { requireVersion } from '../core/versions.ts'
import { forEachChild } from '../syntax/walk.ts'
import { parseOneExpression } from '../text/parse.ts'
import { checkSource, withoutBOM } from '../text/input.ts'
import { SourceFile } from '../text/source-file.ts'
import { createLookup, type Lookup } from './lookup.ts'

export interface ParseOptions extends Omit<
  VueJSXPluginOptions,
  'resolveType' | 'scriptSetup' | 'runtime' | 'ssr'
> {
  /** Names the source in errors. */
  filename?: string
}

export type RenderJSX = (scope?: object) => vue.VNode

/**
 * Compiles one JSX expression to a function of its scope.
 * The source is run as code, so it must be trusted. The scope's values are only ever data.
 */
export function parseJSX(text: string, given: ParseOptions = {}): RenderJSX {
  requireVersion('Vue', vue.version, '3.5')
  checkSource(text, new Reporter())
  const jsx = withoutBOM(text)
  const reporter = new Reporter(jsx, given.filename)
  const options = resolveOptions(given, reporter, {
    filename: ['a name', (value) => typeof value === 'string'],
  })
  // The code is evaluated with `vue` as its only module.
  options.runtimeModule = null
  options.ssr = false
  options.scriptSetup = options.resolveType = false
  const spans: Span[] = []
  const code = guardDepth(reporter, () =>
    printFunction(
      new SourceFile(jsx, parseOneExpression(jsx, reporter), options, reporter, 'references'),
      spans,
    ),
  )
  for (const warning of reporter.warnings) console.warn(formatDiagnostic(warning))
  const evaluate = new Function('require', code)(() => vue) as (
    this: object,
    lookup: Lookup,
  ) => vue.VNode
  return (values) => {
    const scope = values ?? {}
    return evaluate.call(scope, createLookup(scope, spans, reporter))
  }
}

/** The body of a function that returns the expression as a function of a `Lookup`. */
function printFunction(sourceFile: SourceFile, spans: Span[]): string {
  const { file, pragma } = sourceFile.pipeline
  checkFile(sourceFile.analysis, file.options, file.reporter)
  const lookup = name(file.uniqueName('lookup'))
  const ask = (question: keyof Lookup, ...args: Expr[]): Expr =>
    call(member(lookup, question), args)
  const spanOf = (at: Node): Expr => literal(spans.push(at) - 1)
  const variable = (id: string, at: Node): Expr =>
    member(ask('holder', literal(id), spanOf(at)), id)
  file.lateLookup = {
    variable,
    tag: (tag, builtIn, at) => ask('tag', literal(tag), spanOf(at), builtIn ?? literal(undefined)),
    directive: (id, registered, at) =>
      ask('directive', literal(id), literal(registered), spanOf(at)),
  }

  const constructors: Node[] = []
  const isUnderNew = ({ start }: Node): boolean =>
    constructors.some((callee) => callee.start === start)
  const redirect = (node: Node, parent: Node | null): void => {
    const isFree = node.type === 'Identifier' && sourceFile.analysis.resolved.get(node) === null
    if (isFree && node.name !== 'undefined' && node.name !== 'arguments') {
      const isTypeOf = parent?.type === 'UnaryExpression' && parent.operator === 'typeof'
      const read = isTypeOf ? ask('optional', literal(node.name)) : variable(node.name, node)
      // `new a(b).c()` would construct `a`.
      file.substitutions.set(node, isUnderNew(node) ? binary(',', literal(0), read) : read)
    }
    if (node.type === 'NewExpression') constructors.push(node.callee)
    forEachChild(node, (child) => redirect(child, node))
  }
  redirect(sourceFile.top, null)

  const printer = sourceFile.createPrinter(false)
  const { writer } = printer
  writer.write(`return function (${lookup.name}) { `)
  const factory = pragma?.split('.')[0]
  if (factory && factory !== 'this') {
    writer.write(`var ${factory} = `)
    printer.print(variable(factory, sourceFile.top))
    writer.write('; ')
  }
  writer.write('return (')
  printer.print(source(sourceFile.top))
  writer.writeLines(`\n) };${sourceFile.preamble.helpers()}`)
  return `"use strict"; ${sourceFile.openingLine('script')}${writer.finish().code}`
}
