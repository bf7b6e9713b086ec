import type { Scene, Trap } from './traps.ts'

const SHOWN = `const Shown_N = { props: ['data'], render() { return h('q', JSON.stringify(this.data)) } }`

/** A child that calls its slot in one of its own hooks, and shows the text of the result. */
const HOOKED = `const Hooked_N = {
  beforeMount() { this.read() }, beforeUpdate() { this.read() },
  methods: { read() { this.$.text = this.$slots.default().map((node) => node.children).join() } },
  render() { return h('q', this.$.text) },
}`

/** Plain data that the render itself changes, so that a template in a row shows it too. */
const following = (jsx: string): Scene => ({
  setup: 'const seen = {}',
  render: 'seen.n = s.n',
  jsx,
})

/** A component that draws options from its own state. A template chooses too early here. */
export const OWN_OPTIONS: Trap = {
  top: `const Options_N = { render: () => [h('option', 'z'), h('option', { key: s.n }, 'v' + s.n)] }`,
  jsx: `{s.tick > 0 && <select value={'v' + s.n}><Options_N>a</Options_N></select>}`,
}

/** One for each thing that a check of a component must notice. */
export const CHECKS: Trap[] = [
  { setup: 'const held = reactive({}); held.read = readPlain', jsx: '<Box>a{held.read()}</Box>' },
  {
    setup: 'const held = reactive({}); held.box = Object.seal(bag)',
    jsx: '<Box>a{held.box.text}</Box>',
  },
  {
    render: 'let n = 0; exports.bump_N?.(); exports.bump_N = () => (n = s.n); n = s.n',
    jsx: '<Box>a{n}</Box>',
  },
  '{s.a ? <Box>a</Box> : <Box>b</Box>}',
  '<Box>a<i v-spy="LABEL" /></Box>',
  '<Box>a<input value="fixed" /></Box>',
  '<Box>{readPlain()}</Box>',
  {
    top: `const Field_N = { props: ['value'], render() { return h('input', { value: this.value }) } }`,
    jsx: '<Field_N value="fixed">a</Field_N>',
  },
  {
    top: `const Boxed_N = { props: ['data', 'n'], setup(props) { provide('data', props); return () => <Read_N>a</Read_N> } }
      const Read_N = { inject: ['data'], render() { return h('q', this.data.data.text) } }`,
    jsx: '<Boxed_N data={bag} n={s.tick} />',
  },
  {
    render: `const made = <Outlet v-slots:other={() => 'o'}>a</Outlet>; if (s.a) delete made.children.other`,
    jsx: '{made}',
  },
  OWN_OPTIONS,
  { top: HOOKED, jsx: '<Hooked_N>a{readPlain()}</Hooked_N>' },
  '<Box>a<Box>b{readPlain()}</Box></Box>',
  '<Box>a{plain % 2 ? <i /> : <u />}</Box>',
  '<Box v-slot:other={{ n }}>{n}{readPlain()}</Box>',
  '<Box>a<i ref={tools.hook} /></Box>',
  '<Box>a{readPlain()}<u v-once>{s.n}</u></Box>',
  '<Caller text={() => readPlain()} />',
  `<Leaf label="LABEL" onVnodeUpdated={() => hook('LABEL')} />`,
  `<Box onVnodeUpdated={() => hook('LABEL')}>a</Box>`,
  { top: SHOWN, jsx: '<Shown_N data={[bag]} />' },
  { top: SHOWN, jsx: '<Shown_N data={bag}>a</Shown_N>' },
  { top: SHOWN, jsx: '<Shown_N data={bag} onClick={() => log(1)} />' },
  {
    top: `const Turned_N = { props: ['pair'], render() { return h('q', toRaw(this.pair).reverse().join()) } }`,
    jsx: '<Turned_N pair={[s.tick % 2, 1 - (s.tick % 2)]} />',
  },
  // The same content from other state, which changes when the parent does not render.
  {
    top: `const Quiet_N = { setup() {
      const flag = ref(false), read = () => plain > 0 && flag.value
      return () => <b id={s.tick} onClick={() => (flag.value = plain > 0)}>{[1].map((row) => <Box>{row}{String(read())}</Box>)}</b>
    } }`,
    jsx: '<Quiet_N />',
  },
  // A descendant shows the slot, and is skipped itself.
  {
    top: `const Cell_N = { inject: ['lent'], render() { return h('q', this.lent.default()) } }
      const Body_N = { setup: () => () => <p><Cell_N onClick={() => log(1)} /></p> }
      const Table_N = { setup(_, { slots }) { provide('lent', slots); return () => h(Body_N, { onKeyup() {} }) } }`,
    jsx: '<Table_N>a{local}</Table_N>',
  },
  {
    top: `const Title_N = { inject: ['lent'], render() { return h('q', this.lent.other ? 'y' : 'n') } }
      const Card_N = { setup(_, { slots }) { provide('lent', slots); return () => <p><Title_N>a</Title_N><Box>b<Title_N>a</Title_N></Box></p> } }`,
    jsx: `<Card_N v-slots={s.a ? { other: () => 'o' } : {}} />`,
  },
  {
    setup: 'let Chosen',
    render: 'Chosen = s.a ? Leaf : Own',
    jsx: '<Box>a<Chosen label="LABEL" /></Box>',
  },
  {
    setup: 'const held = reactive({ get text() { return plain } })',
    jsx: '<Box>a{held.text}</Box>',
  },
  {
    render: `const made = <Box v-slots:other={() => 'o'}>a</Box>; if (s.a) made.children.default = made.children.other`,
    jsx: '{made}',
  },
]

/** Where a template runs a slot again, so that `'template'` must. */
export const TRUST: Trap[] = [
  following('<Box v-for={row in [1]}>{row}{seen.n}</Box>'),
  following('<Box>{s.n}<Box>a{seen.n}</Box></Box>'),
  {
    top: `const seen_N = {}
      const Passing_N = { setup: (_, { slots }) => () => { seen_N.n = s.n; return <p><Box>a{slots.default()}</Box></p> } }`,
    jsx: '{h(Passing_N, null, { default: () => String(seen_N.n), $stable: true })}',
  },
]
