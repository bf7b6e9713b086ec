import { execFileSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import vue from '@vitejs/plugin-vue'
import vueJsx from 'babel-plugin-vue3-jsx/vite'
import { build } from 'vite'
import { CACHE } from '../corpus.js'

const PREFIX = join(CACHE, 'libraries')
const LIBRARIES = {
  'naive-ui': '2.45.3',
  pinia: '4.1.0',
  '@vue/devtools-api': '8.2.1',
  'vue-i18n': '11.5.1',
}

/** Installed on demand, and without peers, so that they use the repository's Vue. */
export function installLibraries() {
  const isInstalled = ([name, version]) => {
    const manifest = join(PREFIX, 'node_modules', name, 'package.json')
    return existsSync(manifest) && JSON.parse(readFileSync(manifest, 'utf8')).version === version
  }
  if (Object.entries(LIBRARIES).every(isInstalled)) return
  const packages = Object.entries(LIBRARIES).map(([name, version]) => `${name}@${version}`)
  execFileSync('npm', ['install', '--prefix', PREFIX, '--legacy-peer-deps', ...packages])
}

const resolveLibraries = {
  name: 'libraries',
  enforce: 'pre',
  resolveId(id) {
    if (id in LIBRARIES) return this.resolve(id, join(PREFIX, 'package.json'))
  },
}

/** Minified production builds of a page: the whole application, and the page without libraries. */
export async function bundlePage(name, { file, plugin = vueJsx, options }) {
  const folder = join(import.meta.dirname, 'pages', name)
  const bundle = async (input, format, external) => {
    const { output } = await build({
      root: import.meta.dirname,
      configFile: false,
      logLevel: 'error',
      plugins: [resolveLibraries, vue(), plugin(options)],
      resolve: { alias: { '#page': join(folder, file), '#scenario': join(folder, 'scenario.js') } },
      build: {
        write: false,
        rolldownOptions: {
          input,
          external,
          preserveEntrySignatures: 'strict',
          output: { format, name: 'application' },
        },
      },
    })
    return output[0].code
  }
  return {
    whole: await bundle(join(folder, '../application.js'), 'iife', []),
    own: await bundle(join(folder, file), 'es', ['vue', 'element-plus', ...Object.keys(LIBRARIES)]),
  }
}
