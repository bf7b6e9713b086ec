import vueJsx from 'babel-plugin-vue3-jsx/vite'
import { defineConfig } from 'vite'

export default defineConfig({ plugins: [vueJsx({ optimize: true, resolveType: true })] })
