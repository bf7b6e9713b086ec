import { createUnplugin, type UnpluginOptions } from 'unplugin'
import { formatDiagnostic } from '../../core/diagnostics.ts'
import { toRollupLog } from '../transform/log.ts'
import type { Options } from '../transform/options.ts'
import { createTransform } from '../transform/transform.ts'
import { createPlugin, refuseResolveType, SCRIPTS } from './plugin.ts'

/** Enough for a list of plugins, without the bundler's own typings. */
export interface RollupPlugin {
  name: string
}

function createRollupLike(given: Options): UnpluginOptions {
  const plugin = createPlugin(createTransform(given), {
    // An earlier plugin may have made JSX of Markdown.
    scripts: new RegExp(`${SCRIPTS.source}|\\.mdx?$`),
    request: () => ({
      ssr: given.ssr ?? false,
      development: process.env.NODE_ENV !== 'production',
      sourceMap: true,
    }),
    // Rolldown prints nothing of a warning but its message.
    warn(context, warning, id) {
      const { pluginCode, loc } = toRollupLog(warning, id)
      context.warn({ message: formatDiagnostic(warning), id, pluginCode, loc })
    },
    fail: (context, error, id) => context.error(toRollupLog(error, id)),
  })
  return {
    ...plugin,
    rollup: {
      buildStart({ plugins }) {
        // It compiles in `load`, wherever it is listed.
        if (!given.resolveType || !plugins.some(({ name }) => name === 'typescript')) return
        refuseResolveType(
          '@rollup/plugin-typescript',
          'Rollup another plugin for types, such as rollup-plugin-esbuild',
        )
      },
    },
  }
}

const { rollup, rolldown } = createUnplugin<Options, false>(createRollupLike)

export const createRollupPlugin = (options: Options = {}): RollupPlugin => rollup(options)
export const createRolldownPlugin = (options: Options = {}): RollupPlugin => rolldown(options)
