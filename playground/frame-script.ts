import { join } from 'node:path'
import { build } from 'rolldown'
import type { Plugin } from 'vite'

const ID = 'virtual:frame-script'

/** Gives src/frame as the text of one script, since the preview's frame can load no files. */
export function frameScript(): Plugin {
  return {
    name: 'frame-script',
    resolveId: (id) => (id === ID ? `\0${ID}` : undefined),
    async load(id) {
      if (id !== `\0${ID}`) return
      const input = join(import.meta.dirname, 'src/frame/main.ts')
      const { output } = await build({ input, write: false, output: { format: 'iife' } })
      const [{ code, moduleIds }] = output
      for (const file of moduleIds) if (!file.startsWith('\0')) this.addWatchFile(file)
      return `export default ${JSON.stringify(code)}`
    },
  }
}
