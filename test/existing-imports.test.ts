import { describe, expect, test } from 'vitest'
import * as Vue from 'vue'
import { babel, eachHost, toCommonJS } from './support/hosts.ts'
import { evaluate } from './support/runtime.ts'
import plugin from '../src/index.ts'

const run = (commonJS: string) => evaluate(commonJS, Vue).default

describe.each(eachHost)('%s', (_, host) => {
  test("a template's imports are shared", () => {
    const { code } = host(`
      import { resolveComponent as _resolveComponent, resolveDirective as _resolveDirective } from 'vue'
      export const template = () => [_resolveComponent('A'), _resolveDirective('a')]
      export const jsx = () => <B v-b />`)
    expect(code).toContain('_resolveComponent("B")')
    expect(code).toContain('_resolveDirective("b")')
    expect(code).not.toMatch(/_resolve\w+2/)
  })

  test('an import of any name is reused, unless other tools go by the name', () => {
    const { code } = host(`import { Fragment as F, resolveComponent } from 'vue'
      export default () => <><B /></>`)
    expect(code).toContain('_createVNode(F,')
    expect(code).toContain('_resolveComponent("B")')
  })

  test("the file's own createVNode is the factory only when a pragma names it", () => {
    const source = "const createVNode = () => 'own'; export default <p />"
    expect(run(toCommonJS(host(source).code)).type).toBe('p')
    expect(run(toCommonJS(host(source, { pragma: 'createVNode' }).code))).toBe('own')
  })

  test.each([
    ['a parameter', "import { Fragment as F } from 'vue'; export default ((F) => <></>)(1)"],
    [
      'a later variable',
      "import { Fragment as F } from 'vue'; export default (() => { return <></>; var F })()",
    ],
    [
      'a v-for name',
      "import { Fragment as F } from 'vue'; export default (<p v-for={F in [1]}><></></p>).children[0].children[0]",
    ],
    ['a type import', "import type { Fragment as F } from 'vue'; export default <></>"],
    ['a type specifier', "import { type Fragment as F } from 'vue'; export default <></>"],
    [
      'another module',
      "import { Text as F } from 'vue'; import { Fragment } from 'other'; export default <></>",
    ],
  ])('%s does not stand in for the import', (_, source) => {
    const { code } = host(source, {}, 'input.tsx')
    expect(code).toContain('Fragment as _Fragment')
    expect(run(toCommonJS(code, 'output.tsx')).type).toBe(Vue.Fragment)
  })
})

test('an import that TypeScript drops, or CommonJS rewrites, in the same pass', () => {
  const { code } = babel(
    `import { Fragment, createTextVNode } from 'vue'
    export default <>a{createTextVNode('b')}</>`,
    {
      filename: 'input.tsx',
      plugins: [plugin, '@babel/plugin-transform-modules-commonjs'],
      presets: ['@babel/preset-typescript'],
    },
  )
  expect(run(code!)).toMatchObject({
    type: Vue.Fragment,
    children: [{ children: 'a' }, { children: 'b' }],
  })
})
