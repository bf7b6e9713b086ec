import type { FilterPattern } from 'vite'
import { isRecord, NAMES, type OptionRule, type VueJSXPluginOptions } from '../compiler/options.ts'

export interface Options extends VueJSXPluginOptions {
  /** Default: .jsx and .tsx files, and such scripts in single-file components. */
  include?: FilterPattern
  exclude?: FilterPattern
  /** Functions that define a component. Default: `['defineComponent']`. */
  defineComponentName?: string[]
  /** Babel plugins to run on the source before its JSX is compiled. Needs @babel/core. */
  babelPlugins?: unknown[]
  /** Options for @babel/plugin-transform-typescript. Giving them implies `tsTransform: 'babel'`. */
  tsPluginOptions?: object
  /** Who strips TypeScript. Default: `'built-in'`, which is Vite. */
  tsTransform?: 'babel' | 'built-in'
}

const PATTERN: OptionRule = [
  'a glob, a regular expression or a list of them',
  (value) =>
    value === null ||
    [value].flat().every((item) => typeof item === 'string' || item instanceof RegExp),
]

export const VITE_RULES: Record<Exclude<keyof Options, keyof VueJSXPluginOptions>, OptionRule> = {
  include: PATTERN,
  exclude: PATTERN,
  defineComponentName: NAMES,
  babelPlugins: ['a list of Babel plugins', Array.isArray],
  tsPluginOptions: ['an object', isRecord],
  tsTransform: ['"babel" or "built-in"', (value) => value === 'babel' || value === 'built-in'],
}
