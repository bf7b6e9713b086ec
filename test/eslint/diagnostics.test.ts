import typescript from 'typescript-eslint'
import { describe, expect, test } from 'vitest'
import { compile } from '../../src/entries/compiler.ts'
import { eachMistake } from '../compiler/mistakes.ts'
import { samplesIn } from '../support/samples.ts'
import { linters, marked } from './linters.ts'

const FIXED = [
  ['<p v-if="a &amp;&amp; b" />', '<p v-if={a && b} />'],
  ['<p v-for="({ a }, i) in list" />', '<p v-for={({ a }, i) in list} />'],
  ['<p v-for="a of list" v-memo="[a]" />', '<p v-for={a in list} v-memo={[a]} />'],
  ['<A v-slot:row="{ a }" />', '<A v-slot:row={{ a }} />'],
  ['<p v-once={true} />', '<p v-once />'],
  ['<input v-model:a_trim={b} />', '<input v-model_trim={b} />'],
  ['<input v-model={[b, "a", ["trim"]]} />', '<input v-model={[b, ["trim"]]} />'],
  ['<input v-model={[b, "a", flags]} />', '<input v-model={[b, null, flags]} />'],
  ['<p v-html:a_b={c} />', '<p v-html={c} />'],
  ['<p id="a" lang="b" id="a" />', '<p id="a" lang="b" />'],
  ['<p id="a" // note\n id="a" />', '<p id="a" // note\n  />'],
  ['<A scopedSlots={a} nativeOnClick={b} />', '<A v-slots={a} onClick={b} />'],
  ['<p domPropsInnerHTML={a} />', '<p innerHTML={a} />'],
  ['const a = ref(); <A v-model={a} />', 'const a = ref(); <A v-model={a.value} />'],
  ['\ufeff"😀";\r\n<p id="😀"\r\n v-if="a" />', '\ufeff"😀";\r\n<p id="😀"\r\n v-if={a} />'],
]

const NOT_FIXED = [
  '<p v-if="a b" />',
  '<p v-if="a // b" />',
  '<p v-for="list" />',
  '<p v-bind:id="a" />',
  '<p v-once={a} />',
  '<p id="a" id="b" />',
  '<p v-pin={[a, b, c, d]} />',
  '<input v-model:a={a} v-model:b={b} />',
  '<A scopedSlots={a} v-slots={b} />',
  '<A scopedSlots="a" />',
  'const a = 1; <A v-model={a} />',
  'const ref = make, a = ref(); <A v-model={a} />',
]

describe.each(linters)('$name', ({ lint, fix, isTypeScript }) => {
  const own = (source: string, options?: unknown) =>
    lint(source, { settings: { 'vue-jsx': options } }).filter(
      ({ ruleId }) => !ruleId || ruleId.startsWith('vue-jsx/'),
    )
  const found = (source: string, options?: unknown) =>
    own(source, options).map((item) => `${item.messageId} ${marked(source, item)}`)

  test('errors and warnings have their own severity, and the advice', () => {
    expect(own('<p v-html id="a" id="b" />')).toMatchObject([
      {
        ruleId: 'vue-jsx/errors',
        severity: 2,
        message: '[DIRECTIVE_NEEDS_VALUE] v-html needs a value. Write v-html={value}.',
      },
      { ruleId: 'vue-jsx/warnings', severity: 1, messageId: 'DUPLICATE_ATTRIBUTE' },
    ])
  })

  test('the range is exact after a BOM, CRLF and astral characters', () => {
    expect(found('\ufeff<p id="😀" v-show>\r\n😀<A v-model={read(\r\n)} /></p>')).toEqual([
      'DIRECTIVE_NEEDS_VALUE v-show',
      'V_MODEL_TARGET read(\r\n)',
    ])
  })

  test('errors are found in each tree, and in each attribute of one', () => {
    const source = '<p v-show v-text><b v-else />{a && <i v-for={a} />}</p>;\n<a-b.c />'
    expect(found(source)).toEqual([
      'DIRECTIVE_NEEDS_VALUE v-show',
      'DIRECTIVE_NEEDS_VALUE v-text',
      'V_ELSE_WITHOUT_IF v-else',
      'V_FOR_FORM v-for={a}',
      'INVALID_TAG a-b',
    ])
  })

  test.each([
    '<><p v-if /><p v-else-if={a} /><p v-else /></>',
    '<p v-for={(a, b, c, d) in list} v-pin:$a$>{a && <b v-pin:$a$ />}</p>',
    '<A><template v-if={a} v-slot:a /><template v-else v-slot:b="1 1" /></A>',
    '<A><template v-slot:a={a.b}>a</template><template v-slot>b</template></A>',
    '<p v-model={f(<b v-once />)} />',
  ])('one fault is one finding: %s', (source) => {
    expect(found(source)).toHaveLength(1)
  })

  test.each(FIXED)('fixes %s', (source, fixed) => {
    expect(fix(source)).toBe(fixed)
    expect(compile(fixed).warnings).toEqual([])
  })

  test.runIf(isTypeScript)('shows the warnings of ordinary mistakes, and makes their fixes', () => {
    for (const { code, source, fixed } of eachMistake) {
      const messages = own(source)
      expect(messages, source).toMatchObject([{ ruleId: 'vue-jsx/warnings', messageId: code }])
      const { range: [start, end] = [], text } = messages[0].fix ?? {}
      expect(text && source.slice(0, start) + text + source.slice(end)).toBe(fixed)
    }
  })

  test('a warning that is made an error is one here too, and hides no other', () => {
    const source = 'const n = ref(); <p id="a" id="b" v-slots={a} title={n}>{n}</p>'
    const warnings = {
      REF_WITHOUT_VALUE: 'error',
      DUPLICATE_ATTRIBUTE: 'error',
      V_SLOTS_ON_ELEMENT: 'off',
    }
    expect(own(source, { warnings }).map(({ ruleId }) => ruleId)).toEqual(
      Array(3).fill('vue-jsx/errors'),
    )
  })

  test('shows the errors of scriptSetup', () => {
    const source = 'defineComponent(({ a }) => { watch(a, String) })'
    expect(found(source, { scriptSetup: true })).toEqual(['PROP_NOT_GETTER a'])
    expect(fix(source, { settings: { 'vue-jsx': { scriptSetup: true } } })).toContain(
      'watch(() => a,',
    )
  })

  test.each(NOT_FIXED)('only reports %s', (source) => {
    expect(new Set(own(source).map((item) => item.fix))).toEqual(new Set([undefined]))
  })

  test("takes the compiler's options, and checks them", () => {
    const source = '<my-box v-slots={a} />'
    expect(found(source)).toEqual([])
    expect(found(source, { isCustomElement: (tag: string) => tag === 'my-box' })).toEqual([
      'V_SLOTS_ON_ELEMENT v-slots={a}',
    ])
    expect(own(source, { pragm: 'h' })[0].message).toContain('Did you mean "pragma"?')
    expect(() => own(source, { pragma: 1 })).toThrow("settings['vue-jsx']: [INVALID_OPTION]")
    expect(() => own(source, true)).toThrow('Pass an object')
    expect(found('/* @jsx 1a */ <p />')).toEqual(['INVALID_PRAGMA /* @jsx 1a */'])
  })

  test.runIf(isTypeScript)('reports what only the compiler rejects', () => {
    expect(found('let a, a; <p />')).toEqual(['SYNTAX '])
    const source = 'defineComponent((props: Missing) => () => null)'
    expect(found(source)).toEqual([])
    expect(own(source, { resolveType: true })).toMatchObject([{ messageId: 'UNRESOLVED_TYPE' }])
  })
})

test('the rules agree with the compiler on each fixture', () => {
  const { lint } = linters[3]!
  for (const { name, source, options } of samplesIn('fixtures')) {
    if (options.resolveType || options.scriptSetup) continue
    let expected
    try {
      expected = compile(source, options).warnings
    } catch (error: any) {
      expected = [error.diagnostic]
    }
    const messages = lint(source, { settings: { 'vue-jsx': options } })
    if (messages[0]?.fatal) expect(expected[0]?.code, name).toBe('SYNTAX')
    else {
      const reported = messages.filter(({ ruleId }) => ruleId.startsWith('vue-jsx/'))
      expect(
        reported.map(({ message, line, column }) => [message, line, column - 1]),
        name,
      ).toEqual(
        expected.map(({ code, message, line, column }) => [`[${code}] ${message}`, line, column]),
      )
    }
  }
})

describe('a single-file component', () => {
  /** Gives what the rules read of vue-eslint-parser's result: the scripts, and where they stand. */
  const parser = {
    parseForESLint(text: string, options: object) {
      const blocks = [...text.matchAll(/(?<=<script[^>]*>)[^]*?(?=<\/script>)/g)]
      const children = blocks.map(({ 0: content, index }) => ({
        name: 'script',
        startTag: { attributes: [{ key: { name: 'lang' }, value: { value: 'tsx' } }] },
        children: [{ range: [index, index + content.length] }],
      }))
      const code = text.replace(/(^|<\/script>)[^]*?(<script[^>]*>|$)/g, (outside) =>
        outside.replace(/./g, ' '),
      )
      const services = { getDocumentFragment: () => ({ children }) }
      return { ...(typescript.parser as any).parseForESLint(code, options), services }
    },
  }
  const found = (first: string, second: string) => {
    const source = `<template>😀</template>\r\n<script>${first}\n</script><script setup>${second}</script>`
    return linters[3]!
      .lint(source, { languageOptions: { parser } })
      .filter(({ ruleId }) => !ruleId || ruleId.startsWith('vue-jsx/'))
      .map((item) => `${item.messageId} ${marked(source, item)}`)
  }

  test('its scripts share their variables', () => {
    expect(found('const a = 1;', '<p v-pin:$a$ v-pin:$b$ />')).toEqual([
      'UNDECLARED_ARGUMENT v-pin:$b$',
    ])
  })

  test('both may import one name', () => {
    const line = 'import { ref } from "vue";'
    expect(found(line, `${line}<p v-show />`)).toEqual(['DIRECTIVE_NEEDS_VALUE v-show'])
  })
})
