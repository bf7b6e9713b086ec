import { expect, test } from 'vitest'
import { HOOKS, type Hooks } from '../../playground/src/frame/protocol.ts'
import { insertAll } from '../../playground/src/preview/insertions.ts'
import { instrument } from '../../playground/src/preview/instrument.ts'
import { parseModule } from '../../playground/src/preview/syntax-tree.ts'

const instrumented = (code: string) =>
  insertAll(
    code,
    instrument(parseModule(code), () => true),
  )

const hooks: Omit<Hooks, 'import'> = {
  enterLoop: () => 0,
  turn() {},
  call() {},
  thrown: (value) => value,
  executor: (executor) => executor,
}

async function run(code: string): Promise<unknown[]> {
  const logged: unknown[] = []
  const body = `'use strict'; return (async () => {${code}\n})()`
  await new Function(HOOKS, 'log', body)(hooks, (value: unknown) => logged.push(value))
  return logged
}

test.each([
  'a:b:for(const i of [1,2])for(;;){log(i);continue a}',
  'let i=0;while(i++<2)log(i)\nwhile(i--){}do log(i);while(0)log(9)',
  'if(0)for(;;);else for(var k in {a:1})log(k);log(k)',
  'for(const f=()=>1;;){log(f());break}',
  'log((()=>({a:1}))());log((a=>b=>(a,b))(1)(2));log((function(){})())',
  'function f(){for(;;)throw"x"}try{f()}catch(e){log(e)}try{throw 1,()=>2}catch(e){log(e())}',
  'class A{get a(){return 1}}class B extends A{constructor(){super()}}log(new B().a)',
  'await Promise.reject().catch(log);await Promise.reject(1,).catch(log);log(await new Promise(r=>r(2)))',
])('the hooks do not change what this does: %s', async (code) => {
  const expected = await run(code)
  expect(expected).not.toEqual([])
  expect(await run(instrumented(code).code)).toEqual(expected)
})

test('a position leads back past the hooks on its line', () => {
  const line = 'while (a) b(() => fault)'
  const { code, trace } = instrumented(`\n${line}`)
  const changed = code.split('\n')[1]!
  const traced = (text: string) => trace({ line: 2, column: changed.indexOf(text) })
  expect(traced('fault')).toMatchObject({ line: 2, column: line.indexOf('fault') })
  expect(traced('turn')).toMatchObject({ line: 2, column: 0 })
})
