import { existsSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import type { DepOptimizationOptions, ResolvedConfig, Rolldown } from 'vite'
import { normalizePath } from '../transform/file-pattern.ts'
import { isDevelopment } from '../transform/mode.ts'
import { JSX_FILES } from '../transform/module-ids.ts'
import type { Transform } from '../transform/transform.ts'

/** The part of esbuild's plugin API in use here. Vite 8 comes without esbuild and its types. */
interface EsbuildBuild {
  initialOptions: { jsx?: string; plugins?: { name: string }[] }
  onLoad(
    options: { filter: RegExp; namespace: string },
    load: (file: { path: string }) => Promise<{ contents: string; loader: Language } | undefined>,
  ): void
}

type Language = 'js' | 'ts'
type Compile = (source: string, path: string) => { code: string; language: Language } | undefined

const NAME = 'vue3-jsx:dependencies'
/** A file that shows its JSX to be another framework's: by a pragma, or by importing React. */
const FOR_ANOTHER = /@jsxImportSource\s+(?!vue\b)|@jsx\s+(?![^]*['"]vue['"])|['"]react['"]/

/**
 * Adds `vue` to what Vite pre-bundles. Compiled JSX imports vue even where the source does not, so
 * the dependency scan can miss it, and finding it later reloads the page.
 */
export function prebundleVue(config: ResolvedConfig): void {
  // The root of a monorepo may have none, of which Vite would warn.
  if (config.command !== 'serve' || !hasVue(config.root)) return
  for (const { consumer, optimizeDeps } of Object.values(config.environments)) {
    const { include = [], exclude = [], noDiscovery } = optimizeDeps
    if (consumer !== 'client' || noDiscovery || exclude.includes('vue')) continue
    optimizeDeps.include = [...new Set([...include, 'vue'])]
  }
}

/** Whether Vite would find `vue` from a folder. Node.js would look in `NODE_PATH` too. */
function hasVue(folder: string): boolean {
  if (process.versions.pnp || existsSync(join(folder, 'node_modules/vue'))) return true
  return dirname(folder) !== folder && hasVue(dirname(folder))
}

/**
 * The options for npm packages that ship JSX. The scan for dependencies and their pre-bundling
 * share their options, and run no Vite plugin. The scan must leave JSX alone, or it would look for
 * React. Pre-bundling compiles it as a build does.
 */
export function dependencyOptions(
  own: DepOptimizationOptions = {},
  transform: Transform,
  usesRolldown: boolean,
): DepOptimizationOptions {
  if (choosesJSX(own, usesRolldown)) return {}
  const compile: Compile = (source, path) => {
    if (!transform.files.test(normalizePath(path)) || FOR_ANOTHER.test(source)) return
    const development = isDevelopment()
    const { code } = transform.compile(source, {
      filename: path,
      ssr: false,
      development,
      scopesStyles: true,
    })
    return { code, language: path.endsWith('.tsx') ? 'ts' : 'js' }
  }
  return usesRolldown
    ? { rolldownOptions: { transform: { jsx: 'preserve' }, plugins: [forRolldown(compile)] } }
    : { esbuildOptions: { jsx: 'preserve', plugins: [forEsbuild(compile)] } }
}

function choosesJSX(own: DepOptimizationOptions, usesRolldown: boolean): boolean {
  const options: object = (usesRolldown ? own.rolldownOptions?.transform : own.esbuildOptions) ?? {}
  return Object.entries(options).some(
    ([key, value]) => key.startsWith('jsx') && value !== undefined && value !== 'preserve',
  )
}

function isScan(plugins: unknown): boolean {
  const names = [plugins].flat().map((plugin) => (plugin as { name?: string } | undefined)?.name)
  return names.some((name) => name?.startsWith('vite:dep-scan'))
}

function forRolldown(compile: Compile): Rolldown.Plugin {
  let scans = false
  return {
    name: NAME,
    options(options) {
      scans = isScan(options.plugins)
      return scans ? null : { ...options, transform: { ...options.transform, jsx: undefined } }
    },
    transform: {
      filter: { id: JSX_FILES },
      handler(source, id) {
        // The scan expands globs, and takes the result for plain JavaScript.
        if (scans && !source.includes('import.meta.glob')) return
        const compiled = compile(source, id)
        return compiled && { code: compiled.code, moduleType: compiled.language, map: null }
      },
    },
  }
}

function forEsbuild(compile: Compile) {
  return {
    name: NAME,
    setup(build: EsbuildBuild): void {
      if (isScan(build.initialOptions.plugins)) return
      delete build.initialOptions.jsx
      build.onLoad({ filter: JSX_FILES, namespace: 'file' }, async ({ path }) => {
        const compiled = compile(await readFile(path, 'utf8'), path)
        return compiled && { contents: compiled.code, loader: compiled.language }
      })
    },
  }
}
