// @vitest-environment jsdom
import { beforeEach, describe, expect, test } from 'vitest'
import * as internals from '../../src/runtime/internals.ts'
import { slotBranch } from '../../src/runtime/slots.ts'
import { mountWith } from '../support/mount.ts'
import { builds, loadVue } from '../support/runtime.ts'

// A failure here names what src/runtime/internals.ts can no longer rely on.
describe.each(builds)('Vue (%s) still has', (build) => {
  const vue = loadVue(build)
  const { h, createVNode } = vue
  // Templates use the copy that was loaded last.
  beforeEach(() => void loadVue(build))

  /** Renders twice, and gives the HTML. */
  async function afterUpdate(render: (turn: number) => unknown, options = {}) {
    const turn = vue.ref(0)
    const view = mountWith(vue, { ...options, render: () => render(turn.value) })
    turn.value++
    await vue.nextTick()
    return view.html()
  }
  const Box = { render: (self: any) => h('p', self.$slots.default()) }

  test('the bits of shapeFlag', () => {
    expect(h('p', [h('b')]).shapeFlag & internals.ARRAY_CHILDREN).not.toBe(0)
    expect(h(Box, null, { default: () => 1 }).shapeFlag & internals.SLOTS_CHILDREN).not.toBe(0)
  })

  test('the patch flags that templates get', () => {
    const treeOf = (template: string) =>
      mountWith(vue, { template, methods: { f() {} } }).vm.$.subTree
    expect(treeOf('<p><b>a</b>{{ f }}</p>').children[0].patchFlag).toBe(internals.CACHED)
    expect(treeOf('<p @keyup="f" />').patchFlag & internals.NEED_HYDRATION).not.toBe(0)
  })

  test('vnode.ctx, vnode.scopeId, instance.render and instance.subTree', () => {
    const render = () => h('p')
    const { $: instance } = mountWith(vue, { __scopeId: 'data-v-1', render }).vm
    expect(instance.subTree.ctx).toBe(instance)
    expect(instance.subTree.scopeId).toBe('data-v-1')
    expect(instance.render).toBe(render)
  })

  test.each([
    ['dynamicChildren', 0, '<p><b>0</b></p>'],
    ['the flag for a full comparison', internals.COMPARE_IN_FULL, '<p><b>1</b></p>'],
  ])('%s', async (_, patchFlag, html) => {
    const render = (turn: number) =>
      Object.assign(createVNode('p', null, [h('b', turn)]), { dynamicChildren: [], patchFlag })
    expect(await afterUpdate(render)).toBe(html)
  })

  test('$stable on slots', async () => {
    const render = (turn: number) => h(Box, null, { default: () => turn, $stable: true })
    expect(await afterUpdate(render)).toBe('<p>0</p>')
  })

  test('vnode.component, set before $stable is read', async () => {
    const seen: unknown[] = []
    await afterUpdate(() => {
      const vnode = h(Box, null, { default: () => 1 })
      const get = () => void seen.push(vnode.component?.vnode.type)
      Object.defineProperty(vnode.children, '$stable', { get, set() {} })
      return vnode
    })
    expect(seen).toContain(Box)
  })

  test('_n on a slot', () => {
    const slot = Object.assign(() => [h('b')], { _n: true })
    let installed: unknown
    const Reader = {
      setup: (_: unknown, { slots }: any) => ((installed = slots.default), () => null),
    }
    mountWith(vue, () => h(Reader, null, { default: slot }))
    expect(installed).toBe(slot)
  })

  test('_ctx on slots, and a warn that takes a message only in development', () => {
    const slots: any = { default: () => 'a' }
    const { vm } = mountWith(vue, { render: () => h(Box, null, slots) })
    expect(slots._ctx).toBe(vm.$)
    expect(vue.warn.length > 0).toBe(build !== 'production')
  })

  test("_ on a template's slots", () => {
    const { vm } = mountWith(vue, { components: { Box }, template: '<Box>a</Box>' })
    expect(vm.$.subTree.children._).toBe(internals.TEMPLATE_STABLE)
  })

  test('vnode.memo', async () => {
    const kept = Object.assign(h('b'), { memo: [] })
    let parent: any
    await afterUpdate(() => (parent = h('p', [kept])))
    expect(parent.children[0]).toBe(kept)
  })

  test("a key on a slot's result, which Vue gets from `map`", () => {
    const Outlet = { template: '<slot />' }
    const slot = () => slotBranch('branch', [h('b')])
    const { vm } = mountWith(vue, { render: () => h(Outlet, null, { default: slot }) })
    expect(vm.$.subTree.component.subTree.key).toContain('branch')
  })

  test('instance.effect, set before the first render', () => {
    let effect: unknown
    mountWith(vue, { render: (self: any) => void (effect = self.$.effect) })
    expect(effect).toBeTruthy()
  })

  test('vnode.ssContent', () => {
    expect(h(vue.Suspense, null, { default: () => h('b') }).ssContent.type).toBe('b')
  })
})
