// Runs the fixtures and cases, copied here with test/support, on the Babel that is installed here.
import assert from 'node:assert/strict'
import { writeFileSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { transformAsync } from '@babel/core'
import { JSDOM } from 'jsdom'
import { mountWith, problems } from './test/support/mount.ts'
import { samplesIn } from './test/support/samples.ts'

const { window } = new JSDOM('', { pretendToBeVisual: true })
for (const name of Object.getOwnPropertyNames(window)) {
  if (!(name in globalThis) || /Event$/.test(name))
    Object.defineProperty(globalThis, name, { get: () => window[name] })
}
const vue = await import('vue')
console.warn = (message) => assert.doesNotMatch(message, /Vue warn/)
globalThis.mount = (component, configure) => mountWith(vue, component, configure)

const samples = [...samplesIn('fixtures'), ...samplesIn('test/cases')]
for (const { path, source, options, error } of samples) {
  for (const optimize of [false, true]) {
    const compiling = transformAsync(source, {
      filename: path,
      configFile: false,
      plugins: [['babel-plugin-vue3-jsx', { optimize, ...options }]],
      presets: ['@babel/preset-typescript'],
    })
    if (error) await assert.rejects(compiling, error)
    else {
      const output = `${path}.${optimize}.mjs`
      writeFileSync(output, (await compiling).code)
      await (await import(pathToFileURL(output))).default()
      assert.deepEqual(problems, [])
      document.body.innerHTML = ''
    }
  }
}
assert.ok(samples.length > 100)
console.log(`${samples.length} programs ran`)
