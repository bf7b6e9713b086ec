import { createHash } from 'node:crypto'
import type { Compiler } from 'webpack'
import { ownManifest } from '../own-package.ts'
import type { Options } from '../transform/options.ts'
import { NAME } from './plugin.ts'

/**
 * A hash of all that our output depends on besides the source, for a persistent cache. It is right
 * only once the build has started, since a dev server adds hot reload after the plugins.
 */
export function fingerprintOf(compiler: Compiler, given: Options): string {
  const { version } = ownManifest()
  const { mode, output } = compiler.options
  const build = [mode, hasHotReload(compiler), isServer(compiler), Boolean(output.library)]
  const text = JSON.stringify([version, given, build], (key, value: unknown) => {
    // `resolveType` may be given whole modules.
    if (key === 'compiler' || key === 'fs') return undefined
    return typeof value === 'function' || value instanceof RegExp ? String(value) : value
  })
  return createHash('sha1').update(text).digest('hex').slice(0, 8)
}

export function isServer({ options: { externalsPresets } }: Compiler): boolean {
  return Boolean(externalsPresets.node && !externalsPresets.web)
}

/** Whether the hot reload plugin is applied. A dev server does not list it in the options. */
function hasHotReload(compiler: Compiler): boolean {
  const inRspack = (compiler as { __internal__builtinPlugins?: { name: string }[] })
    .__internal__builtinPlugins
  const applied = inRspack ?? compiler.hooks.compilation.taps
  return applied.some(({ name }) => name === 'HotModuleReplacementPlugin')
}

/**
 * Adds the fingerprint to the version of Rspack's persistent cache. Unlike webpack, it does not
 * know a cached module by its loaders.
 */
export function noteInRspackCache(compiler: Compiler, fingerprint: () => string): void {
  type Holder = { cache?: { type?: string; version?: string } }
  const { options, hooks } = compiler
  let isNoted = false
  const note = () => {
    if (isNoted) return
    isNoted = true
    // Rspack 1 has it among the experiments.
    for (const holder of [options, options.experiments] as Holder[]) {
      if (holder.cache?.type !== 'persistent') continue
      holder.cache = { ...holder.cache, version: `${holder.cache.version ?? ''}-${fingerprint()}` }
    }
  }
  hooks.beforeRun.tap(NAME, note)
  hooks.watchRun.tap(NAME, note)
}
