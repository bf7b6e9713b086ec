import type { BabelApi } from './babel/converter.ts'
import { createPlugin } from './babel/plugin.ts'
import type { VueJSXPluginOptions } from './core/options.ts'

export type { VueJSXPluginOptions }

/** The Babel plugin. Its signature names no Babel type, so that it fits Babel 7 and 8 alike. */
export default function vueJsx(
  api: object,
  options: VueJSXPluginOptions = {},
): { name?: string; visitor: object } {
  return createPlugin(api as BabelApi, options)
}

// Wrappers written for a CommonJS plugin read `require(...).default`.
Object.defineProperty(vueJsx, 'default', { value: vueJsx })
