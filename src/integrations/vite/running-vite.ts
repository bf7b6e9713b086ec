import { existsSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import type { ResolvedConfig } from 'vite'
import { Reporter } from '../../core/diagnostics.ts'

type Vite = typeof import('vite')

const CLIENT_ENTRY = /^\/@fs\/(.*)\/client\/client\.mjs$/

const found = new WeakMap<ResolvedConfig, Promise<Vite>>()

/** The Vite that made a config. It is imported late, since Node.js may be unable to `require` it. */
export function runningVite(config: ResolvedConfig): Promise<Vite> {
  if (!found.has(config)) found.set(config, importVite(config))
  return found.get(config)!
}

/**
 * Imports Vite from where it is running. In a monorepo `import 'vite'` may find another, which
 * compiles with Oxc where this one has esbuild. Only the alias for `/@vite/client` tells where it
 * is installed.
 */
async function importVite(config: ResolvedConfig): Promise<Vite> {
  for (const { replacement } of config.resolve.alias) {
    const dist = CLIENT_ENTRY.exec(replacement)?.[1]
    if (!dist) continue
    const entry = `${/^\w:/.test(dist) ? '' : '/'}${dist}/node/index.js`
    if (existsSync(entry)) return import(/* @vite-ignore */ pathToFileURL(entry).href)
  }
  return import('vite')
}

/** Throws before Vite 6, which brought the environments that the plugin is built on. */
export async function requireEnvironments(config: ResolvedConfig): Promise<void> {
  if (config.environments?.client?.consumer) return
  const { version } = await runningVite(config)
  const advice = `Upgrade Vite, or keep @vitejs/plugin-vue-jsx and add this to package.json: "overrides": { "@vue/babel-plugin-jsx": "npm:babel-plugin-vue3-jsx@latest" }`
  throw new Reporter().error('UNSUPPORTED_VERSION', null, 'Vite', version, '6 or later', advice)
}
