// Each view as JSX and as a template, with the same state and the same child components.
const repeat = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('\n')

const section = (index) =>
  `<section class="card"><h2>Topic ${index}</h2><p>Some <b>bold</b> text and <a href="#s${index}">a link</a>.</p><ul><li>One</li><li>Two</li><li>Three</li></ul></section>`

const fields = (attributes, label) =>
  repeat(
    24,
    (index) =>
      `<Field name="f${index}" ${attributes(index)}>Field ${index}: <b>${label}</b></Field>`,
  )

const formState = `
  const state = reactive({ saves: 0, unit: 'cm', ${repeat(24, (index) => `f${index}: 0,`)} })
  const operations = { 'parent changes': () => state.saves++, 'one field changes': () => state.f3++ }`

export const VIEWS = {
  table: {
    state: `
      let id = 0
      const rows = shallowRef([])
      const selected = ref(0)
      const operations = {
        create: () => (rows.value = Array.from({ length: 1000 }, () => ({ id: ++id, label: 'row ' + id }))),
        select: (turn) => (selected.value = rows.value[turn % 1000].id),
        'update every tenth': (turn) => (rows.value = rows.value.map((row, at) => (at % 10 ? row : { ...row, label: 'row ' + turn }))),
        swap: () => (rows.value = rows.value.with(1, rows.value[998]).with(998, rows.value[1])),
      }
      operations.create()`,
    jsx: `<table class="table"><tbody>{rows.value.map((row) => (
      <tr key={row.id} class={{ danger: row.id === selected.value }}>
        <td class="id">{row.id}</td>
        <td class="label"><a onClick={() => (selected.value = row.id)}>{row.label}</a></td>
        <td class="remove"><a><span class="icon" aria-hidden="true"></span></a></td>
        <td class="rest"></td>
      </tr>))}</tbody></table>`,
    template: `<table class="table"><tbody>
      <tr v-for="row in rows" :key="row.id" :class="{ danger: row.id === selected }">
        <td class="id">{{ row.id }}</td>
        <td class="label"><a @click="selected = row.id">{{ row.label }}</a></td>
        <td class="remove"><a><span class="icon" aria-hidden="true"></span></a></td>
        <td class="rest"></td>
      </tr></tbody></table>`,
  },
  'static page': {
    state: `
      const count = ref(0)
      const operations = { 'counter changes': () => count.value++ }`,
    jsx: `<main><header><h1>Manual</h1><p>Visits: {count.value}</p></header>${repeat(20, section)}
      {count.value < 0 && <p>Never</p>}<footer title={count.value}>End</footer></main>`,
    template: `<main><header><h1>Manual</h1><p>Visits: {{ count }}</p></header>${repeat(20, section)}
      <p v-if="count < 0">Never</p><footer :title="count">End</footer></main>`,
  },
  form: {
    state: formState,
    jsx: `<form><h1>Saved {state.saves} times</h1>
      ${fields((index) => `value={state.f${index}} onChange={(value) => (state.f${index} = value)}`, '{state.unit}')}</form>`,
    template: `<form><h1>Saved {{ state.saves }} times</h1>
      ${fields((index) => `:value="state.f${index}" @change="(value) => (state.f${index} = value)"`, '{{ state.unit }}')}</form>`,
  },
  'form inside a slot': {
    state: formState,
    jsx: `<Panel><h1>Saved {state.saves} times</h1>
      ${fields((index) => `value={state.f${index}} onChange={(value) => (state.f${index} = value)}`, '{state.unit}')}</Panel>`,
    template: `<Panel><h1>Saved {{ state.saves }} times</h1>
      ${fields((index) => `:value="state.f${index}" @change="(value) => (state.f${index} = value)"`, '{{ state.unit }}')}</Panel>`,
  },
}

export const PRELUDE = `
import { defineComponent, h, reactive, ref, shallowRef } from 'vue'
const Field = defineComponent({
  props: ['name', 'value'],
  emits: ['change'],
  setup: (props, { slots, emit }) => () =>
    h('label', [slots.default(), h('input', { name: props.name, value: props.value, onInput: (event) => emit('change', event.target.value) })]),
})
const Panel = defineComponent({ setup: (_, { slots }) => () => h('form', slots.default()) })
`
