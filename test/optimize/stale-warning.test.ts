// @vitest-environment jsdom
import { describe, expect, test } from 'vitest'
import { eachHost, hosts } from '../support/hosts.ts'
import { problems } from '../support/mount.ts'
import { builds } from '../support/runtime.ts'
import { mountScene, page, type Setting } from './scene.ts'

async function afterChanges(source: string, setting: Setting = {}) {
  const scene = mountScene(source, { options: { optimize: 'template' }, ...setting })
  for (const text of ['b', 'c']) await scene.update(() => (scene.plain.text = text))
  return { html: scene.html(), warnings: problems.map((problem) => problem.split('\n')[0]!.trim()) }
}

const STALE = page('<Card>Size in {plain.text}</Card>')

test.each(eachHost)('%s host: the warning, once', async (_, host) => {
  expect((await afterChanges(STALE, { host })).warnings).toEqual([
    '[Vue warn]: [vue3-jsx] Card at Users.jsx:2 is stale: in its slot `default`, the text is "a" and would now be "b". ' +
      'The slot reads data that is not reactive, and optimize: "template" does not run it again. ' +
      "Make that data reactive, put 'use no optimize' at the top of the function, or use optimize: true.",
  ])
})

describe.each(builds)('Vue (%s)', (build) => {
  test('the page is the same as in production', async () => {
    const { html, warnings } = await afterChanges(STALE, { build })
    expect(html).toContain('Size in a')
    expect(warnings).toHaveLength(build === 'production' ? 0 : 1)
  })

  test.each([
    ['reactive state', '<Card>{tick.value}!</Card>'],
    ['a slot that renders anyway', '<Card>{plain.text}{tick.value}</Card>'],
    ['a prop that changes', '<Card name={tick.value}>{plain.text}!</Card>'],
    ['a row', '{[1].map((row) => <Card>{row}{plain.text}</Card>)}'],
    ['a new object with the same content', '<Card><Field rows={[1].concat()} /></Card>'],
    ['a new ref', '<Card><Field rows={new text.constructor()} /></Card>'],
    ['a new function', '<Card><Field format={String.bind()} /></Card>'],
  ])('no warning for %s', async (_, jsx) => {
    expect((await afterChanges(page(jsx), { build })).warnings).toEqual([])
  })
})

test.each([
  ['<Card><b title={plain.text} /></Card>', '`title` of <b> is "a" and would now be "b"'],
  [
    '<Card><b style={{ color: plain.text }} /></Card>',
    '`style` of <b> is "a" and would now be "b"',
  ],
  ['<Card><Field rows={[plain.text]} /></Card>', '`rows` of a component is "a"'],
  ['<Card>!{plain.text === "a" && <b />}</Card>', '<b> has changed'],
  ['<Card><Card>{String(plain.text)}</Card></Card>', 'the text is "a"'],
  [
    '<Card><p>{[plain.text].map((tag) => <Card>#{tag}</Card>)}</p></Card>',
    'uses is "a" and would now be "b"',
  ],
  ['<Card><component is={plain.text === "a" ? Card : Field} /></Card>', 'a component has changed'],
  ['<Card>\n<Card>{plain.text}!</Card></Card>', 'Card at Users.jsx:3 is stale'],
])('%s says what differed', async (jsx, words) => {
  expect((await afterChanges(page(jsx))).warnings).toEqual([expect.stringContaining(words)])
})

test('a production build has none of it', () => {
  const compile = (development: boolean) => hosts.text(STALE, { optimize: 'template', development })
  expect(compile(true).code).toContain('is stale')
  expect(compile(false).code).not.toContain('is stale')
})
