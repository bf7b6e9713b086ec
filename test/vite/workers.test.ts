import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { runInNewContext } from 'node:vm'
import { describe, expect, test } from 'vitest'
import vueJsx from '../../src/entries/vite.ts'
import { bundleWith, VITES } from './run-vite.ts'

describe.each(VITES)('Vite %s', (_, vite) => {
  /** What a built worker posts, if it imports this source. */
  async function messageOf(source: string, config: object) {
    const files = {
      'main.ts': "new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' })",
      'worker.ts': "import value from './value.tsx'\npostMessage(value)",
      'value.tsx': source,
    }
    const assets = dirname((await bundleWith(vite, files, config)).path)
    const worker = readdirSync(assets).find((name) => name.startsWith('worker'))!
    let message: unknown
    runInNewContext(readFileSync(join(assets, worker), 'utf8'), {
      postMessage: (value: unknown) => (message = value),
    })
    return message
  }

  test("a worker's .tsx file loses its types, and its JSX is Vue's", async () => {
    const source = 'export default <component is="my-tag" id={1 as number} />'
    const message = await messageOf(source, { plugins: [vueJsx()] })
    expect(message).toMatchObject({ type: 'my-tag', props: { id: 1 } })
  })

  test('a plugin in `worker.plugins` compiles it alone', async () => {
    const append = (letter: string) => () => ({
      visitor: { StringLiteral: ({ node }: any) => void (node.value += letter) },
    })
    const message = await messageOf('export default "by " as string', {
      plugins: [vueJsx({ babelPlugins: [append('main')] })],
      worker: { plugins: () => [vueJsx({ babelPlugins: [append('worker')] })] },
    })
    expect(message).toBe('by worker')
  })
})
