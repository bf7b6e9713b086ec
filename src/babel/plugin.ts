import type { BabelFile, NodePath, PluginObj, PluginPass, Visitor } from '@babel/core'
import type { Statement } from '@babel/types'
import { CompileError, formatDiagnostic, guardDepth, Reporter } from '../core/diagnostics.ts'
import { resolveOptions, type VueJSXPluginOptions } from '../core/options.ts'
import { requireVersion } from '../core/versions.ts'
import { isFunction, isJSX } from '../syntax/nodes.ts'
import { isOptOut } from '../syntax/opt-out.ts'
import { contains } from '../syntax/walk.ts'
import { Converter, type BabelApi } from './converter.ts'
import { forgetDefaults, regroupLists } from './directive-values.ts'
import { keepAsWritten, visitJSXUnder } from './jsx-first.ts'
import { keepImportsUsedByJSX } from './keep-imports.ts'
import { manipulateOptions, parserOverride } from './parsing.ts'
import { BabelPreamble } from './preamble.ts'
import { noteOriginalBindings } from './renamed-bindings.ts'
import { prepareScript } from './script-pass.ts'
import { audienceOf, visitInnerTrees, visitTypesUnder, type Audience } from './shortcuts.ts'
import { declareTypeFiles } from './type-files.ts'

interface State extends PluginPass {
  converter: Converter
  audience: Audience
  /** Whether the pass has one of the `OUTER_REWRITERS`. */
  convertsAhead: boolean
  /**
   * A temporary statement that names the imports which only JSX uses, as in `<p v-pin />`. Coverage
   * has Babel count references anew, just before TypeScript's transform drops the imports that have
   * none.
   */
  mentions?: Statement
}

/** Transforms that rewrite a whole loop, block, class or assignment as they enter it. */
const OUTER_REWRITERS =
  /block-scoping|(transform|proposal)-(class|private|decorators|destructuring|logical-assignment)/

/**
 * The options whose warnings have been printed. With `resolveType`, they make a plugin for each
 * file.
 */
const warnedOf = new WeakSet<VueJSXPluginOptions>()

export function createPlugin(api: BabelApi, given: VueJSXPluginOptions): PluginObj<State> {
  requireVersion('@babel/core', api.version, '7.12')
  const optionsReporter = new Reporter()
  const options = resolveOptions(given, optionsReporter)
  // Tests run on Vue's development build too.
  options.development = given.development ?? !api.env('production')
  const typeFiles = options.resolveType ? declareTypeFiles(api) : undefined
  if (!typeFiles || !warnedOf.has(given)) printWarnings(optionsReporter)
  warnedOf.add(given)

  const convert = (path: NodePath, { converter }: State): void => {
    const converted = withoutFilename(() => converter.convert(path))
    if (converted) converter.replace(path, converted)
  }
  const convertTree = {
    enter(path: NodePath, state: State): void {
      if (state.audience === 'anybody') return
      visitInnerTrees(path, (inner) => convert(inner, state))
      convert(path, state)
      if (state.audience === 'typescript') visitTypesUnder(path)
      path.skip()
    },
    // After the JSX visitors of the other plugins.
    exit: convert,
  }
  const convertAhead = (path: NodePath, { convertsAhead }: State): void => {
    if (convertsAhead && contains(path.node, isJSX)) visitJSXUnder(path)
  }
  const visitor: Visitor<State> = {
    JSXElement: convertTree,
    JSXFragment: convertTree,
    JSXExpressionContainer: (path) => keepAsWritten(path, 'expression'),
    JSXSpreadChild: (path) => keepAsWritten(path, 'expression'),
    JSXSpreadAttribute: (path) => keepAsWritten(path, 'argument'),
    ExpressionStatement(path, { mentions }) {
      if (path.node === mentions) path.remove()
    },
    VariableDeclaration(path, { convertsAhead }) {
      if (convertsAhead) forgetDefaults(path)
    },
    Class: convertAhead,
    AssignmentExpression: convertAhead,
    SwitchStatement: convertAhead,
    BlockStatement(path, state) {
      if (!isFunction(path.parent)) convertAhead(path, state)
    },
    // Even if its JSX is converted by now: the visit makes scopes for our slots, from which ES5
    // learns that `for (let i of list) all.push(<A>{i}.</A>)` closes over `i`.
    Loop(path, { convertsAhead }) {
      if (convertsAhead) visitJSXUnder(path)
    },
  }

  const parsing = { manipulateOptions, parserOverride }
  return {
    name: 'babel-plugin-vue3-jsx',
    ...parsing,
    // Before any visitor: TypeScript's removes imports, and others rewrite what the optimiser reads.
    pre(file) {
      const filename = file.opts.filename ?? undefined
      if (!file.code || /v-?for/i.test(file.code)) regroupLists(file.path.node)
      const reporter = new Reporter(file.code, filename, options.warnings)
      const preamble = new BabelPreamble(file.path, api.template, options.runtimeModule)
      this.converter = withoutFilename(() => {
        const read = guardDepth(reporter, () =>
          prepareScript(api, file, preamble, options, reporter),
        )
        typeFiles?.push(...read)
        return new Converter(api, file, preamble, options, reporter)
      })
      this.audience = audienceOf(file)
      this.convertsAhead = hasPlugin(file, OUTER_REWRITERS)
      if (hasPlugin(file, /block-scoping/)) {
        this.converter.originalBindings = noteOriginalBindings(file.path)
      }
      const kept = keepImportsUsedByJSX(file.path, this.converter.pipeline)
      if (kept.length > 0) {
        const names = api.types.arrayExpression(kept.map((name) => api.types.identifier(name)))
        file.path.node.body.push((this.mentions = api.types.expressionStatement(names)))
      }
    },
    visitor,
    post(file) {
      // Bundlers warn of a directive that they do not know.
      for (const path of file.path.get('directives')) if (isOptOut(path.node)) path.remove()
      const { reporter } = this.converter.pipeline.file
      printWarnings(reporter)
      const metadata = file.metadata as { vueJsxWarnings?: unknown[] }
      metadata.vueJsxWarnings = [
        ...(metadata.vueJsxWarnings ?? []),
        ...optionsReporter.warnings,
        ...reporter.warnings,
      ]
    },
  }
}

function hasPlugin(file: BabelFile, name: RegExp): boolean {
  return (file.opts.plugins as { key?: string }[]).some(({ key }) => name.test(key ?? ''))
}

/** Prints to the console, since Babel has no channel for warnings. */
function printWarnings({ warnings }: Reporter): void {
  for (const warning of warnings) console.warn(formatDiagnostic(warning))
}

/**
 * Runs a step, and takes the file's name out of its error. Babel puts it before every message
 * itself.
 */
function withoutFilename<Result>(run: () => Result): Result {
  try {
    return run()
  } catch (error) {
    if (!(error instanceof CompileError)) throw error
    const { diagnostic } = error
    throw new CompileError(diagnostic, formatDiagnostic({ ...diagnostic, filename: undefined }))
  }
}
