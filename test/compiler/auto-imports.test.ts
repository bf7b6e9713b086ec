import { describe, expect, test } from 'vitest'
import { eachHost } from '../support/hosts.ts'

const NAMES = 'computed, defineComponent, ref, withModifiers'
const inSetup = (state: string, jsx: string) =>
  `export default defineComponent(() => { ${state}; return () => ${jsx} })`

const PROGRAMS: Record<string, [source: string, hint: RegExp, isGiven: boolean]> = {
  'a ref in a slot': [inSetup('const n = ref(0)', '<A>a{n.value}</A>'), /skipSettled\(/, true],
  'a computed that makes vnodes': [
    inSetup('const n = computed(() => draw())', '<A>a{n.value}</A>'),
    /skipSettled\(/,
    false,
  ],
  'a guarded handler': [
    inSetup('', '<p onClick={withModifiers(() => {}, ["stop"])} />'),
    /\[0\] = withModifiers/,
    true,
  ],
}

describe.each(eachHost)('%s host', (_, host) => {
  const compile = (source: string) => host(source, { optimize: true }).code

  test.each(Object.entries(PROGRAMS))('%s is optimised as if imported', (_, [source, hint, is]) => {
    expect(hint.test(compile(`import { ${NAMES} } from 'vue'; ${source}`))).toBe(is)
    expect(hint.test(compile(source))).toBe(is)
  })

  test("a ref from elsewhere is not Vue's", () => {
    const [source, hint] = PROGRAMS['a ref in a slot']!
    expect(compile(`import { ref } from 'firebase/database'; ${source}`)).not.toMatch(hint)
  })
})
