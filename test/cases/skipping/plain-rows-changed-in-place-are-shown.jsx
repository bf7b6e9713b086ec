// A captured object that is not reactive may have changed, though it is the same object.
import assert from 'node:assert/strict'
import { h, inject, nextTick, shallowRef, triggerRef } from 'vue'

const Card = { setup: (_, { slots }) => () => h('p', slots.default()) }

export default async () => {
  const rows = shallowRef([{ id: 1, name: 'old' }])
  const Page = {
    setup() {
      const given = inject('rows')
      return () => <div>{given.value.map((row) => <Card key={row.id}><b>{row.name}</b></Card>)}</div>
    },
  }
  const view = mount(Page, (app) => app.provide('rows', rows))
  rows.value[0].name = 'new'
  triggerRef(rows)
  await nextTick()
  assert.equal(view.el.textContent, 'new')
}
