import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import { describe, expect, test } from 'vitest'
import { eachHost } from './support/hosts.ts'

const source = `'use client'
const before = '🎉中'; export const View = () => (
  <section
\ttitle={first.value}
    v-show={second}
  >
    <Card v-model={third.value} data-x="1">
      words {list.map((item) => <b>{fourth(item)}</b>)}
    </Card>
  </section>
)
after()`

function positionOf(text: string, needle: string) {
  const lines = text.slice(0, text.indexOf(needle)).split('\n')
  expect(text).toContain(needle)
  return { line: lines.length, column: lines.at(-1)!.length }
}

describe.each(eachHost)('%s host', (_, host) => {
  describe.each([
    ['LF', false],
    ['CRLF', true],
  ])('%s', (_, optimize) => {
    const input = optimize ? source.replaceAll('\n', '\r\n') : source
    const { code, map } = host(input, { optimize })

    test.each([
      ...['before', 'View', 'first', 'second', 'third', 'list', 'fourth', 'after'].map((name) => [
        name,
        name,
      ]),
      ['title:', 'title'],
      ['"section"', 'section'],
      ['"Card"', 'Card'],
      ['"b"', 'b>'],
      ['"data-x"', 'data-x'],
      ['modelValue', 'v-model'],
      ['_vShow, second', 'v-show'],
    ])('%s leads to %s', (generated, written) => {
      expect(originalPositionFor(new TraceMap(map), positionOf(code, generated!))).toMatchObject(
        positionOf(input, written!),
      )
    })
  })
})
