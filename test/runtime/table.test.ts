import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { deriveHelpers, TABLE } from '../../scripts/derive-helpers.js'

test('the inlined helpers are those of src/runtime; `npm run build` renews them', () => {
  expect(readFileSync(TABLE, 'utf8')).toBe(deriveHelpers())
})

test.each([
  ['a statement', 'console.log(1)'],
  ['state with a first value', 'const seen = new WeakMap()'],
  ['syntax that needs a helper of Babel', 'export const f = (a) => ({ ...a })'],
])('%s cannot be inlined, since it would not be ready in an import cycle', (_, code) => {
  const read = (path: string) => readFileSync(path, 'utf8') + (path.endsWith('tags.ts') ? code : '')
  expect(() => deriveHelpers(read)).toThrow('cannot inline')
})
