// @vitest-environment jsdom
import { describe, expect, test } from 'vitest'
import { eachHost } from '../support/hosts.ts'
import { mountScene, page } from './scene.ts'

const OFF = `'use no optimize';`
const CARD = '<Card name="card">Text</Card>'

describe.each(eachHost)('%s host', (_, host) => {
  describe.each([true, 'template'])('optimize: %s', (optimize) => {
    test.each([
      ['nowhere', page(CARD), []],
      ['in the file', OFF + page(CARD), ['card']],
      ['in setup', page(CARD, OFF), ['card']],
      ['in the render function', page(CARD, '', OFF), ['card']],
      ['in a slot', page(`<Card name="card">{() => { ${OFF} return 'Text' }}</Card>`), ['card']],
      [
        'in a helper only',
        page(`{draw()}<Card name="other">Text</Card>`, `function draw() { ${OFF} return ${CARD} }`),
        ['card'],
      ],
      ['after a statement, as <script setup> has it', page(CARD, `void 0; ${OFF}`), ['card']],
      ['in a nested block', page(CARD, `{ ${OFF} }`), []],
    ])('the directive %s', async (_, source, expected) => {
      expect(await mountScene(source, { host, options: { optimize } }).update()).toEqual(expected)
    })
  })

  test("a file's directive is left out of the output, where bundlers would warn of it", () => {
    for (const optimize of [false, true]) {
      const { code } = host(`'use client'\n'use no optimize'\nexport default <p />`, { optimize })
      expect(code).toContain('use client')
      expect(code).not.toContain('use no optimize')
    }
  })

  test.each([false, true])('the output is the unoptimised one, with ssr: %s', (ssr) => {
    const jsx = '<ul><li class="a" onClick={() => {}}>{text.value}</li><Card>a</Card></ul>'
    for (const source of [OFF + page(jsx), page(jsx, OFF)]) {
      const compile = (optimize: boolean) => host(source, { optimize, ssr }).code
      expect(compile(true)).toBe(compile(false))
    }
    expect(host(page(jsx), { optimize: true, ssr }).code).not.toBe(host(page(jsx), { ssr }).code)
  })
})
