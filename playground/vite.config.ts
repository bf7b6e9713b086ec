import vueJsx from 'babel-plugin-vue3-jsx/vite'
import { defineConfig } from 'vite'
import { frameScript } from './frame-script.ts'

export default defineConfig({
  // Relative paths, so that the static build works from any folder.
  base: './',
  // A folder of its own, so that the examples can run at the same time.
  cacheDir: '../node_modules/.vite/playground',
  plugins: [vueJsx({ optimize: true }), frameScript()],
  optimizeDeps: {
    include: ['@babel/parser', '@babel/code-frame', '@jridgewell/sourcemap-codec', '@vue/shared'],
  },
  build: { chunkSizeWarningLimit: 2500 },
})
