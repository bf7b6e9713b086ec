// A child sits out its parent's update when its slot only calls a composable's function.
// options: { optimize: 'template' }
import assert from 'node:assert/strict'
import { h, inject, nextTick, ref } from 'vue'

export default async () => {
  let renders = 0
  const Box = { setup: (_, { slots }) => () => (renders++, h('div', slots.default())) }
  const count = ref(0)
  const language = ref('en')
  const Page = {
    setup() {
      const { t } = inject('text')
      return () => <main>{count.value}<Box><Box>{t('save')}!</Box></Box></main>
    },
  }
  const view = mount(Page, (app) => app.provide('text', { t: (key) => `${language.value}.${key}` }))
  renders = 0
  count.value++
  await nextTick()
  assert.equal(renders, 0)
  language.value = 'de'
  await nextTick()
  assert.equal(view.el.textContent, '1de.save!')
}
