import type { Plugin, UserConfig } from 'vite'

const JSX_PLUGINS = ['vue3-jsx', 'vite:vue-jsx']

/**
 * The config that adds our plugin to workers. A worker is built without the config's plugins, but
 * with its options, in which we have turned Vite's own transform off for our files. A JSX plugin
 * in the user's `worker.plugins` comes first.
 */
export function compileInWorkers({ resolveId, load, transform }: Plugin): UserConfig {
  const plugin: Plugin = {
    name: 'vue3-jsx:worker',
    applyToEnvironment: (environment) =>
      !environment.getTopLevelConfig().plugins.some(({ name }) => JSX_PLUGINS.includes(name)),
    resolveId,
    load,
    transform,
  }
  return { worker: { plugins: () => [plugin] } }
}
