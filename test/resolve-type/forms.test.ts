import { parseSync, transformFromAstSync } from '@babel/core'
import { describe, expect, test } from 'vitest'
import * as vue from 'vue'
import plugin from '../../src/index.ts'
import { eachHost, toCommonJS } from '../support/hosts.ts'
import { evaluate } from '../support/runtime.ts'

const program = (call: string) => `import type { SetupContext } from 'vue'
interface Props { a?: number }
const setup = (props: Props) => () => <p />, make = () => setup, options = { setup }
export const Page = ${call}`
const load = (code: string) =>
  evaluate(toCommonJS(code, 'a.tsx'), vue, { defineComponent: vue.defineComponent }).Page

const a = { type: Number, required: false }
const FORMS: [call: string, props: unknown, emits?: unknown, name?: string][] = [
  ['defineComponent({ setup(p: Props, c: SetupContext<{ go: [] }>) {} })', { a }, ['go']],
  ['defineComponent({ setup: (p: Props = { a: 1 }) => {} })', { a: { ...a, default: 1 } }],
  ['defineComponent({ setup })', { a }],
  ['defineComponent(options)', { a }],
  ['defineComponent<Props, { b: 1 }>({ setup(p) {} })', { a }],
  ['defineComponent({ props: ["b"], setup })', ['b']],
  ['defineComponent({ mixins: [], setup })', undefined],
  ['defineComponent(make())', undefined, undefined, 'Page'],
  ['defineComponent(options.setup, { name: "Own" })', undefined, undefined, 'Own'],
  ['defineComponent<Props, ["go"]>(make())', { a }, ['go'], 'Page'],
  ['defineComponent<Props>(make(),)', { a }, undefined, 'Page'],
  ['defineComponent((setup) /* , */)', { a }, undefined, 'Page'],
  ['defineComponent(setup)', { a }, undefined, 'Page'],
]

function fromAst(source: string, options: object, filename: string) {
  const settings = { filename, configFile: false, babelrc: false } as const
  const ast = parseSync(source, { ...settings, parserOpts: { plugins: ['jsx', 'typescript'] } })!
  return transformFromAstSync(ast, undefined, { ...settings, plugins: [[plugin, options]] })!
}

describe.each([...eachHost, ['Babel without the code', fromAst] as const])('%s', (_, host) => {
  test.each(FORMS.map((form) => [form[0], form] as const))('%s', (call, [, props, emits, name]) => {
    const Page = load(host(program(call), { resolveType: true }, 'a.tsx').code!)
    expect([Page.props, Page.emits, Page.name]).toEqual([props, emits, name])
  })
})

test.each(eachHost)('%s host: an unreadable type in an object is a warning', (_, host) => {
  const source = program('defineComponent({ setup(p: Missing) {} })')
  const { code, warnings } = host(source, { resolveType: true }, 'a.tsx')
  expect(warnings).toMatchObject([{ code: 'TYPE_NOT_READ', line: 4 }])
  expect(load(code).props).toBeUndefined()
})
