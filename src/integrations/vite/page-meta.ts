import type { EnvironmentModuleGraph, EnvironmentModuleNode as Module } from 'vite'
import type { Target } from './environment.ts'

/** Nuxt asks for each page a second time with this query, and cuts its `definePageMeta` out. */
const MACRO = /(?<=[?&])macro=true\b&?/

/** Nuxt keeps all that the meta mentions, and code that registers a module mentions the whole page. */
export function targetForModule(target: Target, id: string): Target {
  return MACRO.test(id) ? { ...target, isServer: false, isHot: false } : target
}

/** @vitejs/plugin-vue updates only the first script that it finds of a file, which is that second one. */
export function withPageScripts(modules: Module[], graph: EnvironmentModuleGraph): Module[] {
  const scripts = modules.flatMap(({ id }) =>
    id && MACRO.test(id) && id.includes('&type=script')
      ? (graph.getModuleById(id.replace(MACRO, '')) ?? [])
      : [],
  )
  return [...new Set([...modules, ...scripts])]
}
