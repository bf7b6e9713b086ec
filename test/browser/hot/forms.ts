import type { Page } from 'playwright-core'
import type { Files } from './dev-server.ts'

/** A `User` reads its id once, as if to fetch, and has a button that shows 0 until it is clicked. */
const PARTS = `import { cloneVNode, defineComponent, Fragment, h, provide, inject, reactive, ref } from 'vue'
export const User = defineComponent({
  props: ['id', 'note'],
  setup(props, { slots }) {
    const [loaded, clicks] = [props.id, ref(0)]
    return () => <p><button id={props.id} onClick={() => clicks.value++}>{clicks.value}</button>{loaded}{props.note}{slots.default?.()}</p>
  },
})
export const Frame = defineComponent((_, { slots }) => () => <section>{slots.top?.()}<hr />{slots.default?.()}</section>)
const flat = (list) => list.flatMap((it) => (it.type === Fragment ? flat(it.children) : it))
export const Spaced = defineComponent((_, { slots }) => () => <ul>{flat(slots.default?.() ?? []).map((it) => <li>{cloneVNode(it, { lang: 'en' })}</li>)}</ul>)
export const Wrapped = defineComponent((_, { slots }) => () => h('ul', flat(slots.default?.() ?? []).map((it) => h('li', [it]))))
export const Keys = defineComponent((_, { slots }) => () => {
  const given = slots.default()
  return <q>{given}{given.map((it) => String(it.key)).join()}</q>
})
export const Cached = defineComponent((_, { slots }) => { let kept; return () => <q>{(kept ??= slots.default())}</q> })
export const Column = defineComponent((_, { slots }) => {
  inject('cells').push(() => slots.default())
  return () => null
})
const Cells = defineComponent(() => { const cells = inject('cells'); return () => <q>{cells.map((cell) => cell())}</q> })
export const Table = defineComponent((_, { slots }) => {
  provide('cells', reactive([]))
  return () => <div>{slots.default()}<Cells /></div>
})`

/** An app that shows this view, below its own button and the values of its form. */
export const formApp = (view: string): Files => ({
  'parts.tsx': PARTS,
  'Template.vue': '<template><main><slot name="top" /><hr /><slot /></main></template>',
  'App.tsx': `import { KeepAlive, Suspense, Teleport, Transition, TransitionGroup } from 'vue'
import { defineComponent, onMounted, reactive, ref } from 'vue'
import { Cached, Column, Frame, Keys, Spaced, Table, User, Wrapped } from './parts.tsx'
import Template from './Template.vue'
export default defineComponent({
  directives: { mark: { mounted: (el, { value }) => (el.dataset.mark = value) } },
  setup() {
    const clicks = ref(0)
    const form = reactive({ a: '', b: '', c: '', ok: false, yes: true, no: false })
    const [first, second, found] = [ref(), ref(), ref()]
    onMounted(() => (found.value = [first.value?.id, second.value?.id].join()))
    const user = (id) => <User id={id} />
    const field = (name, type = 'text') => <input id={name} type={type} v-model={form[name]} />
    return () => <div>
      <button id="root" onClick={() => clicks.value++}>{clicks.value}</button>
      <output>{JSON.stringify(form)}{found.value}</output>
      ${view}
    </div>
  },
})`,
})

/** Types into each field and clicks each button, as only a page that is alive would notice. */
export const useForm = (page: Page) =>
  page.evaluate(async () => {
    for (const field of document.querySelectorAll('input')) {
      if (/checkbox|radio/.test(field.type)) field.click()
      else {
        field.value = ` typed in ${field.id} `
        field.dispatchEvent(new Event('input'))
      }
      await Promise.resolve()
    }
    for (const button of document.querySelectorAll('button')) button.click()
  })
