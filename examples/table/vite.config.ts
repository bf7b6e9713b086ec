import vue from '@vitejs/plugin-vue'
import vueJsx from 'babel-plugin-vue3-jsx/vite'
import { defineConfig } from 'vite'

export default defineConfig({
  // A folder of its own, so that the repository's other apps can run at the same time.
  cacheDir: '../../node_modules/.vite/table',
  plugins: [vue(), vueJsx({ optimize: true, scriptSetup: true })],
})
