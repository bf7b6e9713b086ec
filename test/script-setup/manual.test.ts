// @vitest-environment jsdom
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { compileScript, parse } from 'vue/compiler-sfc'
import { hosts, toCommonJS } from '../support/hosts.ts'
import { problems } from '../support/mount.ts'
import { evaluate, loadVue, root } from '../support/runtime.ts'

const read = (page: string) => readFileSync(join(root, page), 'utf8')

test("the README's first example works with the config above it", async () => {
  const [, config] = /vueJsx\((.*)\)\]/.exec(read('README.md'))!
  const [, sample] = /```tsx\n([^]*?)```/.exec(read('README.md'))!
  const { code, warnings } = hosts.text(sample!, new Function(`return ${config}`)(), 'main.tsx')
  const vue = loadVue()
  document.body.innerHTML = '<div id="app"></div>'
  evaluate(toCommonJS(code, 'main.tsx'), vue)
  expect(document.body.textContent).toBe('Hello, world!')
  Object.assign(document.querySelector('input')!, { value: 'Ann' }).dispatchEvent(
    new Event('input'),
  )
  await vue.nextTick()
  expect([document.body.textContent, warnings, problems]).toEqual(['Hello, Ann!', [], []])
})

const PAIR = /^## (.*)\n\n```tsx\n([^]*?)```\n\n```vue\n(<script[^]*?)```/gm
const pairs = [...read('docs/components.md').matchAll(PAIR)].map((match) => match.slice(1))

test.each(pairs)('%s: the two forms in the manual declare the same', (_, tsx, file) => {
  const load = (code: string) => evaluate(toCommonJS(code, 'a.tsx'), loadVue())
  const ours: any = Object.values(load(hosts.text(tsx!, { scriptSetup: true }, 'a.tsx').code)).find(
    (item: any) => item.setup,
  )
  const theirs = load(compileScript(parse(file!).descriptor, { id: 'a' }).content).default
  // `defineModel` adds a prop for modifiers.
  const props = { ...theirs.props, modelModifiers: undefined }
  expect([ours.props ?? {}, ours.emits]).toEqual([props, theirs.emits])
})
