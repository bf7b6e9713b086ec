import { createHash } from 'node:crypto'
import { createRequire } from 'node:module'
import type { Compiler } from 'webpack'
import type { Options } from '../transform/options.ts'

/** Stands for our options and version in a persistent cache. webpack gets it in the plugin's name. */
export function fingerprintOf(given: Options): string {
  const require = createRequire(import.meta.url)
  const { version } = require('babel-plugin-vue3-jsx/package.json') as { version: string }
  const text = JSON.stringify([version, given], (key, value: unknown) => {
    // `resolveType` may be given whole modules.
    if (key === 'compiler' || key === 'fs') return undefined
    return typeof value === 'function' || value instanceof RegExp ? String(value) : value
  })
  return createHash('sha1').update(text).digest('hex').slice(0, 8)
}

/** Rspack does not look at the loaders of a module that it has kept. */
export function noteInRspackCache({ options }: Compiler, fingerprint: string): void {
  type Holder = { cache?: { type?: string; version?: string } }
  // Rspack 1 has it among the experiments.
  for (const holder of [options, options.experiments] as Holder[]) {
    if (holder.cache?.type !== 'persistent') continue
    holder.cache = { ...holder.cache, version: `${holder.cache.version ?? ''}-${fingerprint}` }
  }
}
