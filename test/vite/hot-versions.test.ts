import { describe, expect, test } from 'vitest'
import { analyse } from '../../src/analysis/analyse.ts'
import { idIn } from '../../src/integrations/hot/mark.ts'
import { flatten } from '../../src/integrations/hot/pieces.ts'
import { cut, nextVersion, parseVersion } from '../../src/integrations/hot/versions.ts'
import type { Version } from '../../src/integrations/hot/versions.ts'

function versionOf(source: string, last?: Version) {
  const top = parseVersion({ source, filename: 'App.tsx' } as Version)
  const parts = cut(source, top, analyse(top, 'jsx', source))
  const version = nextVersion(parts, 'App.tsx', last)
  const texts = flatten(parts.pieces).map(({ node }) => source.slice(node.start!, node.end!))
  return { version, texts }
}

function compare(before: string, after: string) {
  const old = versionOf(before)
  return [old, versionOf(after, old.version)] as const
}

describe('the skeleton', () => {
  const isSame = (before: string, after: string) =>
    new Set(compare(before, after).map(({ version }) => version.skeleton)).size === 1

  test.each([
    ['JSX in a function', 'const f = () => <b />', 'const f = () => <i>x</i>'],
    ['parentheses', 'const f = () => <b />', 'const f = () => (\n  <b />\n)'],
    ['those of a parameter', 'const f = a => a', 'const f = (a) => a'],
    ['those of a type', 'let a: A | B', 'let a: (A | B)'],
    ['a comment', '// one\nlet a', '/* two */ let a'],
    ['quotes, commas and semicolons', "f({ 'a': 'b' })", 'f({ a: "b", });;'],
    ['the spelling of a number', 'f(1.0, 0XA)', 'f(1, 0xa)'],
    ['the order of imported names', "import { b, a } from 'c'", "import { a, b } from 'c'"],
    ['line ends', 'f(`a\nb`)\ng()', 'f(`a\r\nb`)\r\ng()'],
    ['lines in JSX at the top', 'const a = <b>x <i /></b>', "const a = <b>\n x{' '}\n <i />\n</b>"],
  ])('stays through an edit of %s', (_, before, after) => {
    expect(isSame(before, after)).toBe(true)
  })

  test.each([
    ['parentheses that matter', 'f((a + b) * c)', 'f(a + b * c)'],
    ['those that end an optional chain', 'f((a?.b).c)', 'f(a?.b.c)'],
    [
      'a line break that ends a statement',
      'function f() { return a }',
      'function f() { return\na }',
    ],
    ['white space in a string', "f('a b')", "f('a  b')"],
    ['an imported name', "import { a } from 'c'", "import { b as a } from 'c'"],
    ['a template', 'f(`a`)', 'f(`b`)'],
    ['a regular expression', 'f(/a/)', 'f(/a/g)'],
    ['the type of a value', 'f(1)', "f('1')"],
    ['a hole in a list', 'f([a, b])', 'f([a, , b])'],
    ['JSX at the top', 'const a = <b />', 'const a = <i />'],
    ['a pragma', '/** @jsx h */ const f = () => <b />', '/** @jsx g */ const f = () => <b />'],
  ])('changes with %s', (_, before, after) => {
    expect(isSame(before, after)).toBe(false)
  })
})

/** For each child after the edit, the place of the one that it continues; -1 if it is new. */
function continued(before: string[], after: string[]) {
  const sourceOf = (children: string[]) => `const f = () => <div>${children.join('')}</div>`
  const idsOf = ({ version, texts }: ReturnType<typeof versionOf>, children: string[]) => {
    let at = 0
    return children.map((child) => {
      at = texts.indexOf(child.replace(/^\{(.*)\}$/, '$1'), at + 1)
      return idIn(version.marks[at]!)
    })
  }
  const [old, now] = compare(sourceOf(before), sourceOf(after))
  return idsOf(now, after).map((id) => idsOf(old, before).indexOf(id))
}

describe('siblings', () => {
  test.each([
    [
      'move',
      ['<A n="1" />', '<A n="2" />', '<b />'],
      ['<b />', '<A n="2" />', '<A n="1" />'],
      [2, 1, 0],
    ],
    ['are equal', ['<A />', '<b />', '<A />'], ['<b />', '<A />'], [1, 2]],
    ['are all edited', ['<A n="1" />', '<A n="2" />'], ['<A n="3" />', '<A n="4" />'], [0, 1]],
    ['could each be the edited one', ['<A n="1" />', '<A n="2" />'], ['<A n="3" />'], [-1]],
    ['share an attribute', ['<A n="1" />', '<A n="2" />'], ['<A n="2" x />'], [1]],
    [
      'move and are edited',
      ['<A n="1" />', '<b />', '<i />'],
      ['<b />', '<i />', '<A n="2" />'],
      [1, 2, -1],
    ],
    ['call one helper', ['{f(1)}', '{f(2)}'], ['{f(0)}', '{f(1)}', '{f(2)}'], [-1, 0, 1]],
  ])('are paired when they %s', (_, before, after, expected) => {
    expect(continued(before, after)).toEqual(expected)
  })

  test.each([
    ['tag', '<a />', '<b />'],
    ['directive', '<input />', '<input v-model={a} />'],
    ['modifier', '<input v-model={a} />', '<input v-model_lazy={a} />'],
    ['value of a custom directive', '<a v-focus={a} />', '<a v-focus={b} />'],
    ['ref', '<a ref={a} />', '<a ref={b} />'],
    ['vnode hook', '<a />', '<a onVnodeMounted={a} />'],
  ])('are not paired across a new %s', (_, before, after) => {
    expect(continued([before], [after])).toEqual([-1])
  })
})
