import type { Compiler, RuleSetRule } from 'webpack'
import { refuseResolveType } from './plugin.ts'

type Rules = Compiler['options']['module']['rules']

interface Loader {
  loader: string
  options?: unknown
}

const SFC = /\.vue$/

/**
 * Adds our rule to the config. Our loader is to see the JSX before any other does, with two
 * exceptions: vue-loader must first cut out a component's script, and a ts-loader that checks
 * types must check the JSX as it was written.
 */
export function placeOurRule(
  { options, hooks }: Compiler,
  ours: RuleSetRule,
  needsTypes: boolean,
): void {
  // By then vue-loader's plugin has put its copies of the other rules first.
  hooks.afterPlugins.tap('vue3-jsx', () => {
    const { rules } = options.module
    if (needsTypes && findRule(rules, 'a.tsx', checksTypes)) {
      refuseResolveType(
        'ts-loader',
        '`transpileOnly: true` to ts-loader, and check the types with tsc',
      )
    }
    const placed = [SFC]
    for (const extension of ['ts', 'tsx']) {
      const resource = new RegExp(`\\.${extension}$`)
      const rule = findRule(rules, `a.${extension}`, checksTypes)
      if (runAfter(rules, rule, checksTypes, { ...ours, resource })) placed.push(resource)
    }
    const copy = rules.find((rule) => isCopy(rule) && loadersIn(rule).some(checksTypes))
    if (!runAfter(rules, copy, checksTypes, { ...ours, resource: SFC })) {
      runAfter(rules, findRule(rules, 'a.vue', isVueLoader), isVueLoader, {
        ...ours,
        resource: SFC,
      })
    }
    rules.push({ ...ours, resource: { not: placed } })
  })
}

/** Inserts our rule so that it runs just after a loader. Loaders run from the last to the first. */
function runAfter(
  rules: Rules,
  rule: Rules[number],
  isFirst: (loader: Loader) => boolean,
  ours: RuleSetRule,
): boolean {
  if (!rule || rule === '...') return false
  const use = Array.isArray(rule.use) ? rule.use : []
  const at = use.findIndex((item) => loadersIn(item).some(isFirst))
  const parts =
    at > 0
      ? [{ ...rule, use: use.slice(0, at) }, ours, { ...rule, use: use.slice(at) }]
      : [ours, rule]
  rules.splice(rules.indexOf(rule), 1, ...parts)
  return true
}

/**
 * The last rule for a file that has such a loader. A `test` that is no regular expression is taken
 * to match.
 */
function findRule(rules: Rules, file: string, has: (loader: Loader) => boolean): Rules[number] {
  return rules.findLast((rule) => !isCopy(rule) && loadersIn(rule, file).some(has))
}

/**
 * Whether it is vue-loader's copy of a rule, for the blocks of a `.vue` file. Those have functions
 * as conditions.
 */
function isCopy(rule: unknown): boolean {
  return typeof (rule as RuleSetRule | null)?.resourceQuery === 'function'
}

function loadersIn(rule: unknown, file?: string): Loader[] {
  if (typeof rule === 'string') return [{ loader: rule }]
  if (typeof rule !== 'object' || rule === null) return []
  const { test, loader, options, use, oneOf, rules } = rule as RuleSetRule
  if (file && test instanceof RegExp && !test.test(file)) return []
  if (loader) return [{ loader, options }]
  return [use, oneOf, rules].flat().flatMap((inner) => loadersIn(inner, file))
}

function named(...names: string[]): (loader: Loader) => boolean {
  return ({ loader }) => loader.split(/[/\\?]/).some((part) => names.includes(part))
}

const isVueLoader = named('vue-loader', 'rspack-vue-loader')

function checksTypes(loader: Loader): boolean {
  const { transpileOnly, happyPackMode } = (loader.options ?? {}) as Record<string, unknown>
  return named('ts-loader')(loader) && !transpileOnly && !happyPackMode
}
