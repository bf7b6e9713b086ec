import { expect, test } from 'vitest'
import { isPlainFile } from '../../src/integrations/vite/plain-files.ts'
import { compile, copyFile } from '../../src/text/compile.ts'

test.each([
  '',
  'export const ids = new Map<string, Set<number>>() // a < b\n',
  '\ufeff#!/usr/bin/env node\n"use strict"\nexport const half = <T,>(a: number) => a / 2 > 1',
])('%j is copied just as it would be compiled', (source) => {
  const settings = { filename: 'a.tsx', sourceMap: true }
  expect(isPlainFile(source, [])).toBe(true)
  expect(copyFile(source, settings)).toEqual(compile(source, { ...settings, optimize: true }))
})

test.each([
  '<p/>',
  '<></>',
  '<p>< /p>',
  '<p></* a */ /p>',
  '<p><// a\n/p>',
  '<p /\n>',
  '<p / /* a */ >',
  '<p / // a\n>',
  '<p / /* a */ // b\n>',
])('the JSX %j is noticed', (source) => {
  expect(compile(source).code).toContain('createVNode')
  expect(isPlainFile(source, [])).toBe(false)
})

test.each([
  "import { defineComponent as define } from 'vue'; define({})",
  'defineOwn({})',
  '/* @jsx 1 */',
])('%j is parsed', (source) => {
  expect(isPlainFile(source, ['defineOwn'])).toBe(false)
})
