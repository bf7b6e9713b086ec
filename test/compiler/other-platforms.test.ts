import { parse } from '@babel/parser'
import { traverseFast } from '@babel/types'
import { describe, expect, test } from 'vitest'
import { eachHost, toCommonJS } from '../support/hosts.ts'
import { evaluate, nodeRequire } from '../support/runtime.ts'

const vue = nodeRequire('vue')

/** A renderer with only the operations that Vue requires. */
function renderToText(component: unknown): string {
  const node = (tag?: string, text = '') => ({ tag, text, children: [] as any[], parent: null })
  const { render } = vue.createRenderer({
    createElement: (tag: string) => node(tag),
    createText: (text: string) => node(undefined, text),
    createComment: () => node(),
    setText: (target: any, text: string) => (target.text = text),
    setElementText: (target: any, text: string) => (target.text = text),
    insert: (child: any, parent: any) => (child.parent = parent).children.push(child),
    parentNode: (child: any) => child.parent,
    nextSibling: () => null,
    patchProp() {},
    remove() {},
  })
  const root = node()
  render(vue.h(component), root)
  const print = ({ tag, text, children }: any): string =>
    `${tag ? `${tag}:` : ''}${text}${children.map(print).join('')}`
  return print(root)
}

/** For each tag, the props that stand as a literal in a direct call. */
function literalProps(code: string) {
  const found: Record<string, string[]> = {}
  traverseFast(parse(code, { sourceType: 'module' }), (node: any) => {
    if (!/create(Element)?VNode/.test(node.callee?.name)) return
    const [tag, props] = node.arguments
    if (props?.type !== 'ObjectExpression') return
    found[tag.value] = props.properties.map(({ key }: any) => key.name)
  })
  return found
}

describe.each(eachHost)('%s host', (_, host) => {
  const LONG = `export default { setup: () => () => <div>${'<p>a</p>'.repeat(12)}</div> }`

  test.each([{}, { optimize: 'template' }, { ssr: true }])(
    'with isNativeTag, a renderer needs no HTML: %o',
    (more) => {
      const { code } = host(LONG, { optimize: true, isNativeTag: ['div', 'p'], ...more })
      expect(code).not.toMatch(/<p>|server-renderer/)
      const { default: Page } = evaluate(toCommonJS(code), vue)
      expect(renderToText(Page)).toBe(`div:${'p:a'.repeat(12)}`)
    },
  )

  test('without it, the same page is HTML', () => {
    expect(host(LONG, { optimize: true }).code).toContain('<p>a</p>')
  })

  const JSX = '<view id="a"><x-map zoom="1">{list.length}</x-map><x-pin lat="2" /></view>'
  describe.each([
    ['a render function', `export default { setup: () => () => ${JSX} }`],
    ['a function that others may call', `export const Place = () => ${JSX}`],
  ])('in %s', (_, source) => {
    test.each([
      { isNativeTag: ['view', 'x-*'] },
      { isCustomElement: ['view', 'x-*'] },
      { isCustomElement: ['view', 'x-*'], ssr: true },
    ])('props stay in the call: %o', (options) => {
      const { code } = host(source, { optimize: true, ...options })
      expect(literalProps(code)).toEqual({ view: ['id'], 'x-map': ['zoom'], 'x-pin': ['lat'] })
    })
  })
})
