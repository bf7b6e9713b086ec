// Each row's slot captures a reactive row and a boolean. A template renders all the rows.
// options: { optimize: 'template' }
import assert from 'node:assert/strict'
import { h, nextTick, reactive } from 'vue'

export default async () => {
  let renders = 0
  const Card = { setup: (_, { slots }) => () => (renders++, h('p', slots.default())) }
  const list = reactive({ chosen: 0, rows: [0, 1, 2, 3].map((id) => ({ id, name: `r${id}` })) })
  const view = mount({
    setup: () => () => (
      <div>
        {list.rows.map((row) => {
          const isChosen = row.id === list.chosen
          return <Card key={row.id}><b onClick={() => (list.chosen = row.id)}>{row.name}</b>{isChosen && '*'}</Card>
        })}
      </div>
    ),
  })
  renders = 0
  list.chosen = 2
  await nextTick()
  assert.equal(view.el.textContent, 'r0r1r2*r3')
  assert.equal(renders, 2)
}
