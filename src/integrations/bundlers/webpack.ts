import { createRequire } from 'node:module'
import { join } from 'node:path'
import type { Compiler } from 'webpack'
import { Reporter } from '../../core/diagnostics.ts'
import { requireVersion } from '../../core/versions.ts'
import { SCOPED_QUERY } from '../scoped-styles/requests.ts'
import { STYLE_SHEETS } from '../transform/module-ids.ts'
import type { Options } from '../transform/options.ts'
import { createTransform } from '../transform/transform.ts'
import { createModuleCompiler, NAME } from './plugin.ts'
import { fingerprintOf, noteInRspackCache } from './webpack-cache.ts'
import type { LoaderOptions } from './webpack-loader.ts'
import { createLoaderWork, DIST, HOT_RUNTIME, RUNTIME } from './webpack-module.ts'
import { placeOurRule } from './webpack-rules.ts'

/** The plugin's type: enough for a list of plugins, without the typings of webpack or Rspack. */
export interface WebpackPlugin {
  apply(compiler: object): void
}

const LOADER = join(DIST, 'webpack-loader.cjs')
const SHEET_LOADER = join(DIST, 'scoped-loader.cjs')

/**
 * The error under thread-loader, which runs each later loader in a worker with a copy of its
 * options as JSON.
 */
const UNDER_THREADS = new Reporter().error(
  'UNSUPPORTED_SETUP',
  null,
  'babel-plugin-vue3-jsx cannot run under thread-loader.',
  'Remove it from the rules for this file (in Vue CLI: `parallel: false`), or use the Babel plugin.',
).message

export const createWebpackPlugin = (options: Options = {}): WebpackPlugin =>
  createWebpackLike('webpack', options)
export const createRspackPlugin = (options: Options = {}): WebpackPlugin =>
  createWebpackLike('rspack', options)

function createWebpackLike(framework: 'webpack' | 'rspack', given: Options): WebpackPlugin {
  const transform = createTransform(given)
  return {
    // Rspack has the same interface, as far as it is used here.
    apply(compiler: Compiler) {
      // The first whose loaders have `utils`. Rspack names a version that it is like.
      const advice = 'Upgrade webpack, or use the Babel plugin with babel-loader.'
      requireVersion('webpack', compiler.webpack?.version, '5.27', advice)

      // For each compiler, so that each reports the warnings about the options.
      const modules = createModuleCompiler(transform)
      const run = createLoaderWork(modules, given)
      const compiling: LoaderOptions = { run, refusal: UNDER_THREADS }
      const noting: LoaderOptions = { run }
      let known: string | undefined
      const fingerprint = () => (known ??= fingerprintOf(compiler, given))
      const ourLoader = (task: string, options: LoaderOptions) => [
        { loader: LOADER, options, ident: `${NAME}-${task}-${fingerprint()}` },
      ]
      const use = ({ resource = '', resourceQuery = '' }) => {
        const requested = resource + resourceQuery
        if (modules.takes(requested)) return ourLoader('compile', compiling)
        const mayImport = modules.isScript(requested) && !requested.includes('node_modules')
        return mayImport && compiler.options.mode === 'development' ? ourLoader('note', noting) : []
      }
      placeOurRule(compiler, { use }, Boolean(given.resolveType || given.scriptSetup))
      compiler.options.module.rules.push({
        test: STYLE_SHEETS,
        resourceQuery: SCOPED_QUERY,
        enforce: 'post',
        loader: SHEET_LOADER,
      })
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
