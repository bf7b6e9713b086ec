import { Reporter } from '../../core/diagnostics.ts'
import { resolveOptions } from '../../core/options.ts'
import { VITE_RULES, type Options } from '../vite/options.ts'

/**
 * Merges layers of options. Later ones win, but the two that Nuxt and its modules have a share in
 * add up.
 */
export function mergeOptions(layers: Options[]): Options {
  // This rejects bad values. The plugin warns of unknown names.
  const tests = layers.map(
    (layer) => resolveOptions(layer, new Reporter(), VITE_RULES).isCustomElement,
  )
  const names = layers.flatMap((layer) => layer.defineComponentName ?? [])
  const given = layers.flatMap(Object.entries).filter(([, value]) => value !== undefined)
  return {
    ...Object.fromEntries(given),
    isCustomElement: (tag) => tests.some((test) => test(tag)),
    defineComponentName: [...new Set(['defineComponent', 'defineNuxtComponent', ...names])],
  }
}
