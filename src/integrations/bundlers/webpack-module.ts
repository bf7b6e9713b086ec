import { join, resolve } from 'node:path'
import remapping, { type SourceMapInput } from '@jridgewell/remapping'
import { CompileError, formatDiagnostic } from '../../core/diagnostics.ts'
import type { SourceMap } from '../../text/compile.ts'
import { withImportsDescribed } from '../hot/webpack-imports.ts'
import { addWebpackHotReload } from '../hot/webpack-transform.ts'
import { ownPath } from '../own-package.ts'
import { normalizePath } from '../transform/file-pattern.ts'
import { isSFCScript, withoutQuery } from '../transform/module-ids.ts'
import type { Options } from '../transform/options.ts'
import type { Request } from '../transform/transform.ts'
import { idOf, type ModuleCompiler } from './plugin.ts'
import { isServer } from './webpack-cache.ts'
import type { Loader, LoaderMap, LoaderOptions } from './webpack-loader.ts'

export const DIST = ownPath('dist/')
// Modules import these by their paths, since a linked package may not find them by name.
export const RUNTIME = join(DIST, 'runtime.mjs')
export const HOT_RUNTIME = join(DIST, 'webpack-client.mjs')

/** What our loader does to a module. One that we do not compile only notes its imports. */
export function createLoaderWork(modules: ModuleCompiler, given: Options): LoaderOptions['run'] {
  return (loader, source, earlier) => {
    const requested = loader.resourcePath + loader.resourceQuery
    const id = idOf(requested)
    if (!modules.isScript(requested) || loader._module?.type.startsWith('asset')) return
    if (!modules.takes(requested)) {
      const code = isHot(loader, id) && withImportsDescribed(source, id)
      // No line has moved.
      return code ? { code, map: earlier } : undefined
    }
    try {
      const request = requestOf(loader, id, given)
      const { code, map, warnings } = modules.compile(source, requested, request)
      for (const warning of warnings) {
        loader.emitWarning(withoutStack(new Error(formatDiagnostic(warning))))
      }
      return { code, map: map ? through(map, earlier) : earlier }
    } catch (error) {
      throw error instanceof CompileError ? withoutStack(error) : error
    }
  }
}

function isHot({ hot, mode, _compiler }: Loader, id: string): boolean {
  const isOurs = id.startsWith(normalizePath(DIST))
  return Boolean(hot) && mode !== 'production' && !isServer(_compiler!) && !isOurs
}

function requestOf(loader: Loader, id: string, given: Options): Omit<Request, 'filename'> {
  const compiler = loader._compiler!
  // Relative, or a function for `externals` might leave a path of this machine in the bundle.
  const requestFor = (file: string) => loader.utils.contextify(loader.context, file)
  const request = {
    sourceMap: Boolean(loader.sourceMap),
    development: loader.mode !== 'production',
    scopesStyles: true,
    ssr: isServer(compiler) && Boolean(given.ssr),
    onTypeFile: (file: string) => loader.addDependency(resolve(file)),
  }
  if (!isHot(loader, id)) {
    // A library's files are often used one by one.
    if (compiler.options.output.library) return request
    return { ...request, sharedRuntime: requestFor(RUNTIME) }
  }
  // Inlined, since an edit that added an import could change the chunks, and so reload the page.
  const file = { id, path: withoutQuery(id), isSFC: isSFCScript(id) }
  return {
    ...request,
    depth: 'references',
    extend: (sourceFile, definitions) =>
      addWebpackHotReload(sourceFile, definitions, file, requestFor(HOT_RUNTIME)),
  }
}

/** Our map, led on through that of the loader before us. */
function through(map: SourceMap, earlier: LoaderMap): LoaderMap {
  const first = (typeof earlier === 'string' ? JSON.parse(earlier) : earlier) as SourceMap | null
  return (
    first?.mappings ? remapping([map, first] as SourceMapInput[], () => null) : map
  ) as LoaderMap
}

function withoutStack(error: Error): Error {
  return Object.assign(error, { hideStack: true, stack: '' })
}
