import { parse } from '@babel/parser'
import { expect, test } from 'vitest'
import plugin from '../../src/index.ts'
import { babel } from '../support/hosts.ts'

/** With a third plugin in the pass, Babel traverses everything. */
const bystander = () => ({ visitor: { DebuggerStatement() {} } })

const TYPED = [
  'a as T',
  'a!.b satisfies T',
  'f<T>',
  'f<T>(a)',
  'f?.<T>(a)',
  'new A<T>()',
  'tag<T>`a`',
  '<T,>(a) => a',
  '(): T => a',
  '(a: T) => a',
  '(a?) => a',
  '({ a }: T) => a',
  '([a]: T) => a',
  '(...a: T) => a',
  '(a: T = 1) => a',
  'function (this) {}',
  '{ f(): T {} }',
  '() => { let a!: T }',
  '() => { try {} catch (a: any) {} }',
  '() => { type T = 1; interface U {} }',
  '() => { declare const a }',
  '() => { enum E { A = f(a as T) } }',
  '() => { function f(); function f() {} }',
  'class implements T {}',
  'class extends A<T> { private a; b?; constructor(readonly c) { super() } }',
  '<B<T> b={a as T} />',
]

test.each(TYPED)('TypeScript is stripped from %s', (code) => {
  const source = `<A a={${code}}>{list.map(() => <p v-for={(x = 1 as T) in xs}>{[${code}]}</p>)}</A>;
    <p>{[${code}]}</p>`
  const compile = (...others: any[]) =>
    babel(source, {
      filename: 'a.tsx',
      plugins: [plugin, ...others],
      presets: ['@babel/preset-typescript'],
    }).code!
  expect(compile()).toBe(compile(bystander))
  parse(compile(), { sourceType: 'module' })
})
