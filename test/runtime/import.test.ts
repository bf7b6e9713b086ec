// @vitest-environment jsdom
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { rolldown } from 'rolldown'
import { describe, expect, test } from 'vitest'
import { eachHost, hosts, toCommonJS } from '../support/hosts.ts'
import { mountWith, problems } from '../support/mount.ts'
import { evaluate, loadVue, packages, root, runProgram } from '../support/runtime.ts'
import { samplesIn } from '../support/samples.ts'

const ENTRY = 'babel-plugin-vue3-jsx/runtime'
const bundle = await rolldown({ input: join(root, 'src/entries/runtime.ts'), external: ['vue'] })
packages.set(ENTRY, evaluate((await bundle.generate({ format: 'cjs' })).output[0].code, loadVue()))

describe.each(eachHost)('%s host', (_, host) => {
  test.each(samplesIn('fixtures'))('$name runs on the imported runtime', async (sample) => {
    for (const optimize of [false, true]) {
      const options = { optimize, ...sample.options, runtime: 'import' }
      const { code } = host(sample.source, options, sample.path)
      expect(code).not.toMatch(/^function _(?!file)/m)
      await runProgram(toCommonJS(code, sample.path))
    }
  })

  test('only a file that needs a helper imports it', () => {
    expect(host('<A>a</A>', { runtime: 'import' }).code).toContain(ENTRY)
    expect(host('<p>a</p>', { runtime: 'import' }).code).not.toContain(ENTRY)
    expect(() => host('<p />', { runtime: 'shared' })).toThrow('"inline" or "import"')
  })
})

const read = (name: string) => readFileSync(join(import.meta.dirname, name), 'utf8')
const compiled = (options: object) => hosts.text(read('parts.jsx'), options).code
const WAYS = {
  inlined: compiled({ optimize: true }),
  imported: compiled({ optimize: true, runtime: 'import' }),
  released: read('parts.released.txt'),
}
const pairs = Object.keys(WAYS).flatMap((outer) => Object.keys(WAYS).map((inner) => [outer, inner]))

test.each(pairs)('a file that is %s works with one that is %s', async (...ways) => {
  const vue = loadVue()
  const [outer, inner] = ways.map((way) => evaluate(toCommonJS((WAYS as any)[way]), vue))
  problems.length = 0
  const view = mountWith(vue, () => vue.h(outer.Counter, { into: inner.Box }))
  outer.count.value++
  await vue.nextTick()
  // A child that has called its slot in setup may do so in a hook too, and so renders once more.
  inner.renders.length = 0
  outer.count.value++
  await vue.nextTick()
  expect(view.el.textContent).toBe('Count02fixed')
  expect(inner.renders).toEqual([])
  expect(problems).toEqual([])
})

test('two files that one component renders keep their places in the cache apart', () => {
  const vue = loadVue()
  const [first, second] = ['a', 'b'].map((text) => {
    const { code } = hosts.text(`export default () => <b v-once>${text}</b>`, { runtime: 'import' })
    return evaluate(toCommonJS(code), vue).default
  })
  const turn = vue.ref(true)
  const view = mountWith(vue, () => vue.h('p', [turn.value ? first() : second()]))
  turn.value = false
  return vue.nextTick(() => expect(view.el.textContent).toBe('b'))
})
