import type { RsbuildPluginAPI } from '@rsbuild/core'
import type { Options } from '../transform/options.ts'
import { NAME } from './plugin.ts'
import { createRspackPlugin } from './webpack.ts'

/** The plugin's type: enough for a list of plugins, without Rsbuild's own typings. */
export interface RsbuildPlugin {
  name: string
  setup(api: object): void
}

export function createRsbuildPlugin(options: Options = {}): RsbuildPlugin {
  const plugin = createRspackPlugin(options)
  return {
    name: NAME,
    setup(api: RsbuildPluginAPI) {
      // A copy for each environment, since the chain marks the object that it is given.
      api.modifyBundlerChain((chain) => void chain.plugin(NAME).use({ ...plugin }))
    },
  }
}
