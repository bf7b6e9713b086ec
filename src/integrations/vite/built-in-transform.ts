import type { FSWatcher, ResolvedConfig, Rollup, UserConfig } from 'vite'
import type { SourceMap } from '../../text/compile.ts'
import type { Transformed } from './babel-passes.ts'
import { runningVite } from './running-vite.ts'

/** What Vite's own transform takes, and leaves, unless it is told otherwise. */
const TAKEN_BY_DEFAULT = /\.(m?ts|[jt]sx)$/
const LEFT_BY_DEFAULT = /\.js$/

/**
 * The config that takes our files from Vite's own transform. That runs before every normal plugin,
 * and would compile for React.
 */
export function skipBuiltInTransform(
  files: RegExp,
  config: UserConfig,
  usesRolldown: boolean,
): UserConfig {
  // Vite 8 reads `esbuild` only while there is no `oxc`.
  const key = usesRolldown && (config.oxc !== undefined || !config.esbuild) ? 'oxc' : 'esbuild'
  const options = config[key]
  if (options === false) return {}
  return { [key]: { exclude: options?.exclude ? [files] : [LEFT_BY_DEFAULT, files] } }
}

export function needsBuiltInTransform(id: string, path: string): boolean {
  return TAKEN_BY_DEFAULT.test(id) || TAKEN_BY_DEFAULT.test(path)
}

/** Makes up for the skipped transform, with the user's options for it and their tsconfig. */
export async function runBuiltInTransform(
  context: Pick<Rollup.TransformPluginContext, 'warn'>,
  { code, map }: Transformed,
  id: string,
  config: ResolvedConfig,
  watcher: FSWatcher | undefined,
): Promise<Transformed> {
  const vite = await runningVite(config)
  const usesOxc = 'transformWithOxc' in (vite as object)
  const given = (usesOxc ? config.oxc : config.esbuild) || {}
  const options = {
    ...Object.fromEntries(Object.entries(given).filter(([key]) => !FOR_VITE_ONLY.has(key))),
    sourcemap: map !== null,
  }
  // Oxc would only copy the source in and out again.
  const inputMap = map && usesOxc ? { ...map, sourcesContent: [] } : map
  const rest = [inputMap ?? undefined, config, watcher] as const
  const result = usesOxc
    ? await vite.transformWithOxc(code, id, { ...options, jsx: 'preserve' }, ...rest)
    : await vite.transformWithEsbuild(code, id, esbuildOptions(options), ...rest)
  for (const warning of result.warnings as ({ text: string } | Rollup.RollupLog)[]) {
    if ('text' in warning) context.warn(warning.text)
    // This one is about the tsconfig, and would be repeated for every file.
    else if (warning.code !== 'UNSUPPORTED_TSCONFIG_OPTION') context.warn(warning)
  }
  const injected = given.jsxInject && /\.[jt]sx\b/.test(id) ? `${given.jsxInject};` : ''
  const chained = map && (result.map as SourceMap)
  return {
    code: injected + result.code,
    map: chained && usesOxc ? { ...chained, sourcesContent: map.sourcesContent } : chained,
  }
}

const FOR_VITE_ONLY = new Set([
  'include',
  'exclude',
  'jsxInject',
  'jsxRefreshInclude',
  'jsxRefreshExclude',
])

/**
 * The options for one file. The `esbuild` option also configures the minifier, whose work is left
 * out.
 */
function esbuildOptions(options: { sourcemap: boolean; supported?: object }): object {
  return {
    target: 'esnext',
    charset: 'utf8',
    ...options,
    minify: false,
    minifyIdentifiers: false,
    minifySyntax: false,
    minifyWhitespace: false,
    treeShaking: false,
    keepNames: false,
    supported: { 'dynamic-import': true, 'import-meta': true, ...options.supported },
  }
}
