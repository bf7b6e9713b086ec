import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parseNatively } from '../../src/integrations/native-parser/parse.ts'
import { eachMistake } from '../compiler/mistakes.ts'
import { freePrograms, trapPrograms } from '../differential/generate.ts'
import { skippingPrograms } from '../differential/skipping/programs.ts'
import { samplesIn } from '../support/samples.ts'
import { byBothParsers, linesOf, treeByBabel } from './compare.ts'
import { programCount, seed } from '../support/effort.ts'

const MODES: [options: object, isHot?: boolean][] = [
  [{ development: false }],
  [{ optimize: 'template', development: true, explain: true }, true],
  [{ optimize: true, ssr: true }],
]

/** Returns whether the native parser took the file. */
function expectSameOutput(source: string, filename: string, options = {}) {
  return MODES.every(([mode, isHot]) => {
    const both = byBothParsers(source, filename, { ...mode, ...options }, isHot)
    expect(both.native, source).toEqual(both.babel)
    return both.isNative
  })
}

test.each(['fixtures', 'test/cases'])('both parsers give the same output for %s', (folder) => {
  const samples = samplesIn(folder)
  const taken = samples.filter(({ source, path, options }) =>
    expectSameOutput(source, path, options),
  )
  expect(taken.length).toBeGreaterThan(samples.length * 0.9)
})

test('and for generated programs', { timeout: 0 }, () => {
  const jsx = skippingPrograms.map((program) => program.jsx)
  const programs = fc.noBias(fc.oneof(freePrograms(), trapPrograms(), jsx))
  const numRuns = programCount(45)
  let taken = 0
  const property = fc.property(programs, (source) => {
    if (expectSameOutput(source, 'a.jsx')) taken++
  })
  fc.assert(property, { seed, numRuns, endOnFailure: true })
  expect(taken).toBeGreaterThan(numRuns * 0.9)
})

test('and the same warnings, at the same places', () => {
  for (const { source } of eachMistake) {
    const { babel, native, isNative } = byBothParsers(`// é😀\r\n\u2028${source}`, 'a.tsx', {})
    expect(babel.warnings[0].line).toBe(3)
    expect([native, isNative], source).toEqual([babel, true])
  }
})

/** Where ESTree and Babel's tree differ. */
const CONVERTED = [
  `#!/bin/node\n'use client'; "use no optimize"\n;('not one'); function f() { 'use strict'; 1 }`,
  `x = [1, 1n, 'a', /a/g, /(?<a>.)\\k<a>/v, null, true, \`a\${b}\`, t\`\\u\`, , ...a,]`,
  `x = { a, 'b': 1, 2: 3, [c]: d, e() {}, async *f() {}, get g() {}, set 'g'(h) {}, ...i, }`,
  `const { a, b: [c = 1, , ...d], e = 2, ...f } = g; ({ a: h.i, j = 1 } = k); (l) = 1`,
  `a?.b.c(d).e; (a?.b).c; a?.b!.c; (a?.b)!.c; a.b?.[c]?.(); a?.b<T>(); (a?.())(); f(a?.b).c`,
  `((a)); (/* b */ (c, d)); x = () => ({}); f((a), /* , */); f((a) /* , */); f(a, // b\n)`,
  `import('a'); import('a', { with: {} }); import.meta.hot; function F() { new.target }`,
  `import a, { type B, 'c-d' as e } from 'a' with { type: 'x' }; import type F from 'f'; import 'g'`,
  `export * from 'a'; export * as b from 'b'; export { c as 'd' } from 'c'; export type * from 'e'`,
  `export type A = 'a'; export interface B {} export declare const c: 1; export default function () {}`,
  `class A extends B<T> { a = 1; static 'b' = 2; #c; [d] = 3; static {} #e() { #c in this, this?.#c } get f() {} }`,
  `abstract class A { abstract a(): void; abstract b: 1; declare c: 1; d(): void; d() {} constructor(private e = 1) {} }`,
  `enum A { b = 1, 'c' = b } namespace D { export const e = 1 } declare module 'f' {} declare global {}`,
  `function f(this: A, b?: B, ...c: C[]): void; function f<T>(b = 1 as T) { return b satisfies T, g<T> }`,
  `a: for (const b of c) { for (d in e) continue a } try {} catch { } finally {} switch (a) { default: }`,
  `x = <a.b<T> c="&lt;&#x41;&#66;\r\n&nbsp;&" d:e='"' f=<g /> {...h}>é😀 &amp;amp; a&b\r\n&#32;\r{/* i */}{...j}<></></a.b>`,
  `x = <p v-for={({ a, ...b }, c) in (d?.e ?? f)} v-slot={[g, ...h,]} />`,
]

test.each(CONVERTED)('the tree is the same: %s', (source) => {
  expect(linesOf(parseNatively(source, 'tsx')!.top)).toEqual(linesOf(treeByBabel(source, 'a.tsx')))
  expectSameOutput(source, 'a.tsx')
})

const deep = (open: string, close = '') => `x = ${open.repeat(30_000)}1${close.repeat(30_000)}`

test.each([
  ['a rare entity', 'x = <p>&euro;</p>'],
  ['an entity that is none', 'x = <p title="&#X41;" />'],
  ['a decorator', '@a export class B { c(@d e) { return <p /> } }'],
  ['a decorated parameter', 'class B { c(@d e) { return <p /> } }'],
  ['a dotted namespace', 'namespace A.B { x = <A /> }'],
  ['a syntax error', 'x = <p><b></p>'],
  ['a dotted modifier', 'x = <input v-model.trim={a} />'],
  ['an empty attribute', 'x = <p a={} />'],
  ['a name that is declared twice', 'const a = <p />, a = 1'],
  ['what only @babel/parser takes', 'x = <p>a > b</p>'],
  ['deep arrays', deep('[', ']')],
  ['deep elements', deep('<p>,', '</p>')],
  ['deep functions', deep('a=>')],
  ['a long condition', deep('a?b:')],
])('@babel/parser gets a file with %s', (_, source) => {
  const { babel, native, isNative } = byBothParsers(source, 'a.tsx', {})
  expect(isNative).toBe(false)
  expect(native).toEqual(babel)
})
