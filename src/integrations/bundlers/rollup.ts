import type { InputOptions } from 'rolldown'
import type { Plugin } from 'rollup'
import { CompileError, formatDiagnostic } from '../../core/diagnostics.ts'
import { requireVersion } from '../../core/versions.ts'
import { SCOPED_SHEET } from '../../syntax/scoped-imports.ts'
import { toRollupLog } from '../transform/log.ts'
import { isDevelopment } from '../transform/mode.ts'
import type { Options } from '../transform/options.ts'
import { createTransform } from '../transform/transform.ts'
import {
  createModuleCompiler,
  NAME,
  refuseResolveType,
  SCRIPT_LANGUAGE,
  SCRIPTS,
  unscopedSheet,
} from './plugin.ts'

/** The plugin's type: enough for a list of plugins, without the bundler's own typings. */
export interface RollupPlugin {
  name: string
}

/** The files that may be scripts. An earlier plugin may have made JSX of Markdown. */
const SCRIPTS_AND_MARKDOWN = new RegExp(`${SCRIPTS.source}|\\.mdx?$`)

export function createRolldownPlugin(given: Options = {}): RollupPlugin {
  const modules = createModuleCompiler(createTransform(given), SCRIPTS_AND_MARKDOWN)
  let define: Record<string, string> | undefined
  const plugin: Plugin = {
    name: NAME,
    // Rolldown does not show it to `buildStart`.
    options: (options) => void (define = (options as InputOptions).transform?.define),
    resolveId: {
      order: 'pre',
      filter: { id: SCOPED_SHEET },
      handler(request, importer) {
        if (SCOPED_SHEET.test(request)) this.error(unscopedSheet(importer).message)
      },
    },
    transform: {
      filter: { id: [modules.files, SCRIPT_LANGUAGE] },
      handler(source, id) {
        if (!modules.takes(id)) return
        try {
          const { code, map, warnings } = modules.compile(source, id, {
            ssr: given.ssr ?? false,
            development: isDevelopment(define),
            sourceMap: true,
            onTypeFile: (file) => this.addWatchFile(file),
          })
          // Rolldown prints nothing of a warning but its message.
          for (const warning of warnings) {
            const { pluginCode, loc } = toRollupLog(warning, id)
            this.warn({ message: formatDiagnostic(warning), id, pluginCode, loc })
          }
          return { code, map }
        } catch (error) {
          if (!(error instanceof CompileError)) throw error
          this.error(toRollupLog(error.diagnostic, id))
        }
      },
    },
  }
  return plugin
}

export function createRollupPlugin(given: Options = {}): RollupPlugin {
  const plugin: Plugin = {
    ...createRolldownPlugin(given),
    buildStart({ plugins }) {
      // The first to take an object as a hook.
      requireVersion('Rollup', this.meta.rollupVersion, '2.78')
      // It compiles in `load`, wherever it is listed.
      const readsTypes = given.resolveType || given.scriptSetup
      if (!readsTypes || !plugins.some(({ name }) => name === 'typescript')) return
      refuseResolveType(
        '@rollup/plugin-typescript',
        'Rollup another plugin for types, such as rollup-plugin-esbuild',
      )
    },
  }
  return plugin
}
