import { relative } from 'node:path'
import {
  createFilter,
  normalizePath,
  type Plugin,
  type ResolvedConfig,
  type UserConfig,
} from 'vite'
import {
  CompileError,
  formatDiagnostic,
  Reporter,
  type Diagnostic,
} from '../compiler/diagnostics.ts'
import { resolveOptions } from '../compiler/options.ts'
import { compileFile, type FileSettings } from '../text/compile.ts'
import {
  chain,
  isTypeScript,
  runUserPlugins,
  stripTypes,
  type Transformed,
} from './babel-passes.ts'
import { findDefinitions, markPure, registerInSSR } from './components.ts'
import { createHotModule } from './hot/runtime.ts'
import { addHotReload, HOT_RUNTIME_ID } from './hot/transform.ts'
import { VITE_RULES, type Options } from './options.ts'

const FEATURE_FLAGS = {
  __VUE_OPTIONS_API__: true,
  __VUE_PROD_DEVTOOLS__: false,
  __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: false,
}

export function createVitePlugin(given: Options = {}): Plugin {
  const optionsReporter = new Reporter()
  const options = resolveOptions(given, optionsReporter, VITE_RULES)
  const { babelPlugins = [], defineComponentName = ['defineComponent'], tsPluginOptions } = given
  const stripsTypes = (given.tsTransform ?? (tsPluginOptions ? 'babel' : 'built-in')) === 'babel'
  const isIncluded = createFilter(given.include ?? /\.[jt]sx$/)
  const isAllowed = createFilter(null, given.exclude)
  /** For each file that `resolveType` read, the modules that it read it for. */
  const typeUsers = new Map<string, Set<string>>()
  let config:
    Pick<ResolvedConfig, 'root' | 'command' | 'build' | 'server' | 'isProduction'> | undefined

  function hasHotReload(): boolean {
    if (config?.command !== 'serve' || config.isProduction || config.server.hmr === false) {
      return false
    }
    return !(process.env.VITEST && 'test' in config)
  }

  function settingsFor(id: string, path: string, ssr: boolean): FileSettings {
    const moduleId = normalizePath(relative(config?.root ?? '', path))
    const isSFC = /[?&]vue&/.test(id)
    const isHot = hasHotReload() && !ssr
    return {
      filename: isSFC ? id : path,
      sourceType: 'module',
      sourceMap: config?.command !== 'build' || Boolean(config.build.sourcemap),
      depth: isHot ? 'references' : ssr ? 'calls' : 'jsx',
      extend(unit) {
        const definitions = findDefinitions(unit, defineComponentName)
        if (isHot) return addHotReload(unit, definitions, moduleId, isSFC)
        if (ssr && !isSFC) registerInSSR(unit, definitions, moduleId)
        markPure(unit, definitions)
      },
    }
  }

  return {
    name: 'vue3-jsx',
    // Vite's own transform would compile the JSX for React.
    enforce: 'pre',

    config({ define = {} }): UserConfig {
      // Vite 6 gives this hook no context.
      const usesRolldown =
        'rolldownVersion' in ((this as { meta?: object } | undefined)?.meta ?? {})
      const scanner = usesRolldown
        ? { rolldownOptions: { transform: { jsx: 'preserve' as const } } }
        : { esbuildOptions: { jsx: 'preserve' as const } }
      return {
        define: Object.fromEntries(
          Object.entries(FEATURE_FLAGS).filter(([flag]) => !(flag in define)),
        ),
        // Compiled JSX imports vue even where the source does not.
        optimizeDeps: { ...scanner, include: ['vue'] },
      }
    },

    configResolved(resolved) {
      config = resolved
      for (const warning of optionsReporter.warnings) {
        resolved.logger.warn(formatDiagnostic(warning))
      }
    },

    resolveId: {
      filter: { id: new RegExp(`^${HOT_RUNTIME_ID}$`) },
      handler: (id) => (id === HOT_RUNTIME_ID ? id : undefined),
    },

    load: {
      filter: { id: new RegExp(`^${HOT_RUNTIME_ID}$`) },
      handler: (id) =>
        id === HOT_RUNTIME_ID ? `export default ${String(createHotModule)}` : undefined,
    },

    transform: {
      filter: given.include ? undefined : { id: /\.[jt]sx(\?|$)/ },
      async handler(source, id, { ssr = false }: { ssr?: boolean } = {}) {
        const path = id.replace(/\?.*/, '')
        if (!(isIncluded(id) || isIncluded(path)) || !isAllowed(id) || !isAllowed(path)) return
        // The main request of a single-file component is not a script yet.
        if (path.endsWith('.vue') && !/[?&]type=script/.test(id)) return
        const settings = settingsFor(id, path, ssr)
        settings.onTypeFile = (file) => {
          this.addWatchFile(file)
          typeUsers.set(file, (typeUsers.get(file) ?? new Set<string>()).add(id))
        }
        try {
          const prepared =
            babelPlugins.length > 0 ? await runUserPlugins(source, id, babelPlugins) : null
          // A hot update patches the output of two versions of the code against each other. The
          // server's HTML must then be unoptimised too, to hydrate.
          const current = hasHotReload() ? { ...options, optimize: false } : options
          const { warnings, ...compiled } = compileFile(prepared?.code ?? source, settings, current)
          for (const warning of warnings) this.warn(toViteLog(warning, id, path))
          const result: Transformed = prepared ? chain(prepared, compiled) : compiled
          if (!stripsTypes || !isTypeScript(id)) return result
          return chain(result, await stripTypes(result.code, id, tsPluginOptions ?? {}))
        } catch (error) {
          if (!(error instanceof CompileError)) throw error
          this.error(toViteLog(error.diagnostic, id, path))
        }
      },
    },

    hotUpdate({ file, modules, timestamp }) {
      const { moduleGraph } = this.environment
      const users = [...(typeUsers.get(file) ?? [])].flatMap(
        (id) => moduleGraph.getModuleById(id) ?? [],
      )
      if (users.length === 0) return
      // Vite would keep their compiled code, as it does when any other import changes.
      for (const user of users) moduleGraph.invalidateModule(user, new Set(), timestamp, true)
      return [...new Set([...modules, ...users])]
    },
  }
}

interface ViteLog {
  message: string
  id: string
  pluginCode: string
  loc?: { file: string; line: number; column: number }
  frame?: string
}

function toViteLog(
  { code, message, line, column = 0, frame }: Diagnostic,
  id: string,
  file: string,
): ViteLog {
  const loc = line === undefined ? undefined : { file, line, column }
  return { message: `[${code}] ${message}`, id, pluginCode: code, loc, frame }
}
