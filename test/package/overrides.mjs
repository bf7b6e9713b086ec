// app.tsx uses v-if, so it renders only if the wrapper has loaded this plugin.
import assert from 'node:assert/strict'
import vueJsx from '@vitejs/plugin-vue-jsx'
import { createServer } from 'vite'

const plugins = [vueJsx({ resolveType: true })]
const server = await createServer({
  configFile: false,
  plugins,
  server: { middlewareMode: true, ws: false },
})
const { render, EXPECTED } = await server.ssrLoadModule('/app.tsx')
await server.close()
assert.match(await render(), EXPECTED)
