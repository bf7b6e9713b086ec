// @vitest-environment jsdom
import { describe, expect, test } from 'vitest'
import { eachHost } from '../support/hosts.ts'
import { run } from '../support/runtime.ts'

const clean = `const 名前 = '🎉'
export default () => mount(() => (
  <p title="一
    二&#10;三">
    你好 {名前}
    🎉&#32;
    <b>a\u00a0b</b>
  </p>
)).html()
`

describe.each(eachHost)('%s host', (_, host) => {
  test.each(
    Object.entries({
      clean,
      BOM: `\ufeff${clean}`,
      CRLF: clean.replaceAll('\n', '\r\n'),
      CR: clean.replaceAll('\n', '\r'),
      tabs: clean.replaceAll('  ', '\t'),
      'no-break spaces': clean.replace(/^ +| (?=[=t])/gm, (spaces) =>
        '\u00a0'.repeat(spaces.length),
      ),
    }),
  )('%s', async (_, source) => {
    expect(await run(source, host)).toBe('<p title="一 二\n三">你好 🎉🎉 <b>a&nbsp;b</b></p>')
  })

  test("the user's names do not clash with generated ones, or with what helpers use", async () => {
    const source = `const [_createVNode, _quietSlots, String, Array] = 'abcd'
      const Box = (_, { slots }) => slots.default()
      export default () => mount(() => <Box>{_createVNode}{_quietSlots}{String}{Array}</Box>).html()`
    expect(await run(source, host)).toBe('abcd')
  })
})
