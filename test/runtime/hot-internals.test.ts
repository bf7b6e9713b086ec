// @vitest-environment jsdom
import { describe, expect, test, vi } from 'vitest'
import { mountWith } from '../support/mount.ts'
import { builds, loadVue, nodeRequire } from '../support/runtime.ts'

async function internalsFor(vue: object) {
  vi.resetModules()
  vi.doMock('vue', () => ({ ssrUtils: undefined, ...vue }))
  return import('../../src/integrations/hot/client/internals.ts')
}

// A failure here names what src/integrations/hot/client/internals.ts can no longer rely on.
describe.each(builds.filter((build) => build !== 'production'))('Vue (%s) still has', (build) => {
  const vue = loadVue(build)
  const { h } = vue

  test('an update that runs `effect.fn`, and assigns `subTree` between render and patch', async () => {
    const turn = vue.ref(0)
    const view = mountWith(vue, { render: () => h('p', turn.value) })
    const instance = view.vm.$
    const seen: unknown[] = []
    const { fn } = instance.effect
    instance.effect.fn = () => (seen.push('fn'), fn.call(instance.effect))
    let tree = instance.subTree
    Object.defineProperty(instance, 'subTree', {
      get: () => tree,
      set(next) {
        seen.push(next.children, next.el, view.html())
        tree = next
      },
    })
    turn.value++
    await vue.nextTick()
    expect(seen).toEqual(['fn', '1', null, '<p>0</p>'])
    expect(view.html()).toBe('<p>1</p>')
  })

  test('a patch that pairs by a symbol key, and then sets `el` and `component`', () => {
    const [first, second] = [Symbol(), Symbol()]
    const Child = { render: () => h('i') }
    const container = document.createElement('div')
    const old = [h('b', { key: first }), h(Child, { key: second })]
    const next = [h(Child, { key: second }), h('b', { key: first })]
    vue.render(h('p', old), container)
    vue.render(h('p', next), container)
    expect(container.innerHTML).toBe('<p><i></i><b></b></p>')
    expect(next[0].component).toBe(old[1].component)
    expect(next[1].el).toBe(old[0].el)
  })

  test('`staticCount`, which a clone inherits and an element’s mount ignores', () => {
    const vnode = Object.assign(h('p'), { staticCount: '17.40' })
    expect(vue.cloneVNode(vnode).staticCount).toBe('17.40')
    expect(mountWith(vue, { render: () => vnode }).html()).toBe('<p></p>')
  })

  test('a read of `throwUnhandledErrorInProduction` for an error that a hook’s caller catches', () => {
    const app = vue.createApp({
      mounted() {
        throw new Error('Broken')
      },
      render: () => null,
    })
    const readers: unknown[] = []
    app.config.errorHandler = () => {}
    Object.defineProperty(app.config, 'throwUnhandledErrorInProduction', {
      get: () => void readers.push(vue.getCurrentInstance()?.uid),
    })
    expect(readers).toEqual([])
    const { uid } = app.mount(document.createElement('div')).$
    expect(readers).toEqual([uid])
  })

  test('a way to be the first after a flush', async () => {
    const { runFirstAfterFlush } = await internalsFor(vue)
    const order: string[] = []
    vue.queuePostFlushCb(Object.assign(() => order.push('other'), { id: 0 }))
    runFirstAfterFlush(() => order.push('ours'))
    await vue.nextTick()
    expect(order).toEqual(['ours', 'other'])
  })

  test('render effects that can be told from others', async () => {
    const { isRenderEffect } = await internalsFor(vue)
    const { effect } = mountWith(vue, { render: () => null }).vm.$
    expect([effect, vue.effect(() => {}).effect].map(isRenderEffect)).toEqual([true, false])
  })

  test('a `computed` that can be told from a watcher and from plain code', async () => {
    const { isComputing } = await internalsFor(vue)
    const seen = [vue.computed(isComputing).value, isComputing()]
    vue.watchEffect(() => seen.push(isComputing()))
    expect(seen).toEqual([true, false, false])
  })

  test('a KeepAlive’s cache, and its flags on a vnode', async () => {
    const { KEEP_ALIVE_FLAGS } = await internalsFor(vue)
    const [Page, isShown] = [{ render: () => null }, vue.ref(true)]
    const { vm } = mountWith(vue, {
      render: () => h(vue.KeepAlive, () => (isShown.value ? h(Page) : null)),
    })
    for (const shown of [false, true]) {
      isShown.value = shown
      await vue.nextTick()
    }
    const kept = vm.$.subTree.component.__v_cache.get(Page)
    expect(kept.shapeFlag).toBe(h(Page).shapeFlag | KEEP_ALIVE_FLAGS)
  })
})

test('a render that has thrown stays the current one, until it is left', async () => {
  const vue = nodeRequire('vue')
  const { currentInstance, leaveRender } = await internalsFor(vue)
  const app = vue.createApp({ name: 'Failing', render: () => JSON.parse('{') })
  app.config.warnHandler = () => {}
  expect(() => app.mount(document.createElement('div'))).toThrow(SyntaxError)
  expect(currentInstance()?.type.name).toBe('Failing')
  expect([leaveRender(), currentInstance()]).toEqual([true, null])
})
