// app.tsx uses v-if, so it renders only if the wrapper has loaded this plugin.
import vueJsx from '@vitejs/plugin-vue-jsx'
import { createServer } from 'vite'

const plugins = [vueJsx({ resolveType: true })]
const server = await createServer({
  configFile: false,
  plugins,
  server: { middlewareMode: true, ws: false },
})
const { assertRenders } = await server.ssrLoadModule('/app.tsx')
await server.close()
await assertRenders()
