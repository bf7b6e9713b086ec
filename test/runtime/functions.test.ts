// @vitest-environment jsdom
import { describe, expect, test, vi } from 'vitest'
import * as vue from 'vue'
import * as runtime from '../../src/entries/runtime.ts'
import { mountWith } from '../support/mount.ts'

const { h, nextTick, reactive, ref } = vue
const { beginRender, block, hole, memo, slots, stable, toSlots, unlessStale } = runtime as any
const mount = (render: () => unknown) => mountWith(vue, { render })

function countingBox() {
  const render = vi.fn((self: any) => h('p', self.$slots.default()))
  return { Box: { props: ['data'], render }, render }
}

test('every released name is still exported', () => {
  const released = `beginPage beginRender block compared content defaultSlot directiveOr dynamicTag
    eachHandler element hole joinSlots keep loneText memo modifiers oldIfVNodes optionalSlots peek
    skippable slotBranch slotProps slots stable staticRun text toSlots unlessStale unlessTyped viewCache`
  expect(Object.keys(runtime)).toEqual(expect.arrayContaining(released.split(/\s+/)))
})

describe('slots, as released', () => {
  test('give vnodes to the component, in setup too, and values to code that holds the vnode', () => {
    const warn = vi.spyOn(console, 'warn')
    let early: any
    const Reader = {
      setup: (_: unknown, given: any) => ((early = given.slots.default()), () => early),
    }
    const written = slots({ default: () => ['a', 1, null] })
    expect(mount(() => h(Reader, null, written)).html()).toBe('a1')
    expect(early.map(vue.isVNode)).toEqual([true, true, true])
    expect(written.default()).toEqual(['a', 1, null])
    expect(warn).not.toHaveBeenCalled()
  })

  test('one that a library has bound is left for Vue to normalise', () => {
    const bound = slots({ default: () => 'a' }).default.bind(null)
    const Reader = { render: (self: any) => h('p', self.$slots.default()[0].children) }
    expect(mount(() => h(Reader, null, { default: bound })).html()).toBe('<p>a</p>')
  })

  test('a lone child is a slot, slots or content', () => {
    const date = new Date(0)
    expect(toSlots(() => 'a').default()).toBe('a')
    expect(toSlots({ footer: () => 'b' }).footer()).toBe('b')
    expect(toSlots(date).default()).toEqual([date])
    expect(runtime.optionalSlots(undefined)).toBe(null)
    expect(
      runtime.defaultSlot(runtime.joinSlots([{ default: () => 1 }, { default: () => 2 }])),
    ).toEqual([2])
  })
})

describe('blocks', () => {
  test('list what can change, at any depth', () => {
    const [text, gap] = [vue.createVNode('b', null, 'a', 1), hole('x')]
    const cached = vue.createVNode('i', null, 'c', -1)
    expect(block(h('p', [h('u', [text]), cached, gap])).dynamicChildren).toEqual([text, gap])
  })

  test('join text, but not to an empty string', () => {
    expect([runtime.text(['a', 1]), runtime.text(['']), runtime.text(['a', null])]).toEqual([
      'a1',
      [''],
      ['a', null],
    ])
    expect([0, 'a', '', true].map(runtime.loneText)).toEqual(['0', 'a', [''], [true]])
  })

  test('static HTML gets the id of scoped styles', () => {
    const render = () => h('p', [runtime.staticRun('<b>a</b>', 1)])
    expect(mountWith(vue, { __scopeId: 'v1', render }).html()).toBe('<p v1=""><b v1="">a</b></p>')
  })
})

describe('the cache', () => {
  test('is one for each file and component', () => {
    const [first, second] = [() => {}, () => {}]
    const seen: unknown[] = []
    const render = () => void seen.push(beginRender(first), beginRender(first), beginRender(second))
    mount(render)
    mount(render)
    expect(seen[0]).toBe(seen[1])
    expect(new Set(seen).size).toBe(4)
  })

  test('keeps a memo until its values change', async () => {
    const [file, state] = [() => {}, reactive({ gate: 0, text: 'a' })]
    const view = mount(() =>
      h('p', [state.text, memo(file, 0, [], [state.gate], () => h('b', state.text))]),
    )
    state.text = 'b'
    await nextTick()
    expect(view.html()).toBe('<p>b<b>a</b></p>')
    state.gate++
    await nextTick()
    expect(view.html()).toBe('<p>b<b>b</b></p>')
  })
})

describe('stable slots', () => {
  test.each([
    ['from one place', () => 0, undefined, 1],
    ['from two places', (turn: number) => turn, undefined, 2],
    ['beside a plain object', () => 0, {}, 2],
    ['beside a reactive one', () => 0, reactive({}), 1],
  ])('%s', async (_, siteOf, data, renders) => {
    const [{ Box, render }, turn, file] = [countingBox(), ref(0), () => {}]
    mount(() => {
      const vnode = h(Box, { data }, slots({ default: () => 'a' }))
      return unlessStale(beginRender(file), stable(vnode, siteOf(turn.value)))
    })
    turn.value++
    await nextTick()
    expect(render).toHaveBeenCalledTimes(renders)
  })

  test('of a vnode that its parent renders a clone of', async () => {
    const [{ Box, render }, turn] = [countingBox(), ref(0)]
    const Cloner = {
      render: (self: any) => h('div', [vue.cloneVNode(self.$slots.default()[0], { id: 'b' })]),
    }
    const box = () => stable(h(Box, null, slots({ default: () => 'a' })), 0)
    const view = mount(() => h(Cloner, { title: turn.value }, slots({ default: box })))
    turn.value++
    await nextTick()
    expect(view.html()).toBe('<div title="1"><p id="b">a</p></div>')
    expect(render).toHaveBeenCalledTimes(1)
  })

  test.each([
    ['a plain object', { n: 0 }, 2],
    ['a reactive one', reactive({ n: 0 }), 1],
  ])('that capture %s, which changes in place', async (_, data, renders) => {
    const [{ Box, render }, turn, file] = [countingBox(), ref(0), () => {}]
    mount(() => {
      const vnode = h(Box, null, slots({ default: () => 'a' }))
      return h('div', [turn.value, runtime.skippable(vnode, file, 0, () => [[], [data]])])
    })
    data.n++
    turn.value++
    await nextTick()
    expect(render).toHaveBeenCalledTimes(renders)
  })
})

test('directives and modifiers', () => {
  const [directive, registered] = [{ mounted() {} }, { updated() {} }]
  const found: unknown[] = []
  const render = () =>
    void found.push(...[directive, ref()].map((it) => runtime.directiveOr(it, 'pin')))
  mountWith(vue, { directives: { pin: registered }, render })
  expect(found).toEqual([directive, registered])
  expect(runtime.modifiers(['a', null])).toEqual({ a: true })
  expect(runtime.eachHandler([1, null, [2]], (n) => -(n as number))).toEqual([-1, [-2]])
})
