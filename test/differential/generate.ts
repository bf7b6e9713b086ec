import fc from 'fast-check'
import { createGrammar, type Grammar } from './grammar.ts'
import type { Trap } from './traps.ts'

/** The first option of each choice is the simplest, so fast-check shrinks towards a small program. */
const choices = (count: number) => fc.noBias(fc.uint8Array({ minLength: count, maxLength: count }))

/** Components of any form. `shared` keeps to the language that @vue/babel-plugin-jsx has too. */
export const freePrograms = (shared = false, traps?: Trap[]) =>
  choices(500).map((bytes) => {
    const grammar = createGrammar(bytes, shared, traps)
    const { declare, node, renderBody } = grammar
    declare(`const Functional = () => { ${renderBody(1)} }`)
    declare(`const Options = { props: ['label'], render() { ${renderBody(1)} } }`)
    grammar.components.push('Functional', 'Options')
    const helper = grammar.pick(
      () => grammar.element(1),
      () => node(-1),
    )
    grammar.helpers.push('helper()')
    return program(grammar, `const helper = () => ${helper}`, renderBody(2))
  })

/** Small programs: the given trap, or three drawn at random. */
export const trapPrograms = (only?: Trap, traps?: Trap[]) =>
  choices(100).map((bytes) => {
    const grammar = createGrammar(bytes, false, traps)
    const parts = Array.from({ length: only ? 1 : 3 }, () => `<div>${grammar.trap(only)}</div>`)
    return program(grammar, '', `void s.tick; return <div>${parts.join('')}</div>`)
  })

/** `library`, `outside` and the functions that no line declares are globals, from library.ts. */
function program({ declarations, favourite, pick }: Grammar, setup: string, render: string) {
  return `
import { cloneVNode, computed, createApp, defineComponent, getCurrentInstance, h, onMounted, onUpdated, provide, reactive, ref, shallowRef, toRaw, toRef, toRefs, triggerRef, useSlots, watch, withModifiers } from 'vue'
const { Leaf, Box, Picker, Picky, Twice, Cloner, Mutator, Outlet, Caller, Emitter, Group, log, hook, refs } = library
export const s = reactive({})
Object.assign(s, library.initialState())
const count = ref(0)
const late = 0
let plain = 0
const bag = { text: 'b0', style: { top: '0px' } }
const Tag = '${favourite}'
const readPlain = () => plain
const tools = reactive({ readPlain, log: () => log('tool'), hook: () => hook('tool') })
const extra = () => (s.b ? { id: s.t, onClick: () => log('extra') } : {})
const anything = () => [null, s.t, h('${favourite}', { class: 'h' }, [h(Leaf, { label: 'h' })]), [s.n, h('i')]][(s.n + Number(s.a)) % 4]
const lazy = computed(() => s.b && <Leaf label="lazy" title={s.t} />)
const Own = { props: ['label'], setup: (props, { slots }) => () => h('q', [props.label, slots.default?.()]) }
${declarations.join('\n')}
export const App = {
  __scopeId: ${pick('undefined', "'data-v-app'")},
  setup() {
    ${setup}
    return () => { ${render} }
  },
}
export const changeUnseen = () => { plain++; outside.text = bag.text = 'b' + plain; bag.style.top = plain + 'px'; count.value++; s.tick++ }
`
}
