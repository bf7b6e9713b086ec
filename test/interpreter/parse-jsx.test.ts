// @vitest-environment jsdom
import { expect, test } from 'vitest'
import * as vue from 'vue'
import { parseJSX } from '../../src/entries/interpreter.ts'
import { mountWith } from '../support/mount.ts'

const Card = (_: unknown, { slots }: any) => vue.h('article', slots.default({ n: 1 }))

function show(source: string, scope: object = {}, options = {}) {
  const render = parseJSX(source, options)
  return mountWith(
    vue,
    () => render(scope),
    (app) => {
      app.component('Known', () => 'known').directive('known', (el: Element) => (el.id = 'known'))
    },
  )
}

test.each([
  [
    '<Card><h1 class={tone}>{this.tone}</h1></Card>',
    '<article><h1 class="calm">calm</h1></article>',
  ],
  [
    '<p v-known>{Math.max(1, 2)}{typeof missing}{new Date(0).getTime()}<Known /></p>',
    '<p id="known">2undefined0known</p>',
  ],
  [
    '<p v-pin={tone}>{[{ tone }].map(({ tone: own }) => own + tone)}</p>',
    '<p title="calm">calmcalm</p>',
  ],
  [
    '<Card v-slot={{ n }}><b v-for={tone in n} v-if={true}>{tone}</b></Card>',
    '<article><b>1</b></article>',
  ],
  [
    '<Group><ui.Card>{markup}</ui.Card><Transition><b /></Transition></Group> // note',
    '<article>&lt;b&gt;{tone}</article><b></b>',
  ],
])('%s', (source, html) => {
  const vPin = (el: HTMLElement, { value }: any) => (el.title = value)
  const scope = { Card, vPin, tone: 'calm', markup: '<b>{tone}', ui: { Card }, Group: vue.Fragment }
  for (const optimize of [false, true]) expect(show(source, scope, { optimize }).html()).toBe(html)
})

test('component, v-bind and dynamic arguments read the scope', () => {
  const vDock = (el: HTMLElement, { arg }: any) => (el.title = arg!)
  const scope = { Card, vDock, edge: 'lang', extra: { id: 'a' } }
  const source =
    '<component is={Card} v-bind={extra}><p v-bind:$edge$={1} v-dock:$edge$ /></component>'
  expect(show(source, scope).el.querySelector('article')!.innerHTML).toBe(
    '<p lang="1" title="lang"></p>',
  )
  expect(show('<component is="p" v-bind={extra} />', scope).html()).toBe('<p id="a"></p>')
  expect(show('<component is="p" />', { component: ({ is }: any) => is }).html()).toBe('p')
  expect(show('<view>a</view>', { view: Card }, { isNativeTag: [] }).html()).toBe(
    '<article>a</article>',
  )
})

test('v-model and handlers write to the scope, and v-once keeps its content', async () => {
  const scope = vue.reactive({ name: 'a', count: 0 })
  const view = show(
    '<p onClick={() => count++}><input v-model={name} />{name}{count}<b v-once>{name}</b></p>',
    scope,
  )
  await view.type('input', 'b')
  await view.click('p')
  expect([view.el.textContent, { ...scope }]).toEqual(['b1a', { name: 'b', count: 1 }])
})

test('a value in the scope is a directive only if it has a hook, as in compiled code', () => {
  class Pin {
    mounted(el: Element) {
      el.id = 'own'
    }
  }
  const idWith = (vKnown: unknown) => show('<p v-known />', { vKnown }).el.firstElementChild!.id
  expect([new Pin(), { toggle() {} }, vue.ref(true), null].map(idWith)).toEqual([
    'own',
    'known',
    'known',
    'known',
  ])
})

test('each call has its own scope, also for slots that run later', () => {
  const render = parseJSX('<Card>={n}</Card>')
  expect(
    mountWith(vue, () => [render({ Card, n: 1 }), render({ Card, n: 2 })]).el.textContent,
  ).toBe('=1=2')
})

test.each(['<p>{missing}</p>', '<p>{(missing = 1)}</p>', '<missing />', '<missing.Item />'])(
  '%s names what is missing',
  (source) => {
    const render = parseJSX(source)
    const app = vue.createApp(() => render({}))
    let caught: any
    app.config.errorHandler = (error) => (caught = error)
    app.mount(document.createElement('div'))
    expect(caught).toMatchObject({
      code: 'UNKNOWN_NAME',
      message: expect.stringContaining('"missing"'),
    })
  },
)

test('a syntax error has line, column and frame', () => {
  const diagnostic = { line: 2, column: 6, frame: expect.stringContaining('> 2 |   {a +}') }
  expect(() => parseJSX('<p>\n  {a +}</p>')).toThrow(
    expect.objectContaining({ diagnostic: expect.objectContaining(diagnostic) }),
  )
  expect(() => parseJSX('<p />); leak(); (1')).toThrow('SYNTAX')
})
