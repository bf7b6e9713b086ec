import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { root } from '../support/runtime.ts'
import { run } from './nuxt-app.ts'

// Outside the checkout, so that only the layer finds this package.
const cwd = realpathSync(mkdtempSync(join(tmpdir(), 'nuxt-')))
const sample = /\/\/ app\/pages\/index.tsx\n([^]*?)```/.exec(
  readFileSync(join(root, 'docs/nuxt.md'), 'utf8'),
)![1]!

const FILES = {
  // This Nuxt needs a newer Node.js than the package does.
  'package.json': JSON.stringify({ type: 'module', dependencies: { nuxt: '4.7', node: '24' } }),
  'nuxt.config.ts': `export default defineNuxtConfig({
    extends: ['./base'],
    telemetry: false,
    // @ts-expect-error The config key is typed.
    $production: { vueJsx: { optimize: 'always' } },
  })`,
  'base/nuxt.config.ts': `export default defineNuxtConfig({ modules: ['babel-plugin-vue3-jsx/nuxt'] })`,
  'app/pages/manual.tsx': `import { NuxtLink } from '#components'\n${sample}`,
  'app/pages/warned.tsx': `export default defineComponent(() => {
    definePageMeta({ layout: 'shop' })
    return () => <p />
  })`,
  'app/layouts/shop.vue': '<template><slot /></template>',
}

const node = (script: string, ...args: string[]) =>
  run(cwd, join(cwd, 'node_modules/.bin/node'), script, ...args)
let log: string

beforeAll(async () => {
  for (const [name, text] of Object.entries(FILES)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true })
    writeFileSync(join(cwd, name), text)
  }
  for (const part of ['app', 'server']) {
    cpSync(join(root, 'examples/nuxt', part), join(cwd, part), { recursive: true })
  }
  cpSync(join(import.meta.dirname, 'nuxt/app/typings.tsx'), join(cwd, 'app/typings.tsx'))
  await run(cwd, 'npm', 'install', '--prefer-offline', '--no-audit', '--loglevel=error')
  mkdirSync(join(cwd, 'base/node_modules'))
  symlinkSync(root, join(cwd, 'base/node_modules/babel-plugin-vue3-jsx'), 'junction')
  log = await node('node_modules/nuxt/bin/nuxt.mjs', 'prepare')
}, 300_000)

afterAll(() => rmSync(cwd, { recursive: true, force: true }))

test("Nuxt 4.7 does not warn of the manual's and the example's pages", () => {
  expect(log).toContain('Types generated')
  const warnings = new Set(log.match(/NUXT_B.*/g))
  expect([...warnings]).toEqual([expect.stringMatching(/B4007.*warned\.tsx/)])
})

test('an app has the typings if only its layer depends on the package', async () => {
  const tsc = join(root, 'node_modules/typescript/bin/tsc')
  expect(await node(tsc, '-b', '.nuxt/tsconfig.app.json', '.nuxt/tsconfig.node.json')).toBe('')
})

test('a builder other than Vite is refused, with a code', async () => {
  const config = "export default defineNuxtConfig({ extends: ['../base'], builder: 'webpack' })"
  mkdirSync(join(cwd, 'webpack'))
  writeFileSync(join(cwd, 'webpack/nuxt.config.ts'), config)
  await expect(node('node_modules/nuxt/bin/nuxt.mjs', 'prepare', 'webpack')).rejects.toThrow(
    /\[UNSUPPORTED_SETUP\].*needs Nuxt's Vite builder/,
  )
})
