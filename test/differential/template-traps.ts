import type { Scene, Trap } from './traps.ts'

/** A component of its own, whose parent gives it a new `n` now and then. */
const page = (options: string, props = ''): Scene => ({
  top: `const Page_N = { props: ['n'], ${options} }`,
  jsx: `<Page_N n={s.n} ${props} />`,
})

/** JSX in a function that is not known to be a render function. */
const helper = (params: string, jsx: string, call: string, setup = ''): Scene => ({
  setup: `${setup}; const parts = { draw: (${params}) => ${jsx} }`,
  jsx: `{parts.draw(${call})}`,
})

const ROWS = 'const rows = [bag, { text: "fixed" }]'

/** What applications put in slots, and what a check of them is apt to miss. */
export const CAPTURES: Trap[] = [
  // Composables and stores.
  { setup: 'const { t } = useText()', jsx: `<Box><Box>{t('a')}!</Box><Box>{t(s.n)}</Box></Box>` },
  { setup: 'const store = useStore()', jsx: '<Cloner><Box>a{store.side}{local}</Box></Cloner>' },
  { setup: 'const state = { count }', jsx: '<Box>a{state.count.value}</Box>' },
  { setup: 'const words = useText()', jsx: `<Box>a{words.t('b')}</Box>` },
  { render: 'const t = s.a ? String : Number', jsx: `<Box>a{t('01')}</Box>` },
  // `this`.
  page(
    `computed: { twice() { return this.n * 2 } }, render() { const { twice } = this; return <Box>a{twice}{this.n}</Box> }`,
  ),
  page(
    `methods: { read() { return plain } }, render() { void s.tick; return <Box>a{this.read()}</Box> }`,
  ),
  page(
    `methods: { read: () => plain }, render() { const { read } = this; void s.tick; return <Box>a{read()}</Box> }`,
  ),
  page('render() { return <Box>{this.$slots}</Box> }', 'v-slots={{ default: () => local }}'),
  page(
    'setup() { const { slots } = invoke(getCurrentInstance), read = invoke(() => () => slots.other()); return () => <Box>a{read()}</Box> }',
    'v-slots={{ other: () => local }}',
  ),
  {
    top: `const Bare_N = () => <Box>a{useOwnProps().n}</Box>; Bare_N.props = ['n']`,
    jsx: '<Bare_N n={s.n} />',
  },
  // Plain data that changes in place.
  { setup: ROWS, jsx: '{rows.map((row) => <Box>a{row.text}</Box>)}' },
  { setup: ROWS, jsx: '<Cloner>{rows.map((row) => <Box>{row.text}!</Box>)}</Cloner>' },
  { setup: ROWS, jsx: '<Box v-for={row in rows}>a{row.style?.top}</Box>' },
  {
    top: `const Shown_N = { props: ['data'], render() { return h('q', this.data.text) } }`,
    setup: ROWS,
    jsx: '{rows.map((row) => <Shown_N data={row}>a</Shown_N>)}',
  },
  {
    setup: 'const pair = [{ n: 1 }, { n: 1 }]',
    render: 'const row = pair[Number(s.a)]; pair[0].id = 0; pair[1].id = 1',
    jsx: '<Box>a<i onClick={() => log(row.id)}>{row.n}</i></Box>',
  },
  { render: 'const Chosen = s.a ? Leaf : Own', jsx: '<Box>a<Chosen label="LABEL" /></Box>' },
  // Two runs may differ.
  { setup: 'const read = () => bag.text', jsx: '<Box>a{read()}</Box>' },
  { setup: 'const first = () => plain, second = () => first()', jsx: '<Box>a{second()}</Box>' },
  '<Box>a{Date.now()}</Box>',
  '<Box>a{new Date().getTime()}</Box>',
  '<Box>a{Math.random()}</Box>',
  '<Box>a<i onClick={readPlain() % 2 ? null : tools.log} /></Box>',
  {
    render: 'const seen = new Set()',
    jsx: '<Twice>{s.rows.map((row) => !seen.has(row) && seen.add(row) && <i />)}</Twice>',
  },
  { render: 'const made = <Box>a{later}</Box>, later = local', jsx: '{made}' },
  {
    render: `let text = 'a'; const made = <Box>a<i onClick={() => log(text)} /></Box>; text = local`,
    jsx: '{made}',
  },
  // Lone children.
  '<Box>{String(VALUE)}</Box>',
  { render: 'const made = s.a ? bag.text : <i>{local}</i>', jsx: '<Box>{made}</Box>' },
  { setup: 'const list = []', render: 'list[0] = local', jsx: '<Box>{list}</Box>' },
  {
    setup: `const given = reactive({})`,
    render: `invoke(() => toRaw(given)).default = s.a ? String : Number`,
    jsx: '<Box>{given}</Box>',
  },
  // Helpers, and who owns them.
  helper('text', '<Box>a{text}</Box>', 'local'),
  helper('text', '<Box onClick={() => log(text)}>a</Box>', 'local'),
  helper('cell', '<Emitter v-model={cell.n} />', '{ set n(_) { log(local) } }'),
  helper('', '<Own style={{ top: 0 }} label={[1, 2]} onClick={() => log(s.n)}>a</Own>', ''),
  {
    top: `const drawFor_N = () => <Box>a<i /></Box>
      const owner_N = (id) => ({ __scopeId: id, render: () => h(Picker, null, { default: () => drawFor_N() }) })
      const First_N = owner_N('data-v-1')`,
    jsx: '<First_N />{[s.a ? drawFor_N() : <Box>b</Box>]}',
  },
  // Parents that clone.
  '<Cloner>{s.a ? <Box>LABEL</Box> : <Box>LABEL</Box>}</Cloner>',
  { jsx: '<Cloner><Box>a{s.n}</Box><Own>b{local}</Own></Cloner>' },
]

/** Plain data that the render itself changes. A slot that `'template'` trusts misses that. */
export const CHANGED_BY_RENDER: Trap[] = [
  {
    setup: 'const map = new Map()',
    render: `map.set('k', plain)`,
    jsx: `<Box>a{map.get('k')}</Box>`,
  },
  {
    setup: 'const row = { label() { return this.n } }',
    render: 'invoke(() => Object.assign(row, { n: s.n }))',
    jsx: '<Box>a{row.label()}</Box>',
  },
  {
    setup: 'const list = invoke(() => [])',
    render: 'list.length = 0; list[s.n] = 1',
    jsx: '<Box>a{Object.keys(list).join()}</Box>',
  },
  {
    setup: 'const inner = [1], outer = [inner]',
    render: 'inner.length = outer.length = 1; (s.a ? inner : outer)[1] = 2',
    jsx: '<Box>a{JSON.stringify(outer)}</Box>',
  },
  {
    setup: 'const Holder = () => {}',
    render: 'Holder.text = local',
    jsx: '<Box>a{Holder.text}</Box>',
  },
  {
    setup: 'const row = {}',
    render: 'row.icon = s.a ? Leaf : Own',
    jsx: '<Box>a<row.icon label="LABEL" /></Box>',
  },
]
