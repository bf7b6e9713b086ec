import { createServer } from 'vite'
import vueJsx from '../../../src/entries/vite.ts'
import { createProject } from '../../support/project.ts'
import { afterTest } from '../support.ts'
import { MAIN, type Files } from './dev-server.ts'

const PAGE =
  '<link rel="icon" href="data:,"><div id="app"></div><script type="module" src="./main.ts"></script>'

/** Under `experimental.bundledDev` a server has one app, and Rolldown watches the files itself. */
export async function serveBundled(files: Files) {
  const { folder, edit } = createProject({ 'index.html': PAGE, 'main.ts': MAIN, ...files })
  // Vite reads this before its `mode`, and Vitest has set it to "test".
  process.env.NODE_ENV = 'development'
  const server = await createServer({
    root: folder,
    configFile: false,
    logLevel: 'silent',
    experimental: { bundledDev: true },
    plugins: [vueJsx()],
    server: { host: '127.0.0.1' },
  })
  await server.listen()
  afterTest(() => server.close())
  return { url: server.resolvedUrls!.local[0]!, edit }
}
