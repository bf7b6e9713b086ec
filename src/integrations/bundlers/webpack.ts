import { createRequire } from 'node:module'
import { join } from 'node:path'
import { createUnplugin, type UnpluginOptions } from 'unplugin'
import type { Compiler, LoaderContext } from 'webpack'
import { CompileError, formatDiagnostic } from '../../core/diagnostics.ts'
import { withImportsDescribed } from '../hot/webpack-imports.ts'
import { addWebpackHotReload } from '../hot/webpack-transform.ts'
import { normalizePath } from '../transform/file-pattern.ts'
import { isSFCScript, withoutQuery } from '../transform/module-ids.ts'
import type { Options } from '../transform/options.ts'
import { createTransform, type Transform } from '../transform/transform.ts'
import { createPlugin, NAME, SCRIPTS, type Context } from './plugin.ts'
import { fingerprintOf, noteInRspackCache } from './webpack-cache.ts'
import { placeOurRule, usesThreads } from './webpack-rules.ts'

/** Enough for a list of plugins, without the typings of webpack or Rspack. */
export interface WebpackPlugin {
  apply(compiler: object): void
}

const DIST = join(
  createRequire(import.meta.url).resolve('babel-plugin-vue3-jsx/package.json'),
  '../dist/',
)
// Modules import these by their paths, since a linked package may not find them by name.
const RUNTIME = join(DIST, 'runtime.mjs')
const HOT_RUNTIME = join(DIST, 'webpack-page.mjs')
const PROJECT_SCRIPTS = /^(?!.*node_modules).*\.[cm]?[jt]sx?(\?|$)/

export const createWebpackPlugin = (options: Options = {}): WebpackPlugin =>
  createWebpackLike('webpack', options)
export const createRspackPlugin = (options: Options = {}): WebpackPlugin =>
  createWebpackLike('rspack', options)

function createWebpackLike(framework: 'webpack' | 'rspack', given: Options): WebpackPlugin {
  const transform = createTransform(given)
  const fingerprint = fingerprintOf(given)
  return {
    // Rspack has the same interface, as far as it is used here.
    apply(compiler: Compiler) {
      const unplugin = createUnplugin<void, false>(() => ({
        ...pluginFor(compiler, transform, given),
        name: `${NAME}-${fingerprint}`,
      }))
      ;(unplugin[framework]() as WebpackPlugin).apply(compiler)
      placeOurRule(compiler, Boolean(given.resolveType))
      if (framework === 'rspack') noteInRspackCache(compiler, fingerprint)
      // They must get the application's Vue, wherever this package is installed.
      const folders = createRequire(join(compiler.context, 'package.json')).resolve.paths('vue')
      compiler.options.module.rules.push({
        include: [RUNTIME, HOT_RUNTIME],
        resolve: { modules: [...(folders ?? []), '...'] },
      })
    },
  }
}

function pluginFor(compiler: Compiler, transform: Transform, given: Options): UnpluginOptions {
  const { options } = compiler
  // webpack fills in its defaults after it has applied the plugins, so these are read late.
  const isServer = () => Boolean(options.externalsPresets.node && !options.externalsPresets.web)
  const isHot = ({ hot, mode }: LoaderContext<unknown>) =>
    hot && mode !== 'production' && !isServer()
  const seesImporters =
    options.mode === 'development' && !usesThreads(options.module.rules, ['a.js', 'a.ts'])

  return createPlugin(transform, {
    scripts: SCRIPTS,
    isAsset: (context) => loaderOf(context)._module?.type.startsWith('asset') ?? false,
    others: seesImporters
      ? {
          files: PROJECT_SCRIPTS,
          transform: (context, source, id) =>
            isHot(loaderOf(context)) && !id.startsWith(normalizePath(DIST))
              ? withImportsDescribed(source, id)
              : undefined,
        }
      : undefined,
    request(context, id) {
      const loader = loaderOf(context)
      // Relative, or a function for `externals` might leave a path of this machine in the bundle.
      const requestFor = (file: string) => loader.utils.contextify(loader.context, file)
      const request = {
        sourceMap: Boolean(loader.sourceMap),
        development: loader.mode !== 'production',
        ssr: isServer() && Boolean(given.ssr),
      }
      if (!isHot(loader) || id.startsWith(normalizePath(DIST))) {
        // A library's files are often used one by one.
        return options.output.library ? request : { ...request, sharedRuntime: requestFor(RUNTIME) }
      }
      // Inlined, since an edit that added an import could change the chunks, and so reload the page.
      const file = { id, path: withoutQuery(id), isSFC: isSFCScript(id) }
      return {
        ...request,
        depth: 'references',
        extend: (unit, definitions) =>
          addWebpackHotReload(unit, definitions, file, requestFor(HOT_RUNTIME)),
      }
    },
    warn: (context, warning) =>
      loaderOf(context).emitWarning(withoutStack(new Error(formatDiagnostic(warning)))),
    fail(_, error) {
      throw withoutStack(new CompileError(error))
    },
  })
}

function loaderOf(context: Context): LoaderContext<unknown> {
  const native = context.getNativeBuildContext?.() as { loaderContext?: unknown }
  return native.loaderContext as LoaderContext<unknown>
}

function withoutStack(error: Error): Error {
  return Object.assign(error, { hideStack: true, stack: '' })
}
