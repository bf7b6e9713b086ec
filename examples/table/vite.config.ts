import vue from '@vitejs/plugin-vue'
import vueJsx from 'babel-plugin-vue3-jsx/vite'
import { defineConfig } from 'vite'

export default defineConfig({ plugins: [vue(), vueJsx({ optimize: true, scriptSetup: true })] })
