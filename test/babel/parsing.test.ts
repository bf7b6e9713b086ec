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

test.each([
  [[plugin, TYPESCRIPT], []],
  [[TYPESCRIPT, plugin], []],
  [[plugin], ['@babel/preset-typescript']],
])('a .ts file may hold a cast or JSX, setup %#', (plugins, presets) => {
  const compile = (source: string) => babel(source, { filename: 'a.ts', plugins, presets }).code
  expect(compile('x = <number>y')).toBe('x = y;')
  expect(compile('x = <p>a</p>')).toContain('_createVNode("p"')
  expect(() => compile('x = <number>y\nz = ;')).toThrow('Unexpected token (2:4)')
})

test("another plugin's parser is left to parse", () => {
  const other = () => ({
    parserOverride: (_: string, options: object, parse: any) => parse('<b />', options),
  })
  expect(babel('<p />', { plugins: [plugin, other] }).code).toContain('_createVNode("b"')
})
