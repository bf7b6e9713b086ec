// Runs the fixtures and cases, copied here with test/support, on the Babel that is installed here.
import assert from 'node:assert/strict'
import { createRequire } from 'node:module'
import { transformAsync } from '@babel/core'
import { JSDOM } from 'jsdom'
import { runMounting } from './test/support/mount.ts'
import { samplesIn } from './test/support/samples.ts'

const { window } = new JSDOM('', { pretendToBeVisual: true })
for (const name of Object.getOwnPropertyNames(window)) {
  if (!(name in globalThis) || /Event$/.test(name))
    Object.defineProperty(globalThis, name, { get: () => window[name] })
}
const require = createRequire(import.meta.url)
const vue = require('vue')
console.warn = (message) => assert.doesNotMatch(message, /Vue warn/)

// Some programs read their own `exports`.
const TO_COMMONJS = {
  configFile: false,
  presets: [['@babel/preset-env', { targets: { node: 'current' }, modules: 'commonjs' }]],
}

const samples = [...samplesIn('fixtures'), ...samplesIn('test/cases')]
for (const { path, source, options, error, modes } of samples) {
  for (const optimize of modes ?? [false, true]) {
    const compiling = transformAsync(source, {
      filename: path,
      configFile: false,
      plugins: [['babel-plugin-vue3-jsx', { optimize, ...options }]],
      presets: ['@babel/preset-typescript'],
    })
    if (error) await assert.rejects(compiling, error)
    else {
      const { code } = await transformAsync((await compiling).code, TO_COMMONJS)
      const load = new Function('require', 'exports', 'mount', `${code}\nreturn exports`)
      await runMounting(vue, (mount) => load(require, {}, mount).default())
    }
  }
}
assert.ok(samples.length > 100)
console.log(`${samples.length} programs ran`)
