import type { BabelFile, NodePath, PluginObj, PluginPass, Visitor } from '@babel/core'
import type * as t from '@babel/types'
import { parseAttributeName } from '../compiler/attribute-names.ts'
import { CompileError, formatDiagnostic, Reporter } from '../compiler/diagnostics.ts'
import { resolveOptions, type VueJSXPluginOptions } from '../compiler/options.ts'
import { Converter, type BabelApi } from './converter.ts'
import { addInferredOptions } from './infer-options.ts'
import { keepImportsUsedByJSX } from './keep-imports.ts'
import { announceClosures } from './loop-closures.ts'
import { noteOriginalBindings } from './renamed-bindings.ts'

interface State extends PluginPass {
  converter: Converter
  /** Null unless block scoping is compiled away in this pass. */
  loopMarkers: WeakSet<t.Node> | null
}

export function createPlugin(api: BabelApi, given: VueJSXPluginOptions): PluginObj<State> {
  api.assertVersion('^7.12.0 || ^8.0.0-0')
  const optionsReporter = new Reporter()
  const options = resolveOptions(given, optionsReporter)
  printWarnings(optionsReporter)

  const convertOnExit = {
    exit(path: NodePath, { converter, loopMarkers }: State): void {
      const converted = withoutFilename(() => converter.convert(path))
      if (!converted) return
      converter.replace(loopMarkers?.has(path.parent) ? path.parentPath! : path, converted)
    },
  }
  const visitor: Visitor<State> = {
    JSXElement: convertOnExit,
    JSXFragment: convertOnExit,
    JSXAttribute(path) {
      // These values spell parameters, which other plugins would compile as expressions.
      const directive = parseAttributeName(path.node).directive?.name
      if (directive === 'for' || directive === 'slot') path.skip()
    },
    Loop(path, { loopMarkers }) {
      if (loopMarkers) announceClosures(path, loopMarkers, api.types)
    },
  }

  return {
    name: 'babel-plugin-vue3-jsx',
    manipulateOptions({ filename }: { filename?: string }, parser: { plugins: unknown[] }) {
      // There `<T>value` is a cast.
      if (!/\.[cm]?ts$/.test(filename ?? '')) parser.plugins.push('jsx')
    },
    // Before any visitor: TypeScript's removes imports, and others rewrite what the optimiser reads.
    pre(file) {
      const filename = file.opts.filename ?? undefined
      const reporter = new Reporter(file.code, filename)
      this.converter = withoutFilename(() => new Converter(api, file, options, reporter))
      if (options.resolveType) withoutFilename(() => addInferredOptions(file, this.converter))
      this.loopMarkers = hasPlugin(file, /block-scoping/) ? new WeakSet() : null
      if (this.loopMarkers) this.converter.originalBindings = noteOriginalBindings(file.path)
      keepImportsUsedByJSX(file.path, this.converter.pipeline.pragma)
    },
    visitor,
    post(file) {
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

/** Babel has no channel for warnings. */
function printWarnings({ warnings }: Reporter): void {
  for (const warning of warnings) console.warn(formatDiagnostic(warning))
}

/** Babel puts the file's name before every message itself. */
function withoutFilename<Result>(run: () => Result): Result {
  try {
    return run()
  } catch (error) {
    if (!(error instanceof CompileError)) throw error
    const { diagnostic } = error
    throw new CompileError(diagnostic, formatDiagnostic({ ...diagnostic, filename: undefined }))
  }
}
