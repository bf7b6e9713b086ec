// @vitest-environment jsdom
import { expect, test } from 'vitest'
import { addHotReload } from '../../src/integrations/hot/transform.ts'
import { createTransform } from '../../src/integrations/transform/transform.ts'
import { eachHost } from '../support/hosts.ts'
import { run } from '../support/runtime.ts'

const repeat = (count: number, make: (at: number) => string) =>
  Array.from({ length: count }, (_, at) => make(at)).join('')

test.each(eachHost)('%s host: 3,000 text expressions in one element', async (_, host) => {
  const text = repeat(3000, (at) => `{n.value + ${at}}`)
  const source = `import { nextTick, ref } from 'vue'
    export default async () => {
      const n = ref(0)
      const view = mount({ setup: () => () => <div><p>${text}</p><p><br />${text}</p></div> })
      n.value++
      await nextTick()
      return view.html()
    }`
  const shown = repeat(3000, (at) => `${at + 1}`)
  expect(await run(source, host, { optimize: true })).toBe(
    `<div><p>${shown}</p><p><br>${shown}</p></div>`,
  )
})

test('the code for hot reload grows in proportion to the helpers of a setup function', () => {
  const sizeFor = (count: number) => {
    const helpers = repeat(count, (at) => `const h${at} = (a) => <p>{a}</p>\n`)
    const file = { id: 'a.jsx', path: 'a.jsx', isSFC: false }
    return createTransform({}).compile(`defineComponent(() => { ${helpers} })`, {
      filename: 'a.jsx',
      ssr: false,
      development: true,
      depth: 'references',
      extend: (sourceFile, definitions) => addHotReload(sourceFile, definitions, file, undefined),
    }).code.length
  }
  expect(sizeFor(200) / sizeFor(20)).toBeLessThan(11)
})
