import { execFileSync } from 'node:child_process'
import * as vite5 from 'vite5'
import { expect, test } from 'vitest'
import vueJsx from '../../src/entries/vite.ts'
import { root } from '../support/runtime.ts'
import { bundleWith, serveWith } from './run-vite.ts'

test.each([
  ['dev server', serveWith],
  ['build', bundleWith],
])("Vite 5's %s is refused, with advice", async (_, run) => {
  const running = run(vite5, { 'a.tsx': 'export default <p />' }, { plugins: [vueJsx()] })
  await expect(running).rejects.toMatchObject({
    code: 'UNSUPPORTED_VERSION',
    message: expect.stringMatching(
      `needs Vite 6 or later, but runs with ${vite5.version}.*keep @vitejs/plugin-vue-jsx.*overrides`,
    ),
  })
})

test.each(['vite', 'nuxt'])('/%s loads where Node.js cannot require an ES module', (entry) => {
  const script = `typeof require('babel-plugin-vue3-jsx/${entry}')`
  const args = ['--no-experimental-require-module', '--print', script]
  expect(execFileSync(process.execPath, args, { cwd: root, encoding: 'utf8' })).toBe('function\n')
})
