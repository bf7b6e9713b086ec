import type { Plugin, PluginOption } from 'vite'
import { Reporter } from '../../core/diagnostics.ts'
import { ownManifest, ownPath } from '../own-package.ts'
import type { Options } from '../vite/options.ts'
import { createVitePlugin } from '../vite/plugin.ts'
import type { Nuxt } from './host.ts'
import { mergeOptions } from './options.ts'

const NAME = 'babel-plugin-vue3-jsx/nuxt'

/**
 * The module's type. Nuxt types the config key by the first parameter, if the second accepts its
 * own `Nuxt`.
 */
interface NuxtModule {
  (inline: Options, nuxt: object): void
  getMeta(): Promise<{ name: string; configKey: string }>
}

export const nuxtModule: NuxtModule = Object.assign(
  (inline: Options, nuxt: object) => install(inline, nuxt as Nuxt),
  { getMeta: async () => ({ name: NAME, configKey: 'vueJsx' }) },
)

function install(inline: Options | undefined, nuxt: Nuxt): void {
  if (nuxt.options.vueJsx === false) return
  requireVite(nuxt.options.builder)

  // By this Nuxt types the config key, even if only a layer depends on the package.
  nuxt.options.typescript.hoist.push(NAME)
  nuxt.hook('prepare:types', ({ references }) => {
    // The app cannot find the package by name if only a layer depends on it.
    references.push({ path: ownPath(ownManifest().exports['./types'].types) })
  })

  // No earlier hook sees Nuxt's plugin. With Vite's environment API, both calls share one list.
  const done = new WeakSet<object>()
  nuxt.hook('vite:configResolved', ({ plugins, vueJsx = {} }) => {
    if (done.has(plugins)) return
    done.add(plugins)
    const options = mergeOptions([
      { isCustomElement: nuxt.options.vue.compilerOptions?.isCustomElement },
      vueJsx,
      nuxt.options.vueJsx || {},
      inline ?? {},
    ])
    const { hotUpdate, ...compiler } = createVitePlugin(options)
    replaceJSXPlugin(plugins, compiler)
    // Last, or Nuxt would add back a page whose JSX has been swapped, and so mount it anew.
    plugins.push({ name: 'vue3-jsx:hot-update', enforce: 'post', hotUpdate })
  })
}

/** Throws for another builder. One that is an object is the user's own, and may well run Vite. */
function requireVite(builder: unknown): void {
  if (typeof builder !== 'string' || builder.includes('vite')) return
  throw new Reporter().error(
    'UNSUPPORTED_SETUP',
    null,
    `${NAME} needs Nuxt's Vite builder, but \`builder\` is "${builder}".`,
    "Remove that setting, or remove the module and add babel-plugin-vue3-jsx to the builder's Babel plugins.",
  )
}

function replaceJSXPlugin(plugins: PluginOption[], ours: Plugin): void {
  const indexOf = (name: string) =>
    plugins.findIndex((plugin) => plugin && 'name' in plugin && plugin.name === name)
  const theirs = indexOf('vite:vue-jsx')
  if (theirs >= 0) plugins[theirs] = ours
  else plugins.splice(indexOf('vite:vue') + 1, 0, ours)
}
