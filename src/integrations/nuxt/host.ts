import type { PluginOption } from 'vite'
import type { TagTest } from '../../syntax/tag-names.ts'
import type { Options } from '../vite/options.ts'

/** The part of Nuxt that the module uses, so that the package need not depend on Nuxt. */
export interface Nuxt {
  options: {
    builder?: unknown
    typescript: { hoist: string[] }
    vue: { compilerOptions?: { isCustomElement?: TagTest } }
    vueJsx?: Options | false
  }
  hook(name: 'vite:configResolved', listener: (config: ViteConfig) => void): unknown
  hook(name: 'prepare:types', listener: (types: { references: object[] }) => void): unknown
}

export interface ViteConfig {
  plugins: PluginOption[]
  vueJsx?: Options
}
