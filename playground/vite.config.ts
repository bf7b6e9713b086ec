import vueJsx from 'babel-plugin-vue3-jsx/vite'
import { defineConfig } from 'vite'

export default defineConfig({
  // Relative paths, so that the static build works from any folder.
  base: './',
  plugins: [vueJsx({ optimize: true })],
  optimizeDeps: {
    include: ['@babel/parser', '@babel/code-frame', '@jridgewell/sourcemap-codec', '@vue/shared'],
  },
  build: { chunkSizeWarningLimit: 2000 },
})
