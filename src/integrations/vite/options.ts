import { isRecord, type OptionRule, type VueJSXPluginOptions } from '../../core/options.ts'
import { BUNDLER_RULES, type Options as BundlerOptions } from '../transform/options.ts'

export interface Options extends BundlerOptions {
  /** Babel plugins to run on the source before its JSX is compiled. Needs @babel/core. */
  babelPlugins?: unknown[]
  /** Options for @babel/plugin-transform-typescript. Giving them implies `tsTransform: 'babel'`. */
  tsPluginOptions?: object
  /** Who strips TypeScript. Default: `'built-in'`, which is Vite. */
  tsTransform?: 'babel' | 'built-in'
}

export const VITE_RULES: Record<Exclude<keyof Options, keyof VueJSXPluginOptions>, OptionRule> = {
  ...BUNDLER_RULES,
  babelPlugins: ['a list of Babel plugins', Array.isArray],
  tsPluginOptions: ['an object', isRecord],
  tsTransform: ['"babel" or "built-in"', (value) => value === 'babel' || value === 'built-in'],
}
