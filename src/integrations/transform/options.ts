import { NAMES, type OptionRule, type VueJSXPluginOptions } from '../../core/options.ts'
import type { FilePattern } from './file-pattern.ts'

/** What the plugin for each bundler takes. */
export interface Options extends VueJSXPluginOptions {
  /** Default: .jsx and .tsx files, and such scripts in single-file components. */
  include?: FilePattern
  exclude?: FilePattern
  /** Functions that define a component. Default: `['defineComponent']`. */
  defineComponentName?: string[]
}

const PATTERN: OptionRule = [
  'a glob, a regular expression or a list of them',
  (value) =>
    value === null ||
    [value].flat().every((item) => typeof item === 'string' || item instanceof RegExp),
]

export const BUNDLER_RULES: Record<
  Exclude<keyof Options, keyof VueJSXPluginOptions>,
  OptionRule
> = {
  include: PATTERN,
  exclude: PATTERN,
  defineComponentName: NAMES,
}
