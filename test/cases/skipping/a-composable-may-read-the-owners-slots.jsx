// Slots are not reactive, and a composable may read its component's. New slots must reach the child.
import assert from 'node:assert/strict'
import { getCurrentInstance, h, inject, nextTick, ref } from 'vue'

const Box = { setup: (_, { slots }) => () => h('div', slots.default()) }
const Panel = {
  setup() {
    const content = inject('useContent')()
    return () => <Box><Box><b>{content('title')}</b></Box></Box>
  },
}

export default async () => {
  const useContent = () => {
    const { slots } = getCurrentInstance()
    return (name) => slots[name]()
  }
  const count = ref(0)
  const render = () => {
    const text = `n${count.value}`
    return h(Panel, null, { title: () => text })
  }
  const view = mount({ render }, (app) => app.provide('useContent', useContent))
  count.value++
  await nextTick()
  assert.equal(view.el.textContent, 'n1')
}
