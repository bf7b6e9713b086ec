import { readFileSync } from 'node:fs'
import { relative } from 'node:path'
import type { DevEnvironment, FSWatcher, Plugin, UserConfig } from 'vite'
import { CompileError, formatDiagnostic } from '../../core/diagnostics.ts'
import { copyFile } from '../../text/compile.ts'
import { markPure, registerInSSR } from '../transform/components.ts'
import { normalizePath } from '../transform/file-pattern.ts'
import { toRollupLog } from '../transform/log.ts'
import { isSFCScript, isStyleSheet, withoutQuery } from '../transform/module-ids.ts'
import { createTransform, type Request } from '../transform/transform.ts'
import {
  chain,
  isTypeScript,
  runUserPlugins,
  stripTypes,
  type Transformed,
} from './babel-passes.ts'
import {
  needsBuiltInTransform,
  runBuiltInTransform,
  skipBuiltInTransform,
} from './built-in-transform.ts'
import { dependencyOptions, prebundleVue } from './prebundling.ts'
import { targetOf, type Target } from './environment.ts'
import { targetForModule, withPageScripts } from './page-meta.ts'
import { isPlainFile } from './plain-files.ts'
import { isJSXModule, keepOnlyJSX } from '../hot/jsx-module.ts'
import { HotServer } from '../hot/server.ts'
import { HOT_RUNTIME_ID } from '../hot/swappables.ts'
import { addHotReload } from '../hot/transform.ts'
import type { Version } from '../hot/versions.ts'
import { ownPath } from '../own-package.ts'
import { VITE_RULES, type Options } from './options.ts'
import { requireEnvironments } from './running-vite.ts'
import { SCOPED_SHEETS, transformSheet } from './scoped-sheets.ts'
import {
  SHARED_RUNTIME,
  SHARED_RUNTIME_ID,
  sharedRuntime,
  sharesRuntime,
} from './shared-runtime.ts'
import { compileInWorkers } from './workers.ts'

const FEATURE_FLAGS = {
  __VUE_OPTIONS_API__: true,
  __VUE_PROD_DEVTOOLS__: false,
  __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: false,
}

export function createVitePlugin(given: Options = {}): Plugin {
  const transform = createTransform(given, VITE_RULES)
  const { files, defineComponentName, optionWarnings, compile } = transform
  const { babelPlugins = [], tsPluginOptions } = given
  const stripsTypes = (given.tsTransform ?? (tsPluginOptions ? 'babel' : 'built-in')) === 'babel'
  /** For each file that `resolveType` read, the modules that it read it for. */
  const typeUsers = new Map<string, Set<string>>()
  /** Each dev server's watcher, by its config. It is to watch the tsconfig files that get read. */
  const watchers = new WeakMap<object, FSWatcher>()
  const hotServers = new WeakMap<object, HotServer>()

  function hotServerOf(environment: DevEnvironment): HotServer {
    if (!hotServers.has(environment)) hotServers.set(environment, new HotServer(environment))
    return hotServers.get(environment)!
  }

  function settingsFor(
    id: string,
    path: string,
    target: Target,
    last: Version | undefined,
    onVersion: (version: Version) => unknown,
  ): Request {
    const { root, isServer, isHot, development, sourceMap } = target
    const moduleId = normalizePath(relative(root, path))
    const isSFC = isSFCScript(id)
    const filename = isSFC ? id : path
    return {
      filename,
      sourceType: 'module',
      sourceMap,
      development,
      scopesStyles: true,
      isEdit: !!last,
      depth: isHot ? 'references' : isServer ? 'calls' : 'jsx',
      ssr: isServer && (given.ssr ?? target.rendersHtml),
      extend(sourceFile, definitions) {
        if (isHot && isJSXModule(id)) return keepOnlyJSX(sourceFile, filename, last)
        // A client may be running a version that has accepted its next update.
        if (isHot && (last || sourceFile.analysis.roots.size + definitions.length > 0)) {
          return onVersion(addHotReload(sourceFile, definitions, { id, path, isSFC }, last))
        }
        if (isServer && !isSFC) registerInSSR(sourceFile, definitions, moduleId)
        markPure(sourceFile, definitions)
      },
    }
  }

  const plugin: Plugin = {
    name: 'vue3-jsx',

    // Both hooks come last, to see what other plugins have added.
    config: {
      order: 'post',
      handler(config): UserConfig {
        return {
          ...skipBuiltInTransform(files, config, usesRolldown(this)),
          ...compileInWorkers(plugin),
          define: Object.fromEntries(
            Object.entries(FEATURE_FLAGS).filter(([flag]) => !(flag in (config.define ?? {}))),
          ),
        }
      },
    },

    configEnvironment: {
      order: 'post',
      handler(_, { optimizeDeps }) {
        return { optimizeDeps: dependencyOptions(optimizeDeps, transform, usesRolldown(this)) }
      },
    },

    configureServer({ config, watcher }) {
      watchers.set(config, watcher)
    },

    async configResolved(resolved) {
      for (const warning of optionWarnings) {
        resolved.logger.warn(formatDiagnostic(warning))
      }
      await requireEnvironments(resolved)
      prebundleVue(resolved)
    },

    resolveId: {
      filter: { id: new RegExp(`^(${HOT_RUNTIME_ID}|${SHARED_RUNTIME}|vue)$`) },
      handler(id, importer) {
        if (id === SHARED_RUNTIME) return SHARED_RUNTIME_ID
        if (id === HOT_RUNTIME_ID) return id
        if (id !== 'vue' || importer !== HOT_RUNTIME_ID) return null
        // Vite has looked from the root, and that of a monorepo may have none.
        return this.resolve(id, hotServers.get(this.environment)?.firstModule)
      },
    },

    load: {
      filter: { id: new RegExp(`${HOT_RUNTIME_ID}|${SHARED_RUNTIME}`) },
      handler(id) {
        if (id === HOT_RUNTIME_ID) return readFileSync(ownPath('dist/vite-client.mjs'), 'utf8')
        return id === SHARED_RUNTIME_ID ? sharedRuntime() : null
      },
    },

    transform: {
      filter: { id: [files, SCOPED_SHEETS] },
      async handler(source, id, { ssr = false }: { ssr?: boolean } = {}) {
        if (SCOPED_SHEETS.test(id)) return transformSheet(this, source, id)
        const path = withoutQuery(id)
        if (!files.test(id) || !isScript(source, id, path)) return
        const environment = (this as typeof this | undefined)?.environment
        const target = targetForModule(targetOf(environment, ssr), id)
        const config = environment?.getTopLevelConfig()
        const hot = target.isHot ? hotServerOf(environment as DevEnvironment) : undefined
        if (hot && environment?.config.isBundled) hot.bundle = this
        let version: Version | undefined
        const last = hot?.versionOf(id)
        const settings = settingsFor(id, path, target, last, (found) => (version = found))
        settings.onTypeFile = (file) => {
          this.addWatchFile(file)
          typeUsers.set(file, (typeUsers.get(file) ?? new Set<string>()).add(id))
        }
        try {
          const prepared =
            babelPlugins.length > 0 ? await runUserPlugins(source, id, babelPlugins) : null
          const shares = !given.runtime && environment && (await sharesRuntime(this, id))
          if (shares) settings.sharedRuntime = SHARED_RUNTIME
          const code = prepared?.code ?? source
          const endsInVite = config && needsBuiltInTransform(id, path)
          // Only where Vite's own transform is the next to parse it, and so finds its syntax errors.
          const skipsParse =
            endsInVite &&
            !stripsTypes &&
            !last &&
            !isJSXModule(id) &&
            isPlainFile(code, defineComponentName)
          const { warnings, ...compiled } = skipsParse
            ? copyFile(code, settings)
            : compile(code, settings)
          hot?.noteVersion(id, version)
          for (const warning of warnings) {
            const log = toRollupLog(warning, id)
            // A build prints nothing of a warning but its message.
            this.warn(
              config?.command === 'build' ? { ...log, message: formatDiagnostic(warning) } : log,
            )
          }
          let result: Transformed = prepared ? chain(prepared, compiled) : compiled
          if (stripsTypes && isTypeScript(id)) {
            result = chain(result, await stripTypes(result.code, id, tsPluginOptions ?? {}))
          }
          if (!endsInVite) return result
          result = await runBuiltInTransform(this, result, id, config, watchers.get(config)).catch(
            (error: unknown) => {
              // Our own error has advice, as for a tag that was never closed.
              if (skipsParse) compile(code, settings)
              throw error
            },
          )
          return { ...result, moduleType: 'js' }
        } catch (error) {
          hot?.noteFailure(id)
          if (!(error instanceof CompileError)) throw error
          this.error(toRollupLog(error.diagnostic, id))
        }
      },
    },

    // After @vitejs/plugin-vue has said which parts of a single-file component have changed.
    hotUpdate: {
      order: 'post',
      handler(update) {
        const { moduleGraph } = this.environment
        // They import it, by `addWatchFile`. Vite would keep their compiled code.
        for (const id of typeUsers.get(update.file) ?? []) {
          const user = moduleGraph.getModuleById(id)
          if (user) moduleGraph.invalidateModule(user)
        }
        const modules = withPageScripts(update.modules, moduleGraph)
        return hotServers.get(this.environment)?.update({ ...update, modules })
      },
    },
  }
  return plugin
}

/** Whether Vite runs on Rolldown. Vite 6 gives the config hooks no context. */
function usesRolldown(context: { meta?: object } | undefined): boolean {
  return 'rolldownVersion' in (context?.meta ?? {})
}

/**
 * Whether a module is a script by now. A wide `include` also matches other files, and those that a
 * later plugin makes scripts.
 */
function isScript(source: string, id: string, path: string): boolean {
  if (isStyleSheet(id) || path.endsWith('.json')) return false
  const isMarkup = /\.(vue|html)$/.test(path) && !/[?&]type=script/.test(id)
  // Under `include: /\.vue$/`, the main request is a script once @vitejs/plugin-vue has had it.
  return (
    !isMarkup || (!id.includes('?') && /^export default /m.test(source) && !/^\s*</.test(source))
  )
}
