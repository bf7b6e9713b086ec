import { pathToFileURL } from 'node:url'
import * as imported from 'vite'

const CLIENT_ENTRY = /^\/@fs\/(.*)\/client\/client\.mjs$/

/**
 * The Vite that made a config. In a monorepo `import 'vite'` may find another, which compiles with
 * Oxc where this one has esbuild. Only the alias for `/@vite/client` tells where it is installed.
 */
export async function runningVite(config: imported.ResolvedConfig): Promise<typeof imported> {
  if ('oxc' in config === 'transformWithOxc' in imported) return imported
  for (const { replacement } of config.resolve.alias) {
    const dist = CLIENT_ENTRY.exec(replacement)?.[1]
    if (!dist) continue
    const entry = pathToFileURL(`${/^\w:/.test(dist) ? '' : '/'}${dist}/node/index.js`)
    return (await import(/* @vite-ignore */ entry.href)) as typeof imported
  }
  return imported
}
