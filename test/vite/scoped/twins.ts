/** One application, written once in JSX and once as single-file components. */

const CARD_CSS = `@use './theme' as *;
@import './base.css';
.card { color: $ink; &-title { background: url('./dot.svg') } :deep(.inner) { top: 1px } }
:slotted(p) { top: 2px }
:global(.page) { top: 3px }
.spin { animation: turn 1s }
@keyframes turn { to { top: 4px } }`
const APP_CSS = '@gap: 5px; main { b { top: @gap } }'
const SHARED_CSS = '.shared { top: 6px }'
const RUN = '<li><i>item</i></li>'.repeat(6)

const COMMON = {
  'card.scss': CARD_CSS,
  'app.less': APP_CSS,
  'shared.css': SHARED_CSS,
  '_theme.scss': '$ink: red;',
  'base.css': '.base { top: 7px }',
  'dot.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
  'state.js': `import { ref } from 'vue'
export const count = ref(1)`,
  // Neither has a scope. The table calls what it is given, as a library's does.
  'Plain.jsx': `export default { render: () => <span class="plain"><u class="inner" /></span> }`,
  'Table.jsx': `export default { props: ['cell'], setup: (props, { slots }) => () => <dl><dd>{(props.cell ?? slots.cell)()}</dd></dl> }`,
  'Guest.vue': `<script setup>
import Card from './Card'
import { count } from './state'
</script>
<template><Card><p>guest <b v-for="n in count">{{ n }}</b></p></Card></template>`,
}

export const JSX = {
  ...COMMON,
  'Card.jsx': `import { defineComponent } from 'vue'
import './card.scss?scoped'
import './shared.css?scoped'
import Plain from './Plain'
export default defineComponent((_, { slots }) => () => (
  <section class="card">
    <h2 class="card-title">{slots.title?.()}</h2>
    {slots.default?.()}
    <Plain />
  </section>
))`,
  'App.jsx': `import { defineComponent, h, Transition } from 'vue'
import './app.less?scoped'
import './shared.css?scoped'
import Card from './Card'
import Guest from './Guest.vue'
import Plain from './Plain'
import Table from './Table'
import { count } from './state'
const Functional = () => <em><b>functional</b></em>
const WithRender = { render: () => <em><b>render</b></em> }
const WithH = { setup: () => () => h('em', [h('b', 'h')]) }
const make = (text) => defineComponent({ setup: () => () => <em><b>{text}</b></em> })
const Made = make('made')
const constant = <em><b>constant</b></em>
const row = (n) => <li key={n}><b>{n}</b></li>
export default defineComponent(() => () => (
  <main>
    <Functional /><WithRender /><WithH /><Made />{constant}
    <ul>${RUN}</ul>
    <ol>{[1, 2].slice(0, count.value).map(row)}</ol>
    <div><b>around</b><Plain /></div>
    <Transition><b>fades</b></Transition>
    <Table cell={() => <b>cell</b>} />
    <Card>
      <template v-slot:title><b>title</b></template>
      <p>own <b v-if={count.value > 1}>late</b></p>
      <ul>${RUN}</ul>
    </Card>
    <Guest />
  </main>
))`,
}

export const SFC = {
  ...COMMON,
  'Card.vue': `<script setup>
import Plain from './Plain'
</script>
<template>
  <section class="card">
    <h2 class="card-title"><slot name="title" /></h2>
    <slot />
    <Plain />
  </section>
</template>
<style scoped lang="scss">${CARD_CSS}</style>
<style scoped>${SHARED_CSS}</style>`,
  'App.vue': `<script setup>
import Card from './Card'
import Guest from './Guest.vue'
import Plain from './Plain'
import Table from './Table'
import { count } from './state'
</script>
<template>
  <main>
    <em v-for="text in ['functional', 'render', 'h', 'made', 'constant']"><b>{{ text }}</b></em>
    <ul>${RUN}</ul>
    <ol><li v-for="n in count"><b>{{ n }}</b></li></ol>
    <div><b>around</b><Plain /></div>
    <Transition><b>fades</b></Transition>
    <Table><template #cell><b>cell</b></template></Table>
    <Card>
      <template #title><b>title</b></template>
      <p>own <b v-if="count > 1">late</b></p>
      <ul>${RUN}</ul>
    </Card>
    <Guest />
  </main>
</template>
<style scoped lang="less">${APP_CSS}</style>
<style scoped>${SHARED_CSS}</style>`,
}
