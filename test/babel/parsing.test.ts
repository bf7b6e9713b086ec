import { describe, expect, test } from 'vitest'
import plugin from '../../src/index.ts'
import { babel } from '../support/hosts.ts'

const TYPESCRIPT = '@babel/plugin-transform-typescript'

test.each(['a.ts', 'a.mts', 'a.vue', 'a.js'])('JSX parses in %s without TypeScript', (filename) => {
  expect(babel('<p>a</p>', { filename, plugins: [plugin] }).code).toContain('_createVNode("p"')
})

describe.each(['a.vue', 'a.vue?vue&type=script&lang.ts', 'a.ts', undefined])(
  'in %s',
  (filename) => {
    test('a cast parses when TypeScript comes first', () => {
      const { code } = babel('x = <number>y', { filename, plugins: [TYPESCRIPT, plugin] })
      expect(code).toBe('x = y;')
    })
  },
)

test.each([
  ['a.vue', [TYPESCRIPT, plugin], []],
  ['a.vue', [[TYPESCRIPT, { isTSX: true }], plugin], []],
  ['a.vue', [plugin, [TYPESCRIPT, { isTSX: true }]], []],
  ['a.tsx', [TYPESCRIPT, plugin], []],
  ['a.tsx', [plugin], ['@babel/preset-typescript']],
])('TSX parses in %s, setup %#', (filename, plugins, presets) => {
  const { code } = babel('let a: object = <p />', { filename, plugins, presets })
  expect(code).toMatch(/let a = .*_createVNode\("p"/)
})

test("another plugin's parser is left to parse", () => {
  const other = () => ({
    parserOverride: (_: string, options: object, parse: any) => parse('<b />', options),
  })
  expect(babel('<p />', { plugins: [plugin, other] }).code).toContain('_createVNode("b"')
})
