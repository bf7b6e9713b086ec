import { join } from 'node:path'
import ts from 'typescript'
import { describe, expect, test } from 'vitest'
import typescript from 'typescript-eslint'
import vueJsx from '../../src/entries/eslint.ts'
import { createProject } from '../support/project.ts'
import { linters, marked } from './linters.ts'

/** `‹name›` must be reported as not defined, `«name»` as unused, and nothing else at all. */
const NAMES = [
  '<p v-for={x in list} key={x} {...x}>{x}</p>',
  '<p key={x} vFor={x in list} />',
  '<p v-for={(x, key, i) in list}>{x}{key}{i}</p>',
  '<p v-for={(x, «i») in list}>{x}</p>',
  '<p v-for={(x, i) in list}>{i}</p>',
  '<p v-for={«x» in list} />',
  '<p v-for={({ a, b: [, c, ...d], «e», ...f }, i) in list}>{[a, c, d, f, i]}</p>',
  '<p v-for={({ a, b: b = a, c: c = ‹z›, [‹k›]: d }) in list}>{[b, c, d]}</p>',
  '<p key={n} v-for={({ n: n = 1 }) in list} />',
  '<p v-for={([{ a } = {}] = []) in list}>{a}</p>',
  '<><p v-for={x in list}>{x}</p>{‹x›}</>',
  '<p v-for={x in ‹x›.items}>{x}</p>',
  '<p v-for={x in list.map(() => ‹x›)}>{x}</p>',
  '<p v-for={x in list ?? ‹x›}>{x}</p>',
  '<p v-for={{ x } in list?.items}>{x}</p>',
  '<p v-for={x in list?.items ?? []}>{x}</p>',
  '<p v-for={x in list ? [1] : []}>{x}</p>',
  '<p v-for={x in list} v-if={‹x›}>{x}</p>',
  '<><p v-if={list} /><p v-else-if={‹x›} v-for={x in list} key={x} v-memo={[x]} /></>',
  '<p v-for={x in list}><b v-for={x in x.items} v-if={x}>{x}</b></p>',
  '<p v-for={«x» in list}><b v-for={x in list}>{x}</b></p>',
  '<p v-for={x in list} onClick={() => () => x} />',
  '<p v-for={«x» in list} onClick={(x) => x} />',
  '<p v-for={x in list}>{list.map((y) => <b v-for={z in y}>{x}{z}</b>)}</p>',
  '(«x») => <p v-for={x in list}>{x}</p>',
  '(x) => <p v-for={x in x}>{x}</p>',
  'class { row = <p v-for={x in list}>{x}</p> }',
  '<p v-for={Map in list}>{Map}</p>',
  '<Row v-for={Row in list}></Row>',
  '<row.view v-for={row in list}></row.view>',
  '<A v-slot={props}>{props}</A>',
  '<A vSlot={{ a, «b» }}>{a}</A>',
  '<A v-slot:row={{ n: n = 1 }} id={‹n›}>{n}</A>',
  '<A v-slot={«row»} v-slots={‹row›} />',
  '<‹row›.view v-slot={«row»} />',
  '<A><template v-slot:a={x}>{x}</template><template vSlot:b>{‹x›}</template></A>',
  '<A><template v-slot:$name$={{ n: n = name }} v-for={name in list}>{n}</template></A>',
  '<A v-slot={x} v-for={x in list} key={x}>{x}</A>',
  '<A v-slot={x} v-for={«x» in list}>{x}</A>',
  '(vPin) => <p v-pin />',
  '(vMyPin) => <p vMyPin:top_smooth={1} />',
  '(vMyPin) => <p v-my-pin_smooth />',
  '(vBind) => <p v-bind={list} />',
  '(«vShow») => <p v-show={list} />',
  '<p v-registered />',
  '<p v-for={vPin in list} v-pin />',
  '(edge) => <p v-pin:$edge$ />',
  '(name) => <A v-model:$name_value$_trim={list.a} />',
  '(a_b, «a») => <A v-bind:$a_b$={1} />',
  '<A v-model:$‹name›_value$={list.a} v-bind:$‹prop›$={1} v-slot:$‹slot›$ />',
  '<A v-model:$this_name$={list.a} />',
  '(«name») => <A v-model:name={list.a} />',
  '(Foo) => <Foo></Foo>',
  '(foo) => <foo />',
  '(a) => <a.b.c />',
  '(«div») => <div />',
  '(«svg», «use») => <svg:use />',
  '<‹ui›.Button></ui.Button>',
  '<this.view />',
  '<RouterLink><router-view /><KeepAlive /></RouterLink>',
  '() => { const «Tree» = () => <Tree /> }',
  '/* @jsx h */ (h) => <></>',
  '/* @jsx lib.h */ (lib) => <p />',
  '(«h») => <p />',
  '() => { let text = ""; return <input v-model={text} /> }',
  '() => { let a, b; return <A v-models={[[a], [b, "b"]]} /> }',
  '() => { let Tag = "p"; if (list) Tag = "b"; return <Tag /> }',
  '() => { let vPin = {}; if (list) vPin = list; return <p v-pin:top /> }',
  '(toast) => { let id = 0; id = toast(<A>{id}!</A>) }',
  '() => { let n = 1; const view = <A>{n}!</A>; n = 2; return view }',
]

const SIGNS: Record<string, string> = { 'no-undef': '‹›', 'no-unused-vars': '«»' }
const inFile = (code: string) => `/* global list */ list.load()\nexport default (\n${code}\n)`
const ruleOf = ({ ruleId, message }: any) => ruleId?.replace('@typescript-eslint/', '') ?? message

describe.each(linters)('$name', ({ lint, linter, core, filename, isTypeScript }) => {
  const found = (code: string, ...more: object[]) =>
    lint(inFile(code), ...more).map((item) => `${ruleOf(item)} ${marked(inFile(code), item)}`)
  const unused = isTypeScript ? '@typescript-eslint/no-unused-vars' : 'no-unused-vars'
  const withMarks = (code: string) =>
    lint(inFile(code)).reduceRight((text, item) => {
      const [open, close] = SIGNS[ruleOf(item)] ?? [`[${ruleOf(item)}: `, ']']
      const [from, to] = [item.column - 1, item.endColumn - 1]
      return text.slice(0, from) + open + text.slice(from, to) + close + text.slice(to)
    }, code)

  test.each(NAMES)('%s', (expected) => {
    expect(withMarks(expected.replace(/[‹›«»]/g, ''))).toBe(expected)
  })

  test.runIf(isTypeScript)('types beside the names', () => {
    const code = '<T,>() => <p v-for={T in list as T[]}>{T as T}{1 as typeof T}</p>'
    expect(found(code)).toEqual([])
    expect(found('() => { type vPin = 1; return <p v-pin /> }')).toEqual(['no-unused-vars vPin'])
    expect(found('() => { let a = 1; return <A v-model={a as 1} /> }')).toEqual([])
  })

  test('the names follow the options for parameters', () => {
    const code = '<p v-for={({ id, ...rest }, n, i) in list}>{rest}{i}</p>'
    const options = (given: object) => ({ rules: { [unused]: ['error', given] } })
    expect(found(code, options({ args: 'all' }))).toEqual(['no-unused-vars id', 'no-unused-vars n'])
    expect(found(code, options({ ignoreRestSiblings: true }))).toEqual([])
    expect(found('<p v-for={_ in 3} />', options({ argsIgnorePattern: '^_' }))).toEqual([])
  })

  test('other rules still find real faults', () => {
    expect(found('<p id={"a" in list?.b} />')).toEqual(['no-unsafe-optional-chaining list?.b'])
    expect(found('<p v-for={x in [1, , 2]}>{x}</p>')).toEqual(['no-sparse-arrays ,'])
    const rules = {
      'prefer-const': 2,
      'no-shadow': 2,
      'no-use-before-define': 2,
      'no-useless-rename': 2,
    }
    expect(found('<Row v-for={{ Row: Row = "p", a: a } in list} id={a} />', { rules })).toEqual([
      'no-useless-rename a: a',
    ])
    expect(found('(x) => <p key={x} v-for={x in x} />', { rules })).toEqual(['no-shadow x'])
    expect(found('() => { let a = {}; return <A v-model={a.b} /> }', { rules })).toEqual([
      'prefer-const a',
    ])
    const useless = '() => { let n = 1; const view = <p>{n}</p>; n = 2; return view }'
    expect(found(useless, { rules: { 'no-useless-assignment': 2 } })).toEqual([
      'no-useless-assignment n',
    ])
    const overwritten = '() => { let n = 1; n = 2; return <A>{n}</A> }'
    expect(found(overwritten, { rules: { 'no-useless-assignment': 2 } })).toEqual([
      'no-useless-assignment n',
    ])
  })

  test('with a list of components, other tags must be declared', () => {
    const config = {
      rules: { 'vue-jsx/scope': ['error', { components: ['Router*'] }] },
      settings: { 'vue-jsx': { isCustomElement: ['ion-*'] } },
    }
    const code = '<Card><RouterLink /><router-view /><ion-icon /><Teleport /><mi /><dvi /></Card>'
    expect(found(code, config)).toEqual(['no-undef Card', 'no-undef dvi'])
  })

  test("the compiler's options decide what a tag uses", () => {
    const settings = (given: object) => ({ settings: { 'vue-jsx': given } })
    expect(found('(view) => <view />')).toEqual(['no-unused-vars view'])
    expect(found('(view) => <view />', settings({ isNativeTag: ['div'] }))).toEqual([])
    expect(found('(h) => <p />', settings({ pragma: 'h' }))).toEqual([])
    expect(found('[<p />, <b />]', settings({ pragma: 'h' }))).toEqual(['no-undef <p />'])
  })

  test('a parsed source can be linted twice', () => {
    const first = lint(inFile('<p v-for={(x, i) in list}>{x}</p>'))
    expect(first).toHaveLength(1)
    expect(lint(linter.getSourceCode())).toEqual(first)
  })

  test('no rule breaks on what was changed, with types either', () => {
    const source = inFile(`[${NAMES.join(',\n').replace(/[‹›«»]/g, '')}]`)
    const { folder } = createProject({ [filename]: source })
    const path = join(folder, filename)
    const compilerOptions = {
      strict: true,
      jsx: ts.JsxEmit.Preserve,
      lib: ['lib.es5.d.ts'],
      types: [],
    }
    const withTypes = () => [
      ...typescript.configs.all,
      {
        languageOptions: {
          parserOptions: { programs: [ts.createProgram([path], compilerOptions)] },
        },
      },
    ]
    const configs = [
      core.configs.all,
      ...(isTypeScript ? withTypes() : []),
      vueJsx.configs.recommended,
    ]
    const rules = linter.verify(source, configs, path).map(ruleOf)
    expect(rules).toContain(isTypeScript ? 'no-unsafe-call' : 'no-undef')
  })
})
