/** Statements of a setup function, which has the refs `n` and `list`. */
const inSetup = (body: string) =>
  `defineComponent((props, { slots }) => { const n = ref(0), list = computed(() => []); ${body} }, { props: ['a'] })`
const rendered = (jsx: string) => inSetup(`return () => ${jsx}`)

/**
 * Sources by the warning that they get. «» marks its place, and «wrong→right» its fix too. Where the
 * fix is elsewhere, the mended source follows.
 */
export const MISTAKES: Record<string, (string | [source: string, fixed: string])[]> = {
  REF_WITHOUT_VALUE: [
    ...[
      '<p>{«n→n.value»}</p>',
      '<>{«list→list.value»}</>',
      '<Card>{«n→n.value»}</Card>',
      '<p>{ok ? «n→n.value» : null}</p>',
      '<p>{«n→n.value» && <b />}</p>',
      '<p>{!«n→n.value» || <b />}</p>',
      '<p>{«n→n.value» && <b>{n.value}</b>}</p>',
      '<p>{«n→n.value» > 0 ? 1 : 2}</p>',
      '<p>{«n→n.value» === 0 && 1}</p>',
      '<p>{`#${«n→n.value»}`}</p>',
      '<p>{«n» as any}</p>',
      '<p>{«list→list.value».length ? 1 : 2}</p>',
      '<Card size={«list→list.value».first.size} />',
      '<p>{«list→list.value».map((item) => <b>{item}</b>)}</p>',
      '(«n→n.value» ? <b /> : <i />)',
      '{ if (!«n→n.value») return null; return <p /> }',
      '<p v-if={«n→n.value»} />',
      '<Card v-show={«n→n.value»} />',
      '<p v-for={item in «list→list.value»} />',
      '<p class={{ on: «n→n.value» }} />',
      '<Card class={["a", { «n→n: n.value» }]} />',
      '<p class={[«n→n.value» && "on"]} />',
      '<p style={{ width: «n→n.value» }} />',
      '<input disabled={«n→n.value»} />',
      '<Card size={«n→n.value» ? 1 : 2} />',
    ].map(rendered),
    inSetup('const { a } = toRefs(props); return () => <p>{«a→a.value»}</p>'),
    'const state = reactive({ a: 1 }), { a: b } = toRefs(state); <p>{«b→b.value»}</p>',
    'import { shallowRef as hold } from "vue"; let a = hold(); <p>{«a→a.value»}</p>',
    'import * as Vue from "vue"; const a = Vue.ref<number>()!; <p title={«a→a.value»} />',
  ],
  UNDECLARED_PROPS: [
    [
      'defineComponent((«props: { a: 1; b?: 2 }») => () => <p>{props.a}</p>)',
      "defineComponent((props: { a: 1; b?: 2 }) => () => <p>{props.a}</p>, { props: ['a', 'b'] })",
    ],
    'defineComponent((«props: Props») => () => <p {...props} />, { name: "A" })',
    'defineComponent<Props>((«props») => () => h("p", props.a))',
    'defineComponent({ setup(«props: Props») { return () => <p>{props.a}</p> } })',
    'export default { setup(«{ a }») { return () => <p /> } }',
    'defineComponent((«props») => { const { a } = toRefs(props) })',
    'defineComponent((«props») => { useModel(props, "a") })',
    'defineComponent((«props: { a: 1; b: 2 }») => () => props.b, { props: ["a"] })',
    'function setup(«props») { use(props.a) }\ndefineComponent(setup)',
  ],
  DESTRUCTURED_PROP: [
    'defineComponent(({ a }) => () => <p>{«a»}{a}</p>, { props: ["a"] })',
    'defineComponent({ props, setup({ a: b = 1 }) { return () => h("p", «b») } })',
    inSetup('const { a } = props; const twice = computed(() => «a» * 2)'),
    inSetup('const { a } = props; const render = () => h("p", «a»); return render'),
    inSetup('const { a, ...rest } = props; return () => <p {...«rest»} />'),
    inSetup('const { a } = props; const row = () => <p>{«a»}</p>; return () => row()'),
  ],
  SETUP_RETURNS_JSX: [
    ['defineComponent(() => «<p />»)', 'defineComponent(() => () => <p />)'],
    [
      'export default { setup() { return (ok ? «<p />» : <b />) } }',
      'export default { setup() { return () => (ok ? <p /> : <b />) } }',
    ],
    'defineComponent(() => render || «<p />»)',
    'defineComponent(() => (ok ? «<p />» : () => <b />))',
  ],
  REF_IN_RENDER: [
    'const Count = () => { const «n = ref(0)»; return <b onClick={() => n.value++}>{n.value}</b> }',
    'export default () => { const «n = ref(0)»; return <b onClick={() => n.value++} /> }',
    'export function Field() { const «text = ref("")»; return <input v-model={text.value} /> }',
    rendered(
      '{ const «on = ref(false)», flip = () => (on.value = !on.value); return <b onClick={flip} /> }',
    ),
    'const C = { render() { const «n = ref(0)»; return <b onClick={() => n.value++} /> } }; createApp(C)',
    'defineComponent({ render() { const «n = ref(0)»; return <b onClick={() => n.value++} /> } })',
  ],
  SLOT_NOT_CALLED: [
    rendered('<p>{«slots.default→slots.default?.()»}</p>'),
    rendered('<>a{«slots["b"]→slots["b"]?.()» ?? "none"}</>'),
    'const Card = (_, context) => <p>{«context.slots.a→context.slots.a?.()»}</p>',
    'export default (_, { slots }) => <Fragment>{«slots.a→slots.a?.()»}</Fragment>',
    'export default { render() { const { $slots } = this; return <p>{«$slots.a→$slots.a?.()»}</p> } }',
    'const own = useSlots(); <p>{ok && «own.a→own.a?.()»}</p>',
    'export default { render() { return <p>{«this.$slots.a→this.$slots.a?.()»}</p> } }',
  ],
  UNKNOWN_MODIFIER: [
    '<form «onSubmit_prevnt→onSubmit_prevent» />',
    '<a «onClick_stpo_prevent→onClick_stop_prevent»={go} />',
    '<a «v-on:click_Once→v-on:click_once»={go} />',
    '<a «onClick_preventDefault→onClick_prevent» />',
    '<input «onKeyup_entr→onKeyup_enter»={go} />',
    '<input «onKeyup_pageDown→onKeyup_page-down»={go} />',
    '<input «v-model_trm→v-model_trim»={a.b} />',
  ],
  REACT_ATTRIBUTE: [
    '<p «onDoubleClick→onDblclick»={go} />',
    '<p «onMouseEnter→onMouseenter»={go} />',
    '<p «onKeyDownCapture→onKeydownCapture»={go} />',
    '<p «onKeyUp_enter→onKeyup_enter»={go} />',
    '<p «dangerouslySetInnerHTML={{ __html: a.b }}→v-html={a.b}» />',
    '<p «dangerouslySetInnerHTML={html}» />',
    '<p class="a" «className»="b" />',
  ],
  V_MODEL_PROP: [
    rendered('<input v-model={«props.a»} />'),
    rendered('<Field v-model={[«props.a», "value"]} />'),
    rendered('<Field v-models={[[n.value], [«props.a», "value"]]} />'),
    rendered('{ const { a } = props; return <input v-model={«a»} /> }'),
    'const Field = ({ text }) => <input v-model={«text»} />',
    'export default { props: ["a"], render() { return <input v-model={«this.a»} /> } }',
    'export default { render() { return <input v-model={«this.$props.a»} /> } }',
  ],
  V_MODEL_SCOPE_VARIABLE: [
    '<input v-for={text in texts} v-model={«text»} />',
    '<List v-slot={{ item }}>{ok && <Field v-model={«item»} />}</List>',
  ],
  V_MODEL_CONSTANT: [rendered('<input v-model={«n→n.value»} />')],
  VAPOR_COMPONENT: [
    'import { defineVaporComponent as define } from "vue"; define(() => «<p><b /></p>»)',
    'defineVaporComponent({ setup() { return «<p />» } })',
  ],
}

/** Near those, and right; or at least not provably wrong. */
export const INNOCENT = [
  ...[
    '<p ref={n} v-pin={n} thing_prop={n}>{n.value}{unref(n)}</p>',
    '<Card model={n} options={{ n }} items={[n]} fallback={n ?? list} />',
    '<my-element state={n} />',
    '<p>{n && n.value}{n === list}{n !== null}{typeof n}</p>',
    '<p>{n ? n.value : 0}{n && n.value > 0 && 1}{isRef(n) ? n.value : n}{list.value.length}</p>',
    '{ n.reset = () => {}; return <p onClick={n.reset} /> }',
    '<p v-for={n in 3}>{n}</p>',
    '<p>{[1].map((n) => <b>{n}</b>)}</p>',
    '<Card>{slots.default}</Card>',
    '<p>{slots.default && slots.default()}{slots.a ? 1 : 2}</p>',
    '<input v-model={props.a.text} />',
    '{ const { a } = props; return <p>{a}</p> }',
    '{ const el = ref(); return <p ref={el} /> }',
  ].map(rendered),
  inSetup('const { a } = props; const first = ref(a); return () => <p>{first.value}</p>'),
  inSetup('const { a } = props; return () => <p>{[1].map((a) => a)}</p>'),
  'import { ref } from "other"; const n = ref(); <p>{n}</p>',
  'let n = ref(); n = n.value; <p>{n}</p>',
  'const { value } = ref(), { a } = toRefs(state); <p>{value}{a && 1}</p>',
  'const { slots } = booking, Row = (row) => <p>{slots.first}{row.slots.first}</p>',
  'const cell = (row, { slots }) => <input v-model={row.text}>{slots.first}</input>',
  'const Field = (state) => <input v-model={state.text} />; Field(reactive({}))',
  'const Cell = (row) => <input v-model={row.text} />; rows.map(Cell)',
  'const Cell = (row) => <input v-model={row.text} />, columns = [{ render: Cell }]',
  'export default (form) => <input v-model={form.text} />',
  'const base = defineComponent({ setup: (props) => () => props.a }); defineComponent({ ...base, props: ["a"] })',
  'defineComponent((props: { aB: 1; id?: string }) => () => props.aB, { props: ["a-b"] })',
  'function Toast() { const n = ref(0); return <b onClick={() => n.value++} /> }; Toast()',
  'function useRow() { const n = ref(0); return <b onClick={() => n.value++} /> }',
  'const Total = () => { const n = ref(0); n.value++; return <b>{n.value}</b> }',
  'defineComponent((_: Props, { attrs }) => () => <p {...attrs} />)',
  'defineComponent((props: Props) => () => <p>{props.a}</p>, options)',
  'defineComponent((props: Props) => () => <p>{props.a}</p>, { ...options })',
  'defineComponent({ extends: Base, setup: (props: Props) => () => <p>{props.a}</p> })',
  'const A = defineComponent((props: Props) => () => <p>{props.a}</p>); A.props = ["a"]',
  'Object.assign(defineComponent((props: Props) => () => <p>{props.a}</p>), { props })',
  'const shared = { setup: (props) => () => <p>{props.a}</p> }',
  'export default { name: "plugin", setup(build) { build.onLoad() } }',
  'export default { setup() { return { icon: <b /> } }, render: () => <p /> }',
  'export default { props: ["a"], setup: useA, render() { return <input v-model={this.a} /> } }',
  '<p onRow_stp={go} onChange_page={go} onClick_top10={go} onRowClick={go} className="a" />',
  '<Card onSubmit_prevnt={go} onDoubleClick={go} class="a" className="b" v-model_trm={a.b} />',
  '<p onClickOnce={go} onMouseenterCapture={go} onVnodeMounted={go} onKeyup_f1_ctrl={go} />',
  '<input v-for={row in rows} v-model={row.text} />',
  'let item; <Field v-slot={{ item }} v-model={item} />',
  'defineVaporComponent(() => template("<p>")()); <p />',
]

const MARK = /«([^→»]*)(?:→([^»]*))?»/

export function parseMistake(mistake: string | [string, string]) {
  const [marked, mended] = typeof mistake === 'string' ? [mistake] : mistake
  const { index, 1: wrong, 2: right } = MARK.exec(marked)!
  const source = marked.replace(MARK, () => wrong!)
  const fixed = mended ?? (right && marked.replace(MARK, () => right))
  return { source, fixed, column: index - marked.lastIndexOf('\n', index) - 1 }
}

export const eachMistake = Object.entries(MISTAKES).flatMap(([code, list]) =>
  list.map((mistake) => ({ code, ...parseMistake(mistake) })),
)
