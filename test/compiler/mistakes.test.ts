import { describe, expect, test, vi } from 'vitest'
import plugin from '../../src/index.ts'
import { babel, eachHost } from '../support/hosts.ts'
import { eachMistake, INNOCENT } from './mistakes.ts'

describe.each(eachHost)('%s host', (_, host) => {
  const warningsOf = (source: string, options = {}) => host(source, options, 'a.tsx').warnings

  test.each(eachMistake)('$code: $source', ({ code, source, fixed, column }) => {
    const warnings = warningsOf(source)
    expect(warnings).toMatchObject([{ code, column }])
    // The optimiser has the file analysed in more depth.
    expect(warningsOf(source, { optimize: true })).toEqual(warnings)
    const { fix } = warnings[0]
    expect(fix && source.slice(0, fix.range[0]) + fix.text + source.slice(fix.range[1])).toBe(fixed)
    if (fixed) expect(warningsOf(fixed)).toEqual([])
  })

  test.each(INNOCENT)('no warning: %s', (source) => expect(warningsOf(source)).toEqual([]))

  test('the options mend what two warnings name them for', () => {
    const source = 'defineComponent(({ a }: { a: 1 }) => () => <p>{a}</p>)'
    const codesWith = (options: object) => warningsOf(source, options).map(({ code }: any) => code)
    expect(codesWith({})).toEqual(['UNDECLARED_PROPS', 'DESTRUCTURED_PROP'])
    expect(codesWith({ resolveType: true })).toEqual(['DESTRUCTURED_PROP'])
    expect(codesWith({ scriptSetup: true })).toEqual([])
  })

  test.each([
    '(props) => { const { a } = props; use(props.b) }',
    '({ a, ...rest }) => () => rest.b',
  ])('without types, scriptSetup declares only what is destructured: %s', (setup) => {
    const [{ message }] = warningsOf(`defineComponent(${setup})`, { scriptSetup: true })
    expect(message).toContain("{ props: ['a', 'b'] }")
  })

  test('a warning can be turned off, or into an error', () => {
    const source = 'const n = ref(); <p id="a" id="b">{n}</p>'
    const off = { REF_WITHOUT_VALUE: 'off', DUPLICATE_ATTRIBUTE: 'warn' }
    expect(warningsOf(source, { warnings: off })).toMatchObject([{ code: 'DUPLICATE_ATTRIBUTE' }])
    for (const code of Object.keys(off)) {
      const compile = () => warningsOf(source, { optimize: true, warnings: { [code]: 'error' } })
      expect(compile).toThrow(new RegExp(`${code}[^]*> 1 \\|`))
    }
    expect(warningsOf('', { typo: 1, warnings: { UNKNOWN_OPTION: 'off' } })).toEqual([])
  })

  test('the option warnings is checked', () => {
    expect(() => warningsOf('', { warnings: { REF_WITHOUT_VALUE: 2 } })).toThrow('INVALID_OPTION')
    const [{ message }] = warningsOf('', { warnings: { REF_WITHOUT_VALU: 'off' } })
    expect(message).toContain('"warnings.REF_WITHOUT_VALUE"')
  })

  test('a scoped style sheet is an error', () => {
    expect(() => warningsOf('import "./a.css?scoped"')).toThrow(
      /SCOPED_STYLE_UNSUPPORTED[^]*> 1 \|/,
    )
  })
})

test("the warnings are the same beside Babel's presets", () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  for (const { code, source } of new Map(eachMistake.map((item) => [item.code, item])).values()) {
    const presets = [['@babel/preset-env', { targets: 'ie 11' }], '@babel/preset-typescript']
    const { metadata } = babel(source, { filename: 'a.tsx', plugins: [plugin], presets })
    expect(metadata).toMatchObject({ vueJsxWarnings: [{ code }] })
  }
  warn.mockRestore()
})
