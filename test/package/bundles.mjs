import assert from 'node:assert/strict'
import { createRequire } from 'node:module'

for (const bundle of process.argv.slice(2)) {
  const { render, EXPECTED } = createRequire(import.meta.url)(`./${bundle}`)
  assert.match(await render(), EXPECTED)
}
