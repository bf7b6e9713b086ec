import { readFile } from 'node:fs/promises'
import type { BuildOptions, OnLoadResult, PartialMessage, PluginBuild } from 'esbuild'
import { CompileError, type Diagnostic } from '../../core/diagnostics.ts'
import { SCOPED_SHEET } from '../../syntax/scoped-imports.ts'
import { toRollupLog } from '../transform/log.ts'
import { isDevelopment } from '../transform/mode.ts'
import { JSX_FILES } from '../transform/module-ids.ts'
import type { Options } from '../transform/options.ts'
import { createTransform } from '../transform/transform.ts'
import { isBun, setUpBun, type BunBuild } from './bun.ts'
import { toLoaded } from './loaded.ts'
import {
  createModuleCompiler,
  NAME,
  SCRIPTS,
  unscopedSheet,
  type ModuleCompiler,
} from './plugin.ts'

/** The plugin's type: enough for a list of plugins, without esbuild's own typings. */
export interface EsbuildPlugin {
  name: string
  setup(build: object): void | Promise<void>
}

export function createEsbuildPlugin(given: Options = {}): EsbuildPlugin {
  const modules = createModuleCompiler(createTransform(given))
  return {
    name: NAME,
    setup: (build: PluginBuild | BunBuild) =>
      isBun(build) ? setUpBun(build, modules, given) : setUpEsbuild(build, modules, given),
  }
}

function setUpEsbuild(build: PluginBuild, modules: ModuleCompiler, given: Options): void {
  const options = build.initialOptions
  build.onResolve({ filter: SCOPED_SHEET }, () => ({
    errors: [{ text: unscopedSheet(undefined).message }],
  }))
  // Each file that passes this filter costs a call from Go.
  const filter = given.include ? SCRIPTS : JSX_FILES
  build.onLoad({ filter, namespace: 'file' }, async (file): Promise<OnLoadResult | undefined> => {
    const id = file.path + (file.suffix ?? '')
    // An import `with { type: 'text' }` wants the file as it is.
    if (file.with?.type || !modules.takes(id)) return
    const source = await readFile(file.path, 'utf8')
    const watchFiles: string[] = []
    try {
      const result = modules.compile(source, id, {
        ssr: given.ssr ?? false,
        development: isDevelopment(options.define, ownMode(options)),
        sourceMap: Boolean(options.sourcemap),
        onTypeFile: (path) => watchFiles.push(path),
      })
      const warnings = result.warnings.map((warning) => toMessage(warning, id, source))
      return { ...toLoaded(result, file.path), warnings, watchFiles }
    } catch (error) {
      if (!(error instanceof CompileError)) throw error
      return { errors: [toMessage(error.diagnostic, id, source)], watchFiles }
    }
  })
}

/**
 * Whether esbuild builds for development. For a browser, esbuild defines `NODE_ENV` itself: as
 * development, unless it minifies in full.
 */
function ownMode(options: BuildOptions): boolean | undefined {
  const { platform = 'browser', minify, minifyIdentifiers, minifySyntax } = options
  if (platform !== 'browser') return undefined
  return !(minify || (minifyIdentifiers && minifySyntax && options.minifyWhitespace))
}

/**
 * A diagnostic for esbuild, which draws its own frame from the text of the line and a column in
 * bytes.
 */
function toMessage(diagnostic: Diagnostic, id: string, source: string): PartialMessage {
  const { message: text, loc } = toRollupLog(diagnostic, id)
  if (!loc) return { text }
  const lineText = source.split(/\r\n|[\n\r\u2028\u2029]/)[loc.line - 1] ?? ''
  const column = Buffer.byteLength(lineText.slice(0, loc.column))
  return { text, location: { ...loc, column, lineText } }
}
