import { stripVTControlCharacters } from 'node:util'
import { describe, expect, test } from 'vitest'
import { runUserPlugins } from '../../src/integrations/vite/babel-passes.ts'
import { eachHost } from '../support/hosts.ts'

function errorOf(run: () => unknown): any {
  try {
    run()
  } catch (error) {
    return error
  }
}

/** A source with `^` before the place to be marked, and the advice. */
const SLIPS: [marked: string, advice: string][] = [
  ['const a = ^<div>text', '<div> is never closed. Add </div>'],
  ['const a = ^<>text', '<> is never closed. Add </>'],
  ['const a = <p>^<A.B>text</p>', '<A.B> is never closed'],
  ['const a = <p>^<input value="a"></p>', 'Write <input />'],
  ['const a = (\n  <div>\n    ^<div>\n    <p>a</p>\n  </div>\n)\n', '<div> is never closed'],
  ["function A() {\n  return ^<div><p>it's</p>\n}\nconst b = <i />\n", '<div> is never closed'],
  ['const a = <ul>{list.map((x) => ^<li>{x})}</ul>', '<li> is never closed'],
  ['const s = "<b>", r = /<i>/, n = a <c\n// <u>\nconst v = ^<div>{`<q>`}', '<div> is never'],
  ['const a = <input ^v-model.trim={b} />', 'Write v-model_trim'],
  ['const a = <A ^v-model:title.trim.lazy={b} />', 'Write v-model:title_trim_lazy'],
  ['const a = <input ^vModel.trim={b} />', 'Write vModel_trim'],
  ['const a = <a id="a.b"\n  ^onClick.prevent={b} />', 'Write onClick_prevent'],
  ['const a = <a ^v-on:click.stop />', 'Write v-on:click_stop'],
]

describe.each(eachHost)('%s host', (name, host) => {
  test.each(SLIPS)('%j: %s', (marked, advice) => {
    const before = marked.split('^')[0]!.split('\n')
    for (const lineEnd of ['\n', '\r\n']) {
      for (const filename of ['a.jsx', 'a.tsx']) {
        const source = marked.replace('^', '').replaceAll('\n', lineEnd)
        const error = errorOf(() => host(source, {}, filename))
        expect(error.message).toContain(advice)
        // Babel colours the frame of a parse error in a terminal and on CI.
        expect(stripVTControlCharacters(error.message)).toContain(`> ${before.length} |`)
        expect(error).toMatchObject({
          code: name === 'babel' ? 'BABEL_PARSE_ERROR' : 'SYNTAX',
          diagnostic: { code: 'SYNTAX', line: before.length, column: before.at(-1)!.length },
        })
      }
    }
  })

  test.each([
    'const a = <p></b>',
    'const a = <p a.b="c" />',
    'const a = <p>{b</p>',
    'const f = <T,>(a: T) => a +',
    'const a = <p>a</p>; let let',
  ])("%s keeps the parser's own message", (source) => {
    const { message } = errorOf(() => host(source, {}, 'a.tsx'))
    expect(message).not.toMatch(/never closed|Write |UTF/)
  })

  test.each(['', '\ufeff'])('UTF-16 with the mark %j is told to be saved as UTF-8', (mark) => {
    const littleEndian = Buffer.from(`${mark}export default () => <p>é</p>\n`, 'utf16le')
    for (const bytes of [littleEndian, Buffer.from(littleEndian).swap16()]) {
      const { message } = errorOf(() => host(bytes.toString()))
      expect(message).toContain('This file is UTF-16. Save it as UTF-8')
    }
  })
})

test.each(SLIPS)("%j gets its advice under Vite's babelPlugins too", async (marked, advice) => {
  await expect(runUserPlugins(marked.replace('^', ''), 'a.tsx', [])).rejects.toThrow(advice)
})
