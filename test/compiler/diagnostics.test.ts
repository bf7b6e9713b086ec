import fc from 'fast-check'
import { describe, expect, test, vi } from 'vitest'
import { compile } from '../../src/entries/compiler.ts'
import { ERRORS, MAX_DEPTH } from '../../src/core/catalogue.ts'
import plugin from '../../src/index.ts'
import { babel, eachHost, hosts } from '../support/hosts.ts'
import { programCount, seed } from '../support/effort.ts'

const FAULTY: [source: string, code: string][] = [
  ['/* @jsx 1a */ <p />', 'INVALID_PRAGMA'],
  ['<a-b.c />', 'INVALID_TAG'],
  ['<p v-={a} />', 'DIRECTIVE_NAME'],
  ...['v-html', 'v-text', 'v-show', 'v-model', 'v-slots', 'v-if', 'v-memo', 'v-on'].map(
    (name): [string, string] => [`<A ${name} />`, 'DIRECTIVE_NEEDS_VALUE'],
  ),
  ['<p v-bind:a />', 'DIRECTIVE_NEEDS_VALUE'],
  ['<p v-bind="a" />', 'DIRECTIVE_FORM'],
  ['<p v-bind_prop={a} />', 'DIRECTIVE_FORM'],
  ['<p v-bind:$a$_trim={a} />', 'DIRECTIVE_FORM'],
  ['<template v-if={a} v-bind={b} />', 'TEMPLATE_ATTRIBUTE'],
  ['<p v-if="a" />', 'DIRECTIVE_FORM'],
  ['<p v-once={a} />', 'DIRECTIVE_FORM'],
  ['<A v-model={[...a]} />', 'DIRECTIVE_FORM'],
  ['<p v-if={a} v-else />', 'DIRECTIVE_REPEATED'],
  ['<A v-model:$a-b$={a} />', 'DYNAMIC_ARGUMENT'],
  ...['"a"', '{a()}', '{a?.b}', '{a + b}', '{[]}', '{undefined}', '{this}'].map(
    (value): [string, string] => [`<input v-model=${value} />`, 'V_MODEL_TARGET'],
  ),
  ['<A v-models={a} />', 'V_MODELS_FORM'],
  ['<input v-models={[[a]]} />', 'V_MODELS_ON_ELEMENT'],
  ['<p v-else />', 'V_ELSE_WITHOUT_IF'],
  ['<p><b v-if={a} />text<i v-else-if={b} /></p>', 'V_ELSE_WITHOUT_IF'],
  ['<p><b v-if={a} /><i v-else /><i v-else /></p>', 'V_ELSE_WITHOUT_IF'],
  ['<p v-for={list} />', 'V_FOR_FORM'],
  ['<p v-for={(a, b, c, d) in list} />', 'V_FOR_FORM'],
  ['<p v-for={a.b in list} />', 'INVALID_BINDING'],
  ['<p v-for={(a, a) in list} />', 'INVALID_BINDING'],
  ['<p v-slot={a} />', 'V_SLOT_PLACE'],
  ['<p><template v-slot:a /></p>', 'V_SLOT_PLACE'],
  ['<A v-slot><template v-slot:a /></A>', 'V_SLOT_PLACE'],
  ['<A><template v-slot:a /><template v-slot:a /></A>', 'V_SLOT_DUPLICATE'],
  ['<A>text<template v-slot /></A>', 'V_SLOT_DUPLICATE'],
  ['<template v-if={a} class="b" />', 'TEMPLATE_ATTRIBUTE'],
  ['async () => <p v-for={a in b}>{await a}</p>', 'SUSPENDS_IN_DIRECTIVE'],
]

const DOUBTFUL: [source: string, code: string, advice: string][] = [
  ['<p id="a" id="b" />', 'DUPLICATE_ATTRIBUTE', 'first'],
  ['<p v-pin={[1, "a", [], 4]} />', 'IGNORED_DIRECTIVE_PART', 'v-pin={['],
  ['<p v-pin:$edge$ />', 'UNDECLARED_ARGUMENT', 'as text'],
  ['const a = 1; <input v-model={a} />', 'V_MODEL_CONSTANT', 'a.value'],
  ['import a from "a"; <A v-model={a} />', 'V_MODEL_CONSTANT', 'a.value'],
  ['<input v-model:a={b} />', 'V_MODEL_ARGUMENT_ON_ELEMENT', 'plain v-model'],
  ['<p v-slots={a} />', 'V_SLOTS_ON_ELEMENT', 'children'],
  ['<A scopedSlots={a} />', 'VUE2_ATTRIBUTE', 'v-slots'],
  ['<p domPropsInnerHTML={a} />', 'VUE2_ATTRIBUTE', 'innerHTML'],
  ['<A nativeOnClick={a} />', 'VUE2_ATTRIBUTE', 'onClick'],
]

function errorOf(run: () => unknown): any {
  try {
    run()
  } catch (error) {
    return error
  }
}

const nested = (tag: string, depth: number) =>
  `export const A = () => ${`<${tag}>`.repeat(depth)}{x}${`</${tag}>`.repeat(depth)}`

describe.each(eachHost)('%s host', (_, host) => {
  test.each(FAULTY)('%s is %s', (source, code) => {
    const error = errorOf(() => host(`\n${source}`))
    expect(error).toMatchObject({ code, diagnostic: { line: 2 } })
    expect(error.message.match(/input\.jsx/g)).toHaveLength(1)
    expect(error.message).toContain(`> 2 | ${source}`)
  })

  test.each(DOUBTFUL)('%s warns of %s', (source, code, advice) => {
    const [message, frame] = [advice, source].map((text) => expect.stringContaining(text))
    expect(host(source).warnings).toMatchObject([{ code, message, frame }])
  })

  test('an unresolvable type names the way out', () => {
    const source =
      "import { defineComponent } from 'vue'\ndefineComponent((props: Missing) => () => null)"
    expect(() => host(source, { resolveType: true }, 'a.tsx')).toThrow(
      /UNRESOLVED_TYPE[^]*props: \[[^]*> 2 \|/,
    )
  })

  test.each(['p', 'B'])('<%s> nests up to the limit, and no further', (tag) => {
    for (const optimize of [false, true])
      expect(host(nested(tag, MAX_DEPTH), { optimize }).code).toContain(tag)
    expect(errorOf(() => host(nested(tag, MAX_DEPTH + 1))).code).toBe('TOO_DEEP')
  })

  test.each([
    { optimize: 'yes' },
    { pragma: 'a b' },
    { isCustomElement: /x/ },
    { isNativeTag: 'div' },
    { renderHooks: [1] },
    { resolveType: null },
  ])('the options %o are refused', (options) => {
    expect(errorOf(() => host('<p />', options)).code).toBe('INVALID_OPTION')
  })

  test('options may be frozen, and undefined means the default', () => {
    const options = Object.freeze({
      mergeProps: undefined,
      pragma: undefined,
      isCustomElement: Object.freeze(['a']),
    })
    expect(host('<p a {...b} />', options).code).toBe(host('<p a {...b} />').code)
  })

  test('any attribute gives valid output or a catalogued error', () => {
    const word = fc.constantFrom(
      ...'v- v V on bind model models slot slots for if else show html memo Click Keyup stop enter prop key ref class __proto__ constructor xlink $ _ - : a 中'.split(
        ' ',
      ),
    )
    const value = fc.constantFrom(
      ...'|="a\\"|={a}|={a.b}|={[]}|={[,]}|={[a, b, c]}|={[[a], ...b]}|={[a, "\u2028", [1]]}|={(a, b) in c}|={{ a }}|={() => a}|=<a />|={<></>}|={null}|={(a, b)}|={await a}|={a = 1}'.split(
        '|',
      ),
    )
    const attribute = fc
      .tuple(fc.array(word, { minLength: 1, maxLength: 4 }), value)
      .map(([words, text]) => words.join('') + text)
    const directive = fc
      .tuple(word, fc.constantFrom('', ':a', '_a', ':$a$'), value)
      .map((parts) => `v-${parts.join('')}`)
    const parses = (source: string) =>
      !errorOf(() => babel(source, { code: false, parserOpts: { plugins: ['jsx'] } }))
    const tags = fc.constantFrom('p', 'A', 'input', 'template', 'Fragment')
    const property = fc.property(
      tags,
      fc.array(fc.oneof(attribute, directive), { maxLength: 3 }),
      fc.boolean(),
      (tag, attributes, optimize) => {
        const element = `<${tag} ${attributes.join(' ')}>{a}</${tag}>`
        const source = `export const V = ${element.includes('await') ? 'async' : ''} () => ${optimize ? element : `<B>${element}</B>`}`
        fc.pre(parses(source))
        let code = ''
        const error = errorOf(() => (code = host(source, { optimize, transformOn: true }).code))
        if (error) expect(Object.keys(ERRORS), error.stack).toContain(error.code)
        else expect(babel(code, {}).code).toContain('V =')
      },
    )
    fc.assert(property, {
      seed,
      numRuns: programCount(400),
    })
  })
})

test('an unknown option is a warning with the nearest name', () => {
  expect(compile('', { optimise: true } as any).warnings[0]!.message).toContain('"optimize"')
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const { metadata } = babel('', { plugins: [[plugin, { mergeprop: true }]] })
  expect(metadata).toMatchObject({ vueJsxWarnings: [{ code: 'UNKNOWN_OPTION' }] })
  expect(warn.mock.calls).toEqual([[expect.stringContaining('"mergeProps"')]])
})

test('compile() reports syntax errors and stack overflows from the catalogue', () => {
  expect(errorOf(() => hosts.text('\n<p></b>'))).toMatchObject({
    code: 'SYNTAX',
    diagnostic: { line: 2 },
  })
  expect(errorOf(() => hosts.text(nested('p', 20_000))).code).toBe('TOO_DEEP')
})
