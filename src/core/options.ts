import { isDottedName } from '../syntax/identifiers.ts'
import { WARNINGS } from './catalogue.ts'
import type { Reporter, WarningLevels } from './diagnostics.ts'
import { RUNTIME_ENTRY } from './helpers.ts'
import { nearest } from './spelling.ts'
import type { TagTest } from '../syntax/tag-names.ts'

/** Vue's options for resolving types. */
export interface ResolveTypeOptions {
  /** The module `vue/compiler-sfc`, for where it cannot be loaded from disk, as in a browser. */
  compiler?: object
  globalTypeFiles?: string[]
  babelParserPlugins?: unknown[]
  isProd?: boolean
  fs?: {
    fileExists(file: string): boolean
    readFile(file: string): string | undefined
    realpath?(file: string): string
  }
}

export interface VueJSXPluginOptions {
  /** Turn `on={{ click: f }}` and `nativeOn={...}` into listeners. Default: `false`. */
  transformOn?: boolean
  /**
   * Give Vue hints, and skip components whose props and slots have not changed. `'template'` also
   * trusts a slot without running it again, where a template would. Default: `false`.
   */
  optimize?: boolean | 'template'
  /**
   * Let a child call its slots in `setup` without Vue's warning, and turn the optimiser's messages on.
   * Default: on, unless Babel's environment or the bundler's mode is production.
   */
  development?: boolean
  /**
   * In development, log why a component rendered with its parent. A test or a list of names, with `*`
   * wildcards, narrows it to those tags. Default: `false`.
   */
  explain?: boolean | ((tag: string) => boolean) | readonly string[]
  /** With `optimize`: write elements as strings when they are rendered on a server. Default: `false`. */
  ssr?: boolean
  /** Tags that are elements: a test, or a list of names with `*` wildcards. */
  isCustomElement?: ((tag: string) => boolean) | readonly string[]
  /** The platform's own elements, in place of HTML, SVG and MathML: a test, or such a list. */
  isNativeTag?: ((tag: string) => boolean) | readonly string[]
  /** Merge `class`, `style` and listeners across repeats and spreads. Default: `true`. */
  mergeProps?: boolean
  /** Check at run time whether a lone identifier or call child holds slots. Default: `true`. */
  enableObjectSlots?: boolean
  /** The factory to call in place of Vue's `createVNode`. */
  pragma?: string
  /** Infer `props`, `emits` and `name` of `defineComponent(fn)`. Default: `false`. */
  resolveType?: boolean | ResolveTypeOptions
  /**
   * Make a setup function act as `<script setup>` does: destructured props stay reactive, and the
   * instance is current after an `await`. Implies `resolveType`. Default: `false`.
   */
  scriptSetup?: boolean
  /** Turns single warnings off or into errors, as in `{ REF_WITHOUT_VALUE: 'error' }`. */
  warnings?: WarningLevels
  /** For `optimize`: functions whose callback becomes the component's render function. */
  renderHooks?: readonly string[]
  /** Copy the functions that output needs into each file, or import them. Default: `'inline'`. */
  runtime?: 'inline' | 'import'
}

export interface Options extends Required<
  Omit<VueJSXPluginOptions, 'isNativeTag' | 'runtime' | 'explain'>
> {
  /** Where helpers are imported from; null to inline them. */
  runtimeModule: string | null
  explain: TagTest | false
  isCustomElement: TagTest
  isNativeTag: TagTest | undefined
}

/** What an option takes, in words and as a test. */
export type OptionRule = readonly [expected: string, accepts: (value: unknown) => boolean]

export const BOOLEAN: OptionRule = ['true or false', (value) => typeof value === 'boolean']
export const NAMES: OptionRule = ['a list of names', isStringList]
const TAGS: OptionRule = [
  'a function or a list of tag names',
  (value) => typeof value === 'function' || isStringList(value),
]

const RULES: Record<keyof VueJSXPluginOptions, OptionRule> = {
  transformOn: BOOLEAN,
  optimize: [
    'true, false or "template"',
    (value) => typeof value === 'boolean' || value === 'template',
  ],
  development: BOOLEAN,
  explain: [`true, false, ${TAGS[0]}`, (value) => typeof value === 'boolean' || TAGS[1](value)],
  ssr: BOOLEAN,
  scriptSetup: BOOLEAN,
  warnings: [
    'an object that gives codes "off", "warn" or "error"',
    (value) => isRecord(value) && Object.values(value as object).every(isLevel),
  ],
  mergeProps: BOOLEAN,
  enableObjectSlots: BOOLEAN,
  renderHooks: NAMES,
  runtime: ['"inline" or "import"', (value) => value === 'inline' || value === 'import'],
  isCustomElement: TAGS,
  isNativeTag: TAGS,
  pragma: [
    'the name of a function, such as "h"',
    (value) => typeof value === 'string' && (value === '' || isDottedName(value)),
  ],
  resolveType: [
    'true, false or an object',
    (value) => typeof value === 'boolean' || isRecord(value),
  ],
}

/** Checks the options and fills in defaults. `hostRules` covers those that a host adds. */
export function resolveOptions(
  given: VueJSXPluginOptions,
  reporter: Reporter,
  hostRules: Record<string, OptionRule> = {},
): Options {
  const ruleOf = (name: string): OptionRule | undefined =>
    [hostRules, RULES as typeof hostRules].find((rules) => Object.hasOwn(rules, name))?.[name]
  const listed = Object.entries(given).filter(([, value]) => value !== undefined)
  for (const [name, value] of listed) {
    const rule = ruleOf(name)
    if (rule && !rule[1](value)) {
      throw reporter.error('INVALID_OPTION', null, name, rule[0], describe(value))
    }
  }
  const { warnings = {}, scriptSetup = false } = given
  reporter.levels = warnings
  for (const [name] of listed) {
    if (!ruleOf(name)) {
      reporter.warn(
        'UNKNOWN_OPTION',
        null,
        name,
        nearest(name, Object.keys({ ...RULES, ...hostRules })),
      )
    }
  }
  for (const code of Object.keys(warnings).filter((key) => !Object.hasOwn(WARNINGS, key))) {
    const known = nearest(code, Object.keys(WARNINGS))
    reporter.warn('UNKNOWN_OPTION', null, `warnings.${code}`, `warnings.${known}`)
  }
  return {
    transformOn: given.transformOn ?? false,
    optimize: given.optimize ?? false,
    development: given.development ?? true,
    explain: !!given.explain && toTagTest(given.explain === true ? ['*'] : given.explain),
    ssr: given.ssr ?? false,
    mergeProps: given.mergeProps ?? true,
    enableObjectSlots: given.enableObjectSlots ?? true,
    pragma: given.pragma ?? '',
    resolveType: given.resolveType || scriptSetup,
    scriptSetup,
    warnings,
    runtimeModule: given.runtime === 'import' ? RUNTIME_ENTRY : null,
    renderHooks: given.renderHooks ?? [],
    isCustomElement: toTagTest(given.isCustomElement ?? []),
    isNativeTag: given.isNativeTag && toTagTest(given.isNativeTag),
  }
}

export function isRecord(value: unknown): boolean {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

function isLevel(value: unknown): boolean {
  return value === undefined || value === 'off' || value === 'warn' || value === 'error'
}

function isStringList(value: unknown): boolean {
  return Array.isArray(value) && value.every((item) => typeof item === 'string')
}

function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value)
  if (typeof value === 'function') return 'a function'
  if (Array.isArray(value)) return 'this list'
  return isRecord(value) ? 'an object' : String(value)
}

export function toTagTest(names: TagTest | readonly string[]): TagTest {
  if (typeof names === 'function') return names
  const patterns = names.map(
    (name) => new RegExp(`^${name.replace(/[$()+.?[\\\]^{|}]/g, '\\$&').replaceAll('*', '.*')}$`),
  )
  return (tag) => patterns.some((pattern) => pattern.test(tag))
}
