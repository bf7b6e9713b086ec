import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { shareOf } from '../support/effort.ts'
import { findMarkers, markersIn, withoutCheck } from './checks.ts'
import { mutantsOf, MUTANTS, SERVER_MUTANTS, type Without } from './mutants.ts'

const markers = findMarkers()
const mutants = [...mutantsOf(MUTANTS), ...mutantsOf(SERVER_MUTANTS)]
const [marked, listed] = [markers.map(({ name }) => name), mutants.map(({ name }) => name)]

test('no name of a check is used twice', () => {
  const repeated = (names: string[]) => names.filter((name, at) => names.indexOf(name) !== at)
  expect(repeated(marked), 'in src').toEqual([])
  expect(repeated(listed), 'in mutants.ts').toEqual([])
})

test('every check in src has a mutant', () => {
  expect(marked.filter((name) => !listed.includes(name))).toEqual([])
})

test('every mutant has a check in src', () => {
  expect(listed.filter((name) => !marked.includes(name))).toEqual([])
})

test('every mutant fits its check', () => {
  for (const marker of shareOf(markers)) {
    const mutant = mutants.find(({ name }) => name === marker.name)
    if (mutant) withoutCheck(readFileSync(marker.file, 'utf8'), marker, mutant.without)
  }
})

const change = (code: string, without: Without) =>
  withoutCheck(code, markersIn(code, '')[0]!, without)

test.each<[string, Without, string]>([
  ['x = /* check: it */ a.b === c && d ? e : f', 'true', 'x = true && d ? e : f'],
  ['x = a && /* check: it */ (b || c)', 'false', 'x = a && (false)'],
  ['x = [a, /* check: it */ b, c]', 'remove', 'x = [a, c]'],
  ['x = /* check: it */ a.b(c, d)', 'first argument', 'x = c'],
  ['x = /* check: it */ a.b(c, d)', 'receiver', 'x = a'],
  ['x = /* check: it */ a.every(b)', 'some', 'x = a.some(b)'],
  ['// check: it\nif (a) b()\nc()', 'remove', 'c()'],
  ['// check: it. Why,\n// at length.\nif (a || b) c()', 'false', 'if (false) c()'],
  ['// check: it\nif (a && b && c) d()', 'left operand', 'if (a && b) d()'],
  ['// check: it\nconst x = a || b ? c : d', 'true', 'const x = true ? c : d'],
  ['x = {\n// check: it\na: b }', '[]', 'x = { a: [] }'],
])('%j with %s', (code, without, expected) => {
  expect(change(code, without).replace(/\s+/g, ' ')).toBe(`${expected};`)
})

test('a mutant that does not fit is an error', () => {
  expect(() => change('x = /* check: it */ a', 'receiver')).toThrow('does not fit the check "it"')
  expect(() => change('x = a /* check: it */', 'true')).toThrow('Nothing follows the check "it"')
})
