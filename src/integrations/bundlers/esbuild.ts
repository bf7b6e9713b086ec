import type { OnLoadResult, PluginBuild } from 'esbuild'
import { createEsbuildPlugin as fromUnplugin, type UnpluginMessage } from 'unplugin'
import type { Diagnostic } from '../../core/diagnostics.ts'
import { toRollupLog } from '../transform/log.ts'
import type { Options } from '../transform/options.ts'
import { createTransform } from '../transform/transform.ts'
import { createPlugin, NAME, SCRIPTS } from './plugin.ts'

/** Enough for a list of plugins, without esbuild's own typings. */
export interface EsbuildPlugin {
  name: string
  setup(build: object): void | Promise<void>
}

export function createEsbuildPlugin(given: Options = {}): EsbuildPlugin {
  const transform = createTransform(given)
  return {
    name: NAME,
    setup(build: PluginBuild) {
      const sourceMap = Boolean(build.initialOptions.sourcemap)
      const plugin = fromUnplugin(() => ({
        ...createPlugin(transform, {
          scripts: SCRIPTS,
          request: () => ({
            ssr: given.ssr ?? false,
            development: process.env.NODE_ENV !== 'production',
            sourceMap,
          }),
          warn: (context, ...details) => context.warn(toMessage(...details)),
          fail: (context, ...details) => context.error(toMessage(...details)),
        }),
        // Each file that passes this filter costs a call from Go.
        esbuild: { onLoadFilter: given.include ? SCRIPTS : /\.[jt]sx$/ },
      }))()
      return plugin.setup({
        ...build,
        onLoad: (options, load) =>
          build.onLoad(options, async (file) =>
            // An import `with { type: 'text' }` wants the file as it is.
            file.with?.type ? undefined : withLineTexts(await load(file)),
          ),
      })
    },
  }
}

/** esbuild draws its own frame, from the text of the line and a column in bytes. */
function toMessage(diagnostic: Diagnostic, id: string, source: string): UnpluginMessage {
  const { message, loc } = toRollupLog(diagnostic, id)
  if (!loc) return { message }
  const lineText = source.split(/\r\n|[\n\r\u2028\u2029]/)[loc.line - 1] ?? ''
  const column = Buffer.byteLength(lineText.slice(0, loc.column))
  return { message, loc: { ...loc, column }, meta: lineText }
}

/** unplugin passes on no line's text, but it does pass `meta`, as `detail`. */
function withLineTexts(result: OnLoadResult | null | undefined): OnLoadResult | null | undefined {
  for (const { location, detail } of [...(result?.errors ?? []), ...(result?.warnings ?? [])]) {
    if (location) location.lineText = String(detail)
  }
  return result
}
