import { expect, test } from 'vitest'
import { compile } from '../../src/entries/compiler.ts'
import { babel } from '../support/hosts.ts'
import { samplesIn } from '../support/samples.ts'

const lineOf = (text: string, needle: string) =>
  text.slice(0, text.lastIndexOf(needle)).split('\n').length

test('code stays on its line', () => {
  const { code } = compile(
    'const a = (\n<A v-slots={{\n b: one\n}}\n id={two}>\n{three.x}\n</A>\n)\nfour\n<p\n id={five}\n/>'.replace(
      'four',
      'four;',
    ),
  )
  expect(['four', 'five'].map((name) => lineOf(code, name))).toEqual([9, 11])
  for (const { source, path, options } of samplesIn('fixtures').filter(
    (sample) => !sample.options.resolveType,
  )) {
    expect(lineOf(compile(`${source}theEnd`, { ...options, filename: path }).code, 'theEnd')).toBe(
      source.split('\n').length,
    )
  }
})

test('TypeScript and decorators stay as written', () => {
  const source =
    '@a export class A<T> { @b accessor c: T; constructor(@d private e: T) {} f() { return <B<T> g={this.c as T} /> } }'
  const { code, map } = compile(source, { filename: 'a.tsx' })
  expect(code).toContain(source.slice(0, source.indexOf('<B')))
  expect(code).toContain('{ g: this.c as T }')
  expect(map).toBeNull()
  expect(compile('const a = <T>b', { filename: 'a.mts' }).code).toBe('const a = <T>b')
})

test.each(['e', 'private e', '{ e }', 'e = 1'])(
  'JSX in a decorator of the parameter %s',
  (param) => {
    const source = `class A { constructor(@d(<p />) ${param}) {} }`
    for (const optimize of [false, true]) {
      expect(compile(source, { filename: 'a.tsx', optimize }).code).toMatch(/@d\(.*VNode\("p"\)\) /)
    }
  },
)

test('a hashbang and directives stay first', () => {
  expect(compile('#!/bin/node\n<p />').code).toMatch(/^#!\/bin\/node\nimport /)
  expect(
    compile('"use strict"\n<p />'.replace('\n', '\n;'), { sourceType: 'script' }).code,
  ).toMatch(/^"use strict"\n;var _createVNode = require/)
})

test('CommonJS is recognised', () => {
  expect(compile('module.exports = <p />').code).toContain('require("vue")')
  expect(compile('export default [require("a"), <p />]').code).toContain('from "vue"')
})

test.each([
  'function f() { return<p\n/> }',
  'a = b/<p />',
  'a = <p v-if={b} /> || c',
  'a = <p>{b < c}{d > (e, f)}</p>',
  'a = <p b={// note\nc} />',
  'a = <A>{x}</A> // the end',
  'a = (<p\n/>) as B',
])('%j gives valid output', (source) => {
  for (const pragma of [undefined, 'h']) {
    const { code } = compile(source, { filename: 'a.tsx', pragma })
    const stripped = babel(code, { filename: 'a.ts', presets: ['@babel/preset-typescript'] }).code
    expect(stripped).toMatch(/(_createVNode|h)\(/)
    expect(stripped?.includes('b < c')).toBe(source.includes('b < c'))
  }
})
