import type { EnvironmentModuleGraph, EnvironmentModuleNode as Module } from 'vite'
import type { Target } from './environment.ts'

/** The query with which Nuxt asks for each page a second time, to cut its `definePageMeta` out. */
const MACRO = /(?<=[?&])macro=true\b&?/

/**
 * Turns registration off for that second request. Nuxt keeps all that the meta mentions, which
 * would be the whole page.
 */
export function targetForModule(target: Target, id: string): Target {
  return MACRO.test(id) ? { ...target, isServer: false, isHot: false } : target
}

/**
 * Adds each page's real script to an update. @vitejs/plugin-vue updates only the first that it
 * finds, which is the second request's.
 */
export function withPageScripts(modules: Module[], graph: EnvironmentModuleGraph): Module[] {
  const scripts = modules.flatMap(({ id }) =>
    id && MACRO.test(id) && id.includes('&type=script')
      ? (graph.getModuleById(id.replace(MACRO, '')) ?? [])
      : [],
  )
  return [...new Set([...modules, ...scripts])]
}
