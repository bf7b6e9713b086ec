// Runs where no bundler is installed, so an entry that loaded one would fail.
import assert from 'node:assert/strict'
import { createRequire } from 'node:module'

const require = createRequire(import.meta.url)
for (const name of ['vite', 'webpack', '@rspack/core', 'esbuild', 'rollup', 'rolldown']) {
  assert.throws(() => require.resolve(name))
}
for (const name of ['webpack', 'rspack', 'rsbuild', 'esbuild', 'rollup', 'rolldown']) {
  const entry = `babel-plugin-vue3-jsx/${name}`
  for (const vueJsx of [(await import(entry)).default, require(entry), require(entry).default]) {
    assert.equal(typeof vueJsx(), 'object')
    assert.throws(() => vueJsx({ include: 1 }), /INVALID_OPTION/)
  }
}
