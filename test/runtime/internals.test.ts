// @vitest-environment jsdom
import { beforeEach, describe, expect, test } from 'vitest'
import * as internals from '../../src/runtime/internals.ts'
import { slotBranch } from '../../src/runtime/slots.ts'
import { toCommonJS } from '../support/hosts.ts'
import { mountWith } from '../support/mount.ts'
import { builds, evaluate, loadVue, nodeRequire } from '../support/runtime.ts'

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
    expect([Box, () => 1, 'p'].map((type) => !!(h(type).shapeFlag & internals.COMPONENT))).toEqual([
      true,
      true,
      false,
    ])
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

  test('the marks of Teleport and Suspense', () => {
    expect([vue.Teleport.__isTeleport, vue.Suspense.__isSuspense]).toEqual([true, true])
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

  test('the order in which it compares two vnodes of a component', async () => {
    const seen: string[] = []
    const Titled = { ...Box, props: ['title'] }
    await afterUpdate(() => {
      const vnode = h(Titled, { title: 'a' }, { default: () => 1 })
      const watch = (target: object, name: string, value: unknown) => {
        const get = () => (
          vnode.component && !vnode.el && vnode.component.isMounted && seen.push(name),
          value
        )
        Object.defineProperty(target, name, { get })
      }
      watch(vnode, 'dirs', null)
      watch(vnode.children, '$stable', true)
      watch(vnode.props, 'title', 'a')
      return vnode
    })
    expect([...new Set(seen)]).toEqual(['dirs', '$stable', 'title'])
  })

  test("a skipped component's new vnode, and its old slots", async () => {
    const made: any[] = []
    await afterUpdate((turn) => (made[turn] = h(Box, null, { default: () => turn, $stable: true })))
    const { vnode, slots } = made[1].component
    expect(vnode).toBe(made[1])
    expect(slots.default()[0].children).toBe('0')
  })

  test('one prototype for slots and attrs', () => {
    const { slots, attrs } = mountWith(vue, { render: () => null }).vm.$
    expect(Object.getPrototypeOf(slots)).toBe(Object.getPrototypeOf(attrs))
    expect(Object.getPrototypeOf(slots)).not.toBe(Object.prototype)
  })

  test('links between an effect and what it has read', () => {
    const [first, second] = [vue.shallowRef(), vue.shallowRef()]
    let reads = [first, second]
    const effect = new vue.ReactiveEffect(() => reads.map((ref) => ref.value))
    Object.assign(effect, { scheduler() {}, notify() {} })
    effect.run()
    const link = internals.linkOf(second)!
    expect(link.sub).toBe(effect)
    expect(effect.deps.nextDep).toBe(link)
    expect([internals.isDue(effect), effect.dirty]).toEqual([false, false])
    vue.triggerRef(first)
    // From Vue 3.6 on a dependency has no version, which only costs a run of the slot.
    expect([internals.isDue(effect), effect.dirty]).toEqual([build !== 'next', true])
    reads = [first]
    effect.run()
    expect(internals.linkOf(second)).toBeUndefined()
    effect.stop()
    expect(internals.linkOf(first)).toBeUndefined()
  })

  test("a difference between a component's effect and a watcher's or a computed", () => {
    const signals = [1, 2, 3].map(() => vue.shallowRef())
    const setup = () => {
      const computed = vue.computed(() => signals[1].value)
      vue.watch(signals[2], () => {})
      return () => h('p', [signals[0].value, computed.value])
    }
    const instance = mountWith(vue, { setup }).vm.$
    const subscribers = signals.map((signal) => internals.linkOf(signal)!.sub)
    expect(subscribers[0]).toBe(instance.effect)
    expect(subscribers.map((sub) => internals.isRenderEffect(sub, instance))).toEqual([
      true,
      false,
      false,
    ])
  })

  test("parameters on a template's render function", () => {
    const { render } = mountWith(vue, { template: '<p />' }).vm.$
    expect(render.length).toBeGreaterThan(1)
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

  test('vnode.cacheIndex, with which an unmounted memo keeps its element', async () => {
    const kept = Object.assign(h('b'), { memo: [], cacheIndex: internals.NOT_CACHED })
    expect(await afterUpdate((turn) => h('p', turn ? [] : [kept]))).toBe('<p></p>')
    expect(kept.el).not.toBe(null)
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

test.each(['vue', 'vue-oldest', 'vue-next'])('%s tells of slot ids on the server', async (name) => {
  const [vue, renderer] = [nodeRequire(name), nodeRequire(`${name}/server-renderer`)]
  const seen: any = {}
  const Outlet = {
    ssrRender(self: any, push: unknown, parent: any) {
      seen.outlet = parent
      renderer.ssrRenderSlot(self.$slots, 'default', {}, null, push, parent, 'a-s')
    },
  }
  const Reader = { ssrRender: (...given: unknown[]) => (seen.attributes = given[3]) }
  const slot = (...given: unknown[]) => ((seen.given = given), vue.h(Reader))
  await renderer.renderToString(vue.createSSRApp({ render: () => vue.h(Outlet, null, slot) }))
  expect(seen.given[2]).toBe(seen.outlet)
  expect([seen.given[3], seen.attributes]).toEqual([' a-s', { 'a-s': '' }])
  expect(seen.outlet.slots.default._c).toBe(false)
})

test("Vue's server renderer still has its markers", async () => {
  const { createSSRApp, h } = nodeRequire('vue')
  const { compile } = nodeRequire('@vue/compiler-ssr')
  const { code } = compile('<p><slot /></p>', {
    scopeId: 'data-v-1',
    slotted: true,
    mode: 'module',
  })
  const Outlet = { __scopeId: 'data-v-1', ...evaluate(toCommonJS(code), nodeRequire('vue')) }
  const Absent = { template: '<i v-if="false" />' }
  const hidden = nodeRequire('vue').createCommentVNode('v-if', true)
  const render = () => h('div', [['a'], h(Absent), hidden, h(Outlet, null, () => h('b'))])
  expect(await nodeRequire('vue/server-renderer').renderToString(createSSRApp({ render }))).toBe(
    '<div><!--[-->a<!--]--><!----><!--v-if--><p data-v-1><!--[--><b data-v-1-s></b><!--]--></p></div>',
  )
})
