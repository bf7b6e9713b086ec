import { CHECKS, OWN_OPTIONS, TRUST } from './check-traps.ts'
import { ROWS } from './row-traps.ts'
import { CAPTURES, CHANGED_BY_RENDER } from './template-traps.ts'

/**
 * Children that chance alone seldom makes, and that an optimiser is apt to get wrong. The grammar
 * fills in the words in capitals at random: a TEST, a VALUE, a HANDLER, a LABEL, ATTRIBUTES, the
 * favourite TAG, a TWIN (an element that looks like every other twin) and a NEST (one around one).
 * LISTED is a list of keyed rows.
 * `_N` makes a name unique. `exports.name` is how another module would reach an export.
 */
export type Trap = string | Scene

/** A trap with a component of its own, whose render function has `local` and `logLocal`. */
export interface Scene {
  top?: string
  setup?: string
  render?: string
  jsx: string
}

/** What Vue's diff can take for each other. */
const RIVALS: Trap[] = [
  '{TEST ? TWIN : TWIN}',
  { top: 'const Early_N = () => { if (TEST) return NEST; return NEST }', jsx: '<Early_N />' },
  '{s.a && TWIN}{s.b && TWIN}',
  '<p><b key={s.n} /></p>',
  '{s.a && NEST}NEST{!s.a && NEST}',
  '{s.a && <Leaf label="LABEL" />}<Leaf label="LABEL" />{!s.a && <Leaf label="LABEL" />}',
  '{s.a && NEST}<TAG class="LABEL"><TAG class="LABEL" /></TAG>{!s.a && NEST}',
  '{...s.rows.map(() => NEST)}NEST',
  '<p>{...s.rows}</p>',
  '{TEST ? <Tag>{VALUE}TWIN</Tag> : <TAG>{VALUE}TWIN</TAG>}',
  `{TEST ? <TAG {...{ key: 'k' }}>TWIN</TAG> : <TAG key="k">TWIN</TAG>}`,
  `{TEST ? <TAG lang="a" {...{ key: 'k' }}>TWIN</TAG> : <TAG key="k">TWIN</TAG>}`,
  '{TEST ? <TAG key={null}>TWIN</TAG> : NEST}',
  `{TEST ? <TAG key={'t' + s.n}>TWIN</TAG> : <TAG key="t1">TWIN</TAG>}`,
  `<TAG key={'LABEL' + s.n}><Leaf label="LABEL" />TWIN</TAG>`,
  '<Leaf key={s.a ? 1 : 2} label="LABEL" /><Leaf key={s.a ? 2 : 1} label="LABEL" />',
  '{TEST ? [1].map(() => NEST) : <>NEST</>}',
  '{TEST ? <Fragment>NEST</Fragment> : <>NEST</>}',
  '{(s.a ? s.rows : null)?.map(() => NEST)}{(s.a ? null : s.rows)?.map(() => NEST)}',
  '{s.rows.map((row) => (row % 2 ? NEST : NEST))}',
  `{(s.a && h('TAG', [h('TAG', { class: 'h' })])) || NEST}`,
  '<p>{anything()}</p><p>{lazy.value}TWIN</p>',
  '<Leaf v-if={s.a} key="k" label="LABEL" /><Leaf v-if={!s.a} key="k" label="LABEL" />',
  {
    top: 'const Same_N = defineComponent(Own)',
    jsx: '{TEST ? <Own>LABEL</Own> : <Same_N>LABEL</Same_N>}',
  },
  {
    top: `const Name_N = String('TAG')`,
    jsx: '{TEST ? <Name_N>TWIN</Name_N> : NEST}',
  },
  {
    render: 'const First = s.a ? Leaf : Own, Second = s.a ? Own : Leaf',
    jsx: '<First label="LABEL" /><Second label="LABEL" />',
  },
  {
    top: `let Changing_N = () => 'f'`,
    render: `Changing_N = 'TAG'`,
    jsx: '{TEST ? <Changing_N>TWIN</Changing_N> : NEST}',
  },
  { render: 'const undefined = invoke(() => NEST)', jsx: '{TEST ? undefined : NEST}' },
  {
    top: 'const Kit_N = { Fragment: Picky }',
    jsx: '<Kit_N.Fragment><b>NEST</b><b>NEST</b></Kit_N.Fragment>',
  },
  '<KeepAlive>{TEST ? <Leaf label="LABEL" /> : <Own>LABEL</Own>}</KeepAlive>',
  '<Transition css={false}>{TEST ? NEST : NEST}</Transition>',
  { top: 'const Alias_N = Own', jsx: '{TEST ? <Own>LABEL</Own> : <Alias_N>LABEL</Alias_N>}' },
  { render: 'globalThis.leaked = invoke(() => NEST)', jsx: '{TEST ? leaked : NEST}' },
]

const AGAIN = '<TAG>NEST{depth > 0 && (TEST ? again(0) : <TAG>NEST</TAG>)}</TAG>'

/** Functions that look like a helper or a render function, and whose result can turn up elsewhere. */
const FUNCTIONS: Trap[] = [
  { setup: 'const kept = <i v-once>a</i>', jsx: '{kept}' },
  {
    top: `const Steps_N = { setup() {
      const useRender = (steps) => () => (TEST ? steps().next().value : NEST)
      return useRender(function* () { return NEST })
    } }`,
    jsx: '<Steps_N />',
  },
  {
    top: `const Inner_N = { setup: (_, data) => () => <Box lang={s.tick && null}>a{data.text}</Box> }
      const Outer_N = { setup: (props) => Inner_N.setup(props, bag) }`,
    jsx: '<Outer_N />',
  },
  { setup: 'const help = () => NEST', jsx: '<i>{help()}</i><i>{TEST ? help() : NEST}</i>' },
  { setup: 'const help = () => (TEST ? NEST : NEST)', jsx: '{help()}' },
  { setup: 'const help = (n) => <i onClick={() => log(n)} />', jsx: '<p>{help(s.n)}</p>' },
  {
    top: 'export const help_N = () => NEST',
    jsx: '<i>{help_N()}</i><i>{TEST ? exports.help_N() : NEST}</i>',
  },
  { setup: `let help = () => 'text'`, render: 'help = () => TWIN', jsx: '<p>{help()}</p>' },
  { setup: `function again(depth) { return ${AGAIN} }`, jsx: '{again(1)}' },
  {
    setup: `function first(n) { return n ? second(n - 1) : TWIN } function second(n) { return n ? 'x' : first(n) }`,
    jsx: '<p>{first(1)}</p><p>{second(0)}</p>',
  },
  { setup: `const help = function again(depth) { return ${AGAIN} }`, jsx: '{help(1)}' },
  `{[1].map(function again(depth) { return ${AGAIN} })}`,
  '{TEST ? [1].reduce(() => NEST, 0) : NEST}',
  {
    top: `const Self_N = { setup: () => function again(depth) { depth = depth === 0 ? 0 : 1; return ${AGAIN} } }`,
    jsx: '<Self_N />',
  },
  {
    top: `const columns_N = [{ name: 'a', render: () => NEST }, { name: 'b', render: () => NEST }]`,
    jsx: '{columns_N[s.n % 2].render()}',
  },
  {
    top: 'const columns_N = [{ data: [], render: () => NEST }, { data: [], render: () => NEST }]',
    jsx: '{columns_N[s.n % 2].render()}',
  },
  {
    top: 'const panel_N = { methods: {}, render: () => NEST }',
    jsx: '{TEST ? panel_N.render() : NEST}',
  },
  {
    top: 'const panels_N = [{ methods: {}, cell: () => () => NEST }]',
    jsx: '{TEST ? panels_N[0].cell()() : NEST}',
  },
  { top: 'const Row_N = () => NEST', jsx: '{TEST ? Row_N() : NEST}' },
  { top: 'const Row_N = () => NEST', jsx: '<Row_N />{TEST ? Row_N.call(null) : NEST}' },
  { top: 'const Row_N = () => NEST', jsx: '{TEST ? [1].map(Row_N)[0] : NEST}' },
  { top: 'const Row_N = () => NEST, run_N = (f) => f()', jsx: '{TEST ? run_N(Row_N) : NEST}' },
  {
    top: 'const Row_N = () => NEST, column_N = { cell: Row_N }',
    jsx: '{TEST ? column_N.cell() : NEST}',
  },
  { top: 'export const row_N = () => NEST', jsx: '{TEST ? exports.row_N() : NEST}' },
  {
    top: 'export function* Rows_N() { return NEST }',
    jsx: '{TEST ? exports.Rows_N().next().value : NEST}',
  },
  {
    top: 'export const Row_N = () => <i onClick={() => log(1)} />',
    setup: 'const kept = exports.Row_N()',
    jsx: '{kept}',
  },
  { top: 'export function* Rows_N() { return <i onClick={() => log(1)}>{yield 1}</i> }', jsx: 'a' },
  {
    setup: 'const help = async () => <i onClick={() => log(1)}>{await 1}</i>',
    jsx: '{s.n > 9 && help()}',
  },
  {
    top: 'export const Rows_N = () => [].map(async () => <i onClick={() => log(1)}>{await 1}</i>)',
    jsx: 'a',
  },
  { setup: 'const Row = () => NEST', jsx: '{TEST ? invoke(Row) : NEST}' },
  '{TEST ? invoke(() => NEST) : NEST}',
  '{TEST ? invoke(invoke(() => () => NEST)) : NEST}',
  { top: 'const Hooked_N = { setup() { useRender(() => NEST) } }', jsx: '<Hooked_N />' },
  {
    top: 'const view_N = () => NEST, Shown_N = { setup: () => view_N }',
    jsx: '<Shown_N />{TEST ? view_N() : NEST}',
  },
  {
    top: 'export const view_N = () => NEST; const Shown_N = { setup: () => view_N }',
    jsx: '<Shown_N />{TEST ? exports.view_N() : NEST}',
  },
  { setup: 'const help = invoke(() => () => NEST)', jsx: '{TEST ? help() : NEST}' },
  { setup: 'const help = () => NEST', jsx: '{TEST ? s.rows.map(help) : <>NEST</>}' },
  {
    top: 'const Hooked_N = { setup() { const cell = useRender(() => (TEST ? cell() : NEST), () => NEST) } }',
    jsx: '<Hooked_N />',
  },
]

const TREE = (again: string) => `<TAG>NEST{depth > 0 && (TEST ? ${again} : <TAG>NEST</TAG>)}</TAG>`
const view = (jsx: string, use = '{TEST ? exports.View_N() : NEST}'): Scene => ({
  top: `export const View_N = () => ${jsx}`,
  jsx: `<View_N />${use}`,
})
const tree = (parameter: string, body: string): Scene => ({
  top: `export function Tree_N(${parameter}) { ${body}; return ${TREE('exports.Tree_N({ depth: 0 })')} }`,
  jsx: '<Tree_N depth={1} />',
})

/** Exported functions that Vue renders, and that another module calls too. */
const VIEWS: Trap[] = [
  view('NEST'),
  view('<TAG class={s.t}>{s.a && TWIN}a{s.n + 1}<b>{s.t}</b><b>a{s.t}</b></TAG>'),
  view('<p class="k">a</p>', '<Mutator>a{exports.View_N()}</Mutator>'),
  view('<p><b class="k">a</b></p>', '<Mutator>a{...exports.View_N().children}</Mutator>'),
  view(
    '<p>{s.rows.map(() => <b><i class="k" /></b>)}</p>',
    '<Mutator>a{...exports.View_N().children[0].map((row) => row.children[0])}</Mutator>',
  ),
  view('NEST', '<Picker v-slots={{ default: exports.View_N, other: () => NEST }} />'),
  view('<Box>LABEL</Box>', '{TEST ? <Box>LABEL</Box> : exports.View_N()}'),
  view(
    '<p><Own label={s.n} title="LABEL" /></p>',
    '{TEST ? exports.View_N() : <p><Own label={s.n} /></p>}',
  ),
  view(
    `<TAG>${'<b>a</b>'.repeat(10)}</TAG>`,
    `{TEST ? exports.View_N() : <TAG>${'<b>b</b>'.repeat(10)}</TAG>}`,
  ),
  {
    top: 'const help_N = () => NEST; export const View_N = () => help_N()',
    jsx: '<View_N />{TEST ? exports.View_N() : NEST}',
  },
  {
    top: 'export const View_N = () => { const View_N = getCurrentInstance().type; return NEST }',
    jsx: '{TEST ? exports.View_N() : NEST}',
  },
  tree('{ depth }', ''),
  tree('props', 'const { depth } = props'),
  tree('{ depth = 1 }', ''),
  tree('props', 'const { depth } = props; props = getCurrentInstance().props'),
  {
    top: `export function Tree_N(props) { const { depth } = props; { const props = {}; return ${TREE('exports.Tree_N({ depth: 0 })')} } }`,
    jsx: '<Tree_N depth={1} />',
  },
]

const lender = (made: string) =>
  `const lent_N = [], Lender_N = { props: ['id'], setup: ({ id }) => () => { lent_N[id] = ${made}; return null } }`
const LENT = `<i onClick={() => log('lent', id)} />`
const LENDING = '<Lender_N id={0} /><Lender_N id={1} /><Borrower_N />'

/** Functions in props that must not be made only once, or not for that instance. */
const HANDLERS: Trap[] = [
  { top: `${lender(`() => ${LENT}`)}, Borrower_N = () => lent_N[s.n % 2]()`, jsx: LENDING },
  {
    top: `${lender(`class { vnode = ${LENT} }`)}, Borrower_N = () => new lent_N[s.n % 2]().vnode`,
    jsx: LENDING,
  },
  {
    top: `const Cell_N = { props: ['id'], setup: ({ id }) => () => ${LENT} }`,
    setup: `const host = ref()
      onMounted(() => [0, 1].forEach((id) => createApp(Cell_N, { id }).mount(host.value.children[id])))`,
    jsx: '<div ref={host}><p /><p /></div>',
  },
  { jsx: '<i onClick={() => log(local)} />' },
  { jsx: '<i onClick={() => log(late)} />' },
  { jsx: `<i onClick={() => log(eval('local'))} />` },
  { jsx: '<i onClick_self={() => log(local)} />' },
  { jsx: '<i {...s.attrs} onClick={() => log(local)} />' },
  { jsx: `<i onClick={withModifiers(() => log(local), ['self'])} />` },
  `<i onClick={withModifiers(() => log('LABEL'), [s.a ? 'self' : 'ctrl'])} />`,
  {
    render: `const keys = [s.a ? 'self' : 'ctrl']`,
    jsx: `<i onClick={withModifiers(() => log('LABEL'), keys)} />`,
  },
  {
    top: 'const snapshot_N = () => { const { n } = s; return () => log(n) }',
    jsx: `<i onClick={snapshot_N(() => {}, ['self'])} />`,
  },
  '{s.rows.map(function () { return <i onClick={() => log(this.n)} /> }, { n: s.n })}',
  '{s.rows.map(function () { return <i onClick={() => log(arguments[0])} /> })}',
  {
    render: 'const cell = { get n() { return 0 }, set n(_) { log(local) } }',
    jsx: '<Emitter v-model={cell.n} />',
  },
  { jsx: `<Own label="a" onVnodeUpdated={() => hook('LABEL')} />` },
  { jsx: '<Caller text={() => plain} />' },
  `<i onKeyup={() => log('LABEL')} />`,
]

/** A component with a child that reads its slots, given new ones on every render. */
const lending = (context: string, setup: string, jsx: string): Scene => ({
  top: `const Title_N = { inject: ['lent'], render() { return h('q', this.lent.slots.other()) } }
    const Card_N = { setup(_, ${context}) { ${setup}; return () => <p>${jsx}</p> } }`,
  jsx: '<Card_N v-slots={{ other: () => local }} />',
})

/** The same through a wrapper, which passes its own `slots` object on each time. */
const forwarding = ({ top }: Scene): Scene => ({
  top: `${top}
    const Wrapper_N = { setup: (_, { slots }) => () => <Card_N v-slots={slots} /> }`,
  jsx: '<Wrapper_N v-slots={{ other: () => local }} />',
})

/** A slot that shows a computed vnode, which has the scope id only if a render asked for it. */
const computing = (setup: string): Scene => ({
  top: `const Scoped_N = { __scopeId: 'data-v-s', setup() { ${setup}; return () => <Box lang={s.tick && null}>a{made.value}</Box> } }`,
  jsx: '<Scoped_N />',
})

/** A child that is given an object which changes in place, with a `triggerRef`. */
const changedInPlace = (jsx: string): Scene => ({
  top: `const Shown_N = { props: ['data'], render() { return h('q', this.data.text) } }
    const Boxed_N = { props: ['data', 'n'], setup: (props) => () => <Box>a{props.data.text}</Box> }`,
  setup: 'const kept = shallowRef(bag); watch(count, () => triggerRef(kept))',
  jsx,
})

/** A `select` in another component, whose options are in a third. */
const choosing = (prop: string, option: string): Scene => ({
  top: `const Select_N = { props: ['${prop}'], render() { return h('select', { value: this.${prop} }, this.$slots.default()) } }
    const Item_N = { props: ['name'], render() { return h('option', 'v' + this.name) } }`,
  jsx: `{s.tick > 0 && <Select_N ${prop}={'v' + s.n}><Group><Item_N name="z" />${option}</Group></Select_N>}`,
})

/** Slots that change, though nothing reactive that they read does. */
const SLOTS: Trap[] = [
  '<Box>a{VALUE}</Box>',
  '<Box>a{outside.text}</Box>',
  '<Box>a{readOutside()}</Box>',
  '<Box>a{readPlain()}</Box>',
  '<Box>a{-plain}</Box>',
  '<Box>a{String(plain)}</Box>',
  '<Box>a{bag.text.trim()}</Box>',
  '<Box>a{new Array(plain).length}</Box>',
  '<Box>a<i title={plain} /></Box>',
  '<Box style={bag.style}>a</Box>',
  '<Box v-for={row in s.rows}>a{row}</Box>',
  '<Box v-slots={{ other: () => plain }}>a</Box>',
  '{TEST ? <Box>LABEL</Box> : <Box>LABEL</Box>}',
  `<Box>{[<Tag>{() => 'LABEL'}</Tag>]}</Box>`,
  '<Box>a<i v-spy="LABEL" /></Box>',
  `<Box>a<i onVnodeUpdated={() => hook('LABEL')} /></Box>`,
  '<Box>a<i onClick={HANDLER} /></Box>',
  `<Box>a<i onClick={plain % 2 ? null : tools.log} /></Box>`,
  '<Box>a<i ref={tools.hook} /></Box>',
  '<Box>a{tools.readPlain()}</Box>',
  '<Box>a{[1].map(tools.readPlain)}</Box>',
  '<Box v-slot:other={{ missing: given = plain }}>a{given}</Box>',
  `<Outlet v-slot:other={{ [plain % 2 ? 'n' : 'm']: given }}>a{given}</Outlet>`,
  '<Box>a<i v-for={[given = plain] in [[]]}>{given}</i></Box>',
  '<Box>a<i v-for={given in [plain]}>{given}</i></Box>',
  '<Outlet>a<template v-if={TEST} v-slot:other>b</template></Outlet>',
  `<Outlet>{{ [s.a ? 'default' : 'other']: () => 'x' }}</Outlet>`,
  `<Box>{{ default: s.a ? () => 'x' : () => 'y' }}</Box>`,
  `<Box>{{ get default() { return s.a ? () => 'x' : () => 'y' } }}</Box>`,
  `<Box v-slots:other={s.a ? () => 'x' : () => 'y'}>a</Box>`,
  `<Box v-slots={s.a ? { other: () => 'x' } : null}>a</Box>`,
  '{s.rows.map(function () { return <Box>a<i onClick={() => log(this.n)} /></Box> }, { n: s.n })}',
  '{s.rows.map(function () { return <Box>a{this.n}</Box> }, { n: s.n })}',
  { jsx: '<Box>a{local}</Box>' },
  { jsx: '<Box>a{late}</Box>' },
  { jsx: '<Box>a<i onClick={logLocal} /></Box>' },
  { jsx: '<Box>a<i onClick={() => log(local)} /></Box>' },
  { render: 'const copy = ref(s.n)', jsx: '<Box>a{copy.value}</Box>' },
  { setup: 'let latest', render: 'latest = logLocal', jsx: '<Box>a<i onClick={latest} /></Box>' },
  {
    render: `const side = s.a ? 'default' : 'other'`,
    jsx: '<Box>a<Outlet><template v-slot:$side$>b</template></Outlet></Box>',
  },
  { setup: 'const data = invoke(() => bag)', jsx: '<Box>a{data.text}</Box>' },
  { setup: 'const { value } = shallowRef(bag)', jsx: '<Box>a{value.text}</Box>' },
  { setup: `const text = toRef(bag, 'text')`, jsx: '<Box>a{text.value}</Box>' },
  {
    top: `const Inner_N = { setup: (_, context) => () => <Box>a{context.slots.other ? 'y' : 'n'}</Box> }`,
    jsx: `<Inner_N v-slots={s.a ? { other: () => 'o' } : {}} />`,
  },
  {
    top: 'const Inner_N = { setup: ({ data = bag }) => () => <Box lang={s.tick && null}>a{data.text}</Box> }',
    jsx: '<Inner_N />',
  },
  {
    top: 'const Inner_N = ((data) => ({ setup: () => () => <Box lang={s.tick && null}>a{data.text}</Box> }))(bag)',
    jsx: '<Inner_N />',
  },
  { render: 'const made = <Box>a</Box>; made.children.default = () => [local]', jsx: '{made}' },
  {
    render: 'const made = <Box>a</Box>; if (s.a) made.children.other = () => [local]',
    jsx: '{made}',
  },
  {
    render: `const made = <Outlet v-slots:other={() => 'o'}>a</Outlet>; if (s.a) delete made.children.other`,
    jsx: '{made}',
  },
  {
    setup: 'let made',
    render: 'made ??= <Box>a</Box>; made.children.default = () => [local]',
    jsx: '{cloneVNode(made)}',
  },
  '<Box>a<Caller text={() => plain} /></Box>',
  '{s.rows.map(function () { return <Box>a<i onClick={() => log(arguments[0])} /></Box> })}',
  '{[0].map(function () { return <Box>a<this label="LABEL" /></Box> }, s.a ? Leaf : Own)}',
  { setup: 'const String = readPlain', jsx: '<Box>a{String()}</Box>' },
  { setup: 'const data = ((_) => bag)(s)', jsx: '<Box>a{data.text}</Box>' },
  computing('const made = computed(() => <i key={s.tick} />)'),
  computing(`const made = computed(() => h('i', { key: s.tick }))`),
  computing(`const made = computed(() => outside.draw(s.tick))`),
  computing(`const made = computed(() => [s.tick].map(outside.draw))`),
  computing(`const made = computed(() => drawOutside(s.tick))`),
  computing(`const draw = () => h('i', { key: s.tick }), made = computed(() => draw())`),
  computing(`const draw = h.bind(null, 'i'), made = computed(() => draw({ key: s.tick }))`),
  computing(
    `let draw = () => 0; draw = h; const made = computed(() => draw('i', { key: s.tick }))`,
  ),
  computing(`const made = computed({ get: () => h('i', { key: s.tick }), set() {} })`),
  computing(`const String = h, made = computed(() => String('i', { key: s.tick }))`),
  computing(
    `const first = computed(() => h('i', { key: s.tick })), made = reactive({ value: first })`,
  ),
  lending('{ slots }', `provide('lent', { slots })`, '<Title_N>a</Title_N>'),
  lending('', `provide('lent', { slots: useSlots() })`, '<Title_N>a</Title_N>'),
  lending('', `provide('lent', invoke(getCurrentInstance))`, '<Box>a<Title_N>a</Title_N></Box>'),
  changedInPlace('<Shown_N data={kept.value}>a</Shown_N>'),
  changedInPlace('<Box>a<Shown_N data={kept.value}>a</Shown_N></Box>'),
  changedInPlace('<Shown_N {...{ data: kept.value }}>a</Shown_N>'),
  changedInPlace('<Shown_N data={kept.value} onClick={() => log(1)} />'),
  changedInPlace('<Shown_N {...s.attrs} data={kept.value} onClick={() => log(1)} />'),
  changedInPlace('<Boxed_N data={kept.value} n={s.tick} />'),
  '<Box>a<input value="fixed" /></Box>',
  '<Box>a<input v-model={s.t} /></Box>',
  `<Box>a<input {...{ value: 'fixed' }} /></Box>`,
  {
    top: `const Field_N = { props: ['value'], render() { return h('input', { value: this.value }) } }`,
    jsx: '<Field_N value="fixed">a</Field_N>',
  },
  choosing('value', '<Item_N key={s.n} name={s.n} />'),
  choosing('chosen', `<option key={s.n}>{'v' + s.n}</option>`),
  {
    top: `const Item_N = ({ name }) => h('option', 'v' + name); Item_N.props = ['name']`,
    jsx: `{s.tick > 0 && <select {...{ value: 'v' + s.n }}><Group><Item_N name="z" /><Item_N key={s.n} name={s.n} /></Group></select>}`,
  },
  lending('context', `provide('lent', { slots: context.slots })`, '<Title_N>a</Title_N>'),
  lending('context', `provide('lent', context)`, '<Title_N onClick={() => log(1)} />'),
  lending('{ slots }', 'const text = () => slots.other()', '<Caller text={text}>a</Caller>'),
  lending(
    '{ slots }',
    `provide('lent', { slots: { other: () => slots.other() } })`,
    '<Title_N>a</Title_N>',
  ),
  `{s.tick > 0 && <select value={'v' + s.n}><Group><option value="z" /><option key={s.n} value={'v' + s.n} /></Group></select>}`,
  forwarding(lending('{ slots }', `provide('lent', { slots })`, '<Title_N>a</Title_N>')),
]

/** Props and children that Vue treats differently once it is given hints. */
const ELEMENTS: Trap[] = [
  '<Own label={VALUE} ATTRIBUTES />',
  '<Own {...s.attrs} />',
  {
    top: `const Bare_N = { setup: (_, { attrs }) => () => h('q', Object.keys(attrs).join()) }`,
    jsx: `<Bare_N title={s.t} ref={(el) => hook('ref LABEL', !!el)} />`,
  },
  '<Own>a{plain}</Own>',
  '<Tag title={s.t}>a{s.n}</Tag>',
  '<i {...s.attrs} />',
  '<i v-badge>{s.n + 1}</i>',
  '<i ref={addBadge}>{s.n + 1}</i>',
  '<i {...{ ref: addBadge }}>{s.n + 1}</i>',
  '<i onVnodeMounted={({ el }) => addBadge(el)}>{s.n + 1}</i>',
  { top: 'const Text_N = () => <i>{s.n + 1}</i>', jsx: '<Text_N v-badge />' },
  { top: 'const Text_N = () => <i v-if={true}>{s.n + 1}</i>', jsx: '<Text_N v-badge />' },
  { jsx: '<i id="to_N">{s.n + 1}</i>{s.tick > 0 && <Teleport to="#to_N"><mark /></Teleport>}' },
  '<i v-peek>a</i><i v-peek>a{s.n + 1}<b /></i>',
  '<i v-spy="LABEL" />',
  '<i ref={refs.LABEL} />',
  '{s.rows.map(() => <i class="k" v-stamp />)}',
  `<i class="k" onVnodeBeforeUpdate={({ props }) => (props.class += s.n)} />`,
  '<i onVnodeMounted={({ children }) => log(children.length)}>ab</i>',
  `<i style={{ display: 'block', top: 0 }} v-show={s.a} />`,
  '<i style={{ top: 0 }} v-move />',
  '<i style={{ top: 0 }} ref={moveOnce} />',
  '<i style={bag.style} />',
  '<i style={[{ top: 0 }]} /><i style={[{ order: s.n }]} />',
  '<i style={{ __proto__: { top: 0 } }} />',
  `<i class={s.maybe} /><i class={s.a ? 'a' : { b: true }} /><i class={s.a ? { c: true } : 'd'} />`,
  `<i class={{ ' a ': s.a }} /><i class={{ a: s.a, b: s.b }} /><i class={{ __proto__: s.a }} />`,
  '<i class={{ [s.t]: s.a }} /><i class={{ get a() { return s.a } }} /><i class={{ ...s.attrs }} />',
  `<i class={{ a: true }} /><i class={5} /><i class={null} /><i class title={s.t} /><i class={['a', , 'b']} />`,
  '<i title={1e999}>{s.n + 1}</i><i title={null}>{s.n + 1}</i>',
  '<input value="fixed" />',
  '<input type="range" value={s.n * 100} max={s.n * 100 + 10} />',
  `{s.tick > 0 && <p><select value={'v' + s.n}><option value="z" /><option value={'v' + s.n} /></select></p>}`,
  '<p><input type="checkbox" indeterminate /></p>',
  '<p><i payload_prop="LABEL" /></p>',
  '<p><x-box payload="LABEL" /></p>',
  '<b v-html={s.t}>{s.n + 1}</b>',
  '<p>a{s.n + 1}b<i /></p><p>a{/* */}b<i title={s.t} /></p>',
  '<p>{s.n * 1}{s.n * 1}</p>',
  `<p>{s.n > 1}</p><p>{s.a && 'x'}</p><p>{s.a ? 'x' : null}</p><p>{true}a</p>`,
  '<p>{s.t}{s.maybe}</p><p>{s.maybe}</p><p>a{anything()}</p>',
  `<p>{s.a ? 'x' : <i />}TWIN</p><p>TWIN{s.n && TWIN}</p>`,
  '<svg><g class={s.t}>{s.a ? <circle /> : null}</g></svg>',
  '<svg><foreignObject>{s.a ? <p /> : null}</foreignObject></svg>',
  '{s.rows.map((row) => <p key={row}>a<b>b<u /></b>{s.a && TWIN}c</p>)}',
  '{s.rows.map(() => <p>{s.a && <i />}<b>b</b>{s.b && <u />}</p>)}',
  '<Twice><u v-memo={[s.n]}>{VALUE}TWIN</u></Twice>',
  {
    top: `/* @jsx make_N */ function make_N(tag, props, children) { return h(tag, tag === 'p' ? { ...props, lang: typeof props?.class } : props, children) }`,
    jsx: '<p class={{ a: s.a }} />',
  },
  { top: '/* @jsx h */', jsx: '<p class="LABEL">a{VALUE}TWIN<Box>b</Box></p>' },
  '<i class={{ [s.t]: true }} />',
  { render: 'const names = { a: s.a }', jsx: '<i class={names} />' },
  { render: `const name = s.a ? 'label' : 'title'`, jsx: '<Own v-model:$name$={s.t} />' },
  '<p>{s.a && <b v-vanish />}<i title={s.a} /></p>',
  `<textarea id="LABEL">{s.a ? 't' + s.n : null}</textarea>`,
  '<textarea value={s.t} /><input type="checkbox" checked={s.a} />',
  `<select value={'v' + s.n}><option value="z" /><option value={'v' + s.n} /></select>`,
  '<p><select><option value={1} /><option value="b" /></select></p>',
  '<p v-show={s.a} style={`display: flex; order: ${s.n}`} />',
  {
    top: 'const Flex_N = () => <p style={`display: flex; order: ${s.n}`} />',
    jsx: '<Flex_N v-show={s.a} />',
  },
  {
    top: `const Flex_N = () => <p style={{ display: 'flex' }}>{s.n}</p>`,
    jsx: '<Flex_N v-show={s.a} />',
  },
  { top: 'const Moved_N = () => <p style={{ top: 0 }}>{s.n}</p>', jsx: '<Moved_N v-move />' },
  {
    top: 'const Moved_N = () => { const root = () => <p style={{ top: 0 }}>{s.n}</p>; return root() }',
    jsx: '<Moved_N v-move />',
  },
  {
    top: 'const Moved_N = () => (s.n >= 0 ? <p style={{ top: 0 }}>{s.n}</p> : <b />)',
    jsx: '<Moved_N v-move />',
  },
  {
    top: 'const Moved_N = () => <p v-if={s.n >= 0} style={{ top: 0 }} />',
    jsx: '<Moved_N v-move />',
  },
  {
    top: 'const Text_N = () => { const root = () => <i>{s.n + 1}</i>; return root() }',
    jsx: '<Text_N v-badge />',
  },
  {
    top: 'const Moved_N = () => <p style={{ top: 0 }}>{s.n}</p>',
    jsx: '<Moved_N ref={moveOnce} />',
  },
  {
    top: `const Reloadable_N = { __hmrId: 'reloadable', setup() {
      const instance = getCurrentInstance()
      onUpdated(() => hook('first', instance.subTree.children[0].el.nodeName))
      return () => <div lang={s.tick}>{s.a && <p>{s.t}</p>}<i /></div>
    } }`,
    jsx: '<Reloadable_N />',
  },
]

const run = (open: string, item: string, close: string) =>
  `<div>${open}${item.repeat(10)}${close}</div>`

/** Static runs that the HTML parser would read as something else. */
const MARKUP: Trap[] = [
  run('<ul>', '<li class="a">&lt;i&gt; &amp; "q"</li>', '</ul>'),
  run('<p>', '<div>d</div>', '</p>'),
  run('<div>', '<p><div>d</div></p>', '</div>'),
  run('<table>', '<tr><td>c</td></tr>', '</table>'),
  run('<table><tbody>', '<tr><td>c</td></tr>', '</tbody></table>'),
  run('<div>', '<pre>&#10;x</pre>', '</div>'),
  run('<div>', 't<b title="a&#10;b">&#13;</b>t', '</div>'),
  run('<div>', '<b title="a&#13;b" />', '</div>'),
  run('<div>', '<b title="&quot; &amp;lt;" />', '</div>'),
  run('<div>', '<b title={null} data-a={false} />', '</div>'),
  run('<div>', '<br>x</br>', '</div>'),
  run('<div>', `<b />{''}`, '<i title={s.t} /></div>'),
  run('<div>', 'a<br /><img alt="b" /><a href="#c">d</a><pre>e</pre>', '</div>'),
  run('<div>', '<svg viewBox="0 0 1 1"><g /></svg>', '</div>'),
  run('<div>', '<textarea><b>x</b></textarea>', '</div>'),
  run('<div>', 't<a href="#"><a>x</a></a>t', '</div>'),
  run('<div>', '<a href="#"><b><a>x</a></b></a>', '</div>'),
  run('<div>', 't<b>x</b>t', '{s.n + 1}</div>'),
  run('<div>', '<b style="top:0" hidden="">x</b>', '</div>'),
  run('<div>', '<pre width="wide" />', '</div>'),
  run('<svg viewBox="0 0 1 1">', '<path d="M0 0" />', '<g class={s.t} /></svg>'),
  run('<svg>', '<path myName="a" />', '</svg>'),
  run('<svg>', '<path style="top:0" />', '</svg>'),
  run('<div>', `a{' '}{'<'}<b>{'x'}y</b>{''}`, '</div>'),
  `<section ref={markOnce}>{s.a && <div>${run('<div style="top:0">', '<b />', '</div>')}</div>}</section>`,
  `<section ref={markOnce}>{s.a && <div>{anything()}${run('<div>', '<b />', '</div>')}</div>}</section>`,
  `<section ref={markOnce}>{s.a && <div><u /><u /><u /><u />${run('<div style="top:0">', '<b />', '</div>')}</div>}</section>`,
]

const CHILD = '<Inner_N n={s.n} list={s.rows} />'
const inner = (setup: string, jsx: string): Scene => ({
  top: `const Inner_N = defineComponent((props) => { ${setup}; return () => ${jsx} }, { props: ['n', 'list'] })`,
  jsx: CHILD,
})

/** The safe neighbours of the traps above, which are optimised and must stay right. */
const OPTIMISED: Trap[] = [
  inner('', '<Box>a{props.n}{props.list.map((row) => <b key={row}>{row}</b>)}</Box>'),
  inner(
    'const { n } = toRefs(props)',
    '<Picker>a{Math.max(n.value, 1)}{String(n.value).trim()}</Picker>',
  ),
  inner(
    'const next = computed(() => props.n + 1)',
    '<p><Own label={props.n}>a{next.value}</Own></p>',
  ),
  inner(
    'const el = ref()',
    '<Twice>a<i ref={el} onClick={() => log(props.n, !!el.value)} /></Twice>',
  ),
  inner(
    'const click = () => log(props.n)',
    '<Cloner><i v-for={row in props.list} onClick={click}>{row}</i></Cloner>',
  ),
  inner(
    '',
    '<Outlet v-slot:other={{ n }}><i onClick={() => log(n, props.n)}>{n}{undefined}</i></Outlet>',
  ),
  inner(
    '',
    `<Mutator><i class="a" onClick={withModifiers(() => log(props.n), ['self'])}>{props.n}</i></Mutator>`,
  ),
  inner(
    '',
    '<KeepAlive>{() => (props.n % 2 ? <Leaf label="LABEL" /> : <Own>a{props.n}</Own>)}</KeepAlive>',
  ),
  inner('', '<KeepAlive><Own key={props.n} label={props.n}>a{props.n}</Own></KeepAlive>'),
  inner(
    '',
    '<TransitionGroup css={false} tag="p">{props.list.map((row) => <b key={row}>{row}</b>)}</TransitionGroup>',
  ),
  inner('', '<Transition css={false}><p v-if={props.n}>a{props.n}</p></Transition>'),
  inner('', '<Suspense><p>a{props.n}</p></Suspense>'),
  inner('', '<><b>a</b>{props.n}<Fragment><i>b</i>NEST</Fragment></>'),
  inner('', 'props.list.map((row) => <i key={row} onClick={() => log(props.n)}><b>a</b>{row}</i>)'),
  {
    top: `const Inner_N = { props: ['n', 'list'], methods: { tell() { log(this.n) } },
      render() { return <p onClick={() => this.tell()}><Box>a<i onClick={() => this.tell()} /></Box></p> } }`,
    jsx: CHILD,
  },
  {
    top: 'function Inner_N({ n }) { return <p title={n}><b>a</b>{n > 1 && <i>{n}</i>}</p> }',
    jsx: `${CHILD}<Transition css={false}>${CHILD}</Transition>`,
  },
  {
    top: 'const Inner_N = { setup: () => (s.a ? () => NEST : () => NEST) }',
    jsx: '<Inner_N key={s.n} />',
  },
  {
    setup:
      'const cell = (n) => <td><b>a</b>{n + 1}</td>, row = (n) => <tr key={n}>{cell(n)}{cell(s.n)}</tr>',
    jsx: '<table><tbody>{s.rows.map((n) => row(n))}</tbody></table>',
  },
  '{s.rows.map((row) => <p key={row}><u /><u />a<u /><u /><u />{row + 1}</p>)}',
  '<i v-for={row in s.rows} key={row} ref={refs.LABEL}><b>a</b>{row + s.n}</i>',
  `<i onClick_self onKeyup_enter={() => log(s.n)} /><Emitter v-model={tools.cell} />{tools.cell}`,
  '<Box>a<Box>b{s.n}<input v-model={s.t} /></Box></Box>',
  '<Teleport to="body" disabled>a{s.n}</Teleport>',
  `<p>a{' '}<b tabindex={-1}>{'b'}</b>{' '}{s.n + 1}{''}</p>`,
]

export const TRAPS = [
  ...CHECKS,
  ...OPTIMISED,
  ...RIVALS,
  ...FUNCTIONS,
  ...VIEWS,
  ...HANDLERS,
  ...SLOTS,
  ...ELEMENTS,
  ...MARKUP,
  ...CAPTURES,
  ...CHANGED_BY_RENDER,
  ...TRUST,
  ...ROWS,
]

export const TEMPLATE_TRAPS = TRAPS.filter(
  (trap) => trap !== OWN_OPTIONS && !CHANGED_BY_RENDER.includes(trap),
)
