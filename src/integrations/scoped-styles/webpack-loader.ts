// A file of its own in the build. It is named in requests, and so takes no options.
import remapping, { type SourceMapInput } from '@jridgewell/remapping'
import type { LoaderContext } from 'webpack'
import { CompileError, Reporter } from '../../core/diagnostics.ts'
import { scopeSheet } from './sheet.ts'

type Context = LoaderContext<object>
type Loader = Context['loaders'][number]
type SourceMap = Parameters<Context['callback']>[2]

const isCssLoader = ({ path }: Loader): boolean => /[/\\]css-loader[/\\]/.test(path)

/**
 * Moves this loader before css-loader, if there is one. Its rule runs this loader last, which
 * suits the bundlers' own CSS support. Where css-loader makes a script of the sheet, the sheet is
 * asked for again, with this loader just before that one.
 */
export function pitch(this: Context): string | undefined {
  const ours = this.loaders[this.loaderIndex]!
  const rest = this.loaders.slice(this.loaderIndex + 1)
  const at = rest.findIndex(isCssLoader)
  if (at < 0) return undefined
  const chain = rest.some(({ path }) => path === ours.path) ? rest : rest.toSpliced(at + 1, 0, ours)
  const request = ['!', ...chain.map((loader) => loader.request), this.resource].join('!')
  return `module.exports = require(${JSON.stringify(this.utils.contextify(this.context, request))})`
}

export default function load(this: Context, css: string, earlier: SourceMap): void {
  const next = this.loaders[this.loaderIndex - 1]
  const cssLoader = next && isCssLoader(next) ? next : undefined
  try {
    if (!cssLoader && this._module?.type.startsWith('javascript')) return passScript(this, css)
    const { code, map } = scopeSheet({
      css,
      path: this.resourcePath,
      query: this.resourceQuery,
      sourceMap: Boolean(this.sourceMap),
      importPrefix: cssLoader && displacedLoader(this, cssLoader),
    })
    const maps = [map, earlier] as SourceMapInput[]
    this.callback(null, code, (map && earlier ? remapping(maps, () => null) : map) as SourceMap)
  } catch (error) {
    throw error instanceof CompileError
      ? Object.assign(error, { hideStack: true, stack: '' })
      : error
  }
}

/** A request prefix for the loader that ours has pushed out of css-loader's `importLoaders`. */
function displacedLoader(context: Context, { options }: Loader): string {
  const given = typeof options === 'string' ? /importLoaders\W+(\d+)/.exec(options)?.[1] : undefined
  const count = Number(given ?? (options as { importLoaders?: number } | undefined)?.importLoaders)
  const loader = count > 0 && context.loaders[context.loaderIndex + count]
  if (!loader) return ''
  const request = context.utils.contextify(context.context, loader.request)
  // Without the first "!", css-loader would take Rspack's "builtin:" for a URL's scheme.
  return `!${request.replace(/["'()\\ ]/g, '\\$&')}!`
}

/**
 * Passes on a sheet that a server's build has emptied, which leaves no rule to scope. Throws for
 * any other script.
 */
function passScript(context: Context, source: string): void {
  if (!source.includes('{')) return context.callback(null, source)
  throw new Reporter('', context.resourcePath).error(
    'SCOPED_STYLE',
    null,
    "A scoped sheet needs css-loader, or the bundler's own support for CSS.",
    'Use one of those in the rule for this file.',
  )
}
