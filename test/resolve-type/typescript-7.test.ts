import { expect, test } from 'vitest'
import { compile } from '../../src/entries/compiler.ts'
import { nodeRequire } from '../support/runtime.ts'

// In a file of its own, since Vue loads TypeScript once for each process.
test('a TypeScript without the JavaScript API is named as the cause', () => {
  nodeRequire('vue/compiler-sfc').registerTS(() => ({ version: '7.0.0' }))
  const source = `import { defineComponent, type TeleportProps } from 'vue'
    defineComponent((props: TeleportProps) => () => null)`
  const filename = `${import.meta.dirname}/input.tsx`
  expect(() => compile(source, { filename, resolveType: true })).toThrow('typescript 5 or 6')
})
