import type { Scene, Trap } from './traps.ts'

const rows = (content: string, attributes = '') =>
  `{s.rows.map((row) => <p key={row} ${attributes}>${content}</p>)}`
const withBody = (body: string, jsx: string) => `{s.rows.map((row) => { ${body}; return ${jsx} })}`

/** A list that goes wrong on a later update, if its mounted vnodes are mounted again. */
const LIST = '{[1, 2].map((item) => <i key={item}><u title={s.tick} /><Leaf label="LABEL" /></i>)}'
const SHOWN = `const Shown_N = { props: ['data'], render() { return h('q', JSON.stringify(this.data)) } }`

/** A slot in a row reads what the render sets after the list. */
const readLate = (list: string): Scene => ({
  setup: 'const seen = {}',
  jsx: `<b>${list}</b>{void (seen.n = s.n)}`,
})

const TICKING = '<p key={row}><u title={s.tick} /></p>'
const REPEATED = `{[[9, 1, 1], [8, 1]][s.n % 2].map((row) => ${TICKING})}`
const LIVE_STYLE: Scene = {
  setup: 'const live = reactive({ order: 1 }); watch(() => s.n, (n) => (live.order = n))',
  jsx: `<b>${rows('<Leaf label="LABEL" style={live} />')}</b><b>${rows('a', 'style={live}')}</b>`,
}
const LISTENING: Scene = {
  top: SHOWN,
  jsx: rows('<Shown_N data={bag} onClick={() => log(row)} />'),
}
const UNSET = `<b>${rows('<u onDrop={() => later} />')}</b>`

/** The trap for each check. Its mutant is tried on no other, which saves minutes. */
export const ROW_CHECKS: Record<string, Trap> = {
  // Where Vue would not compare a kept vnode with itself
  'a key above a list': `<p><b key={s.n}>${LIST}</b></p><p><b {...{ key: s.n }}>${LIST}</b></p>`,
  'a key in a row': rows(`<b key={s.n}>${LIST}</b>`),
  "a part's key": rows(`{row > 0 && <b key={s.n}>${LIST}</b>}`),
  'a row with a rival': `{s.a && [3].map((row) => <i key={row} />)}${LIST}{!s.a && <b />}`,
  "a list's helper is called once": {
    setup: `const list = () => <b>${LIST}</b>`,
    jsx: '<p>{s.a && list()}</p><p>{list()}</p>',
  },
  'a repeated key': REPEATED,
  'keys that were repeated': REPEATED,
  'another row': '{s.rows.map((row) => (s.a ? <b key={row}>a</b> : <i key={row}>a</i>))}',

  // Code that looks at the vnodes
  'rows of a called component': {
    top: `export const View_N = () => <b>${rows('<i class="k" />')}</b>`,
    jsx: '<View_N /><Mutator>a{...exports.View_N().children[0].map((row) => row.children[0])}</Mutator>',
  },
  'a list that is read': `<b onVnodeBeforeUpdate={({ children }) => hook(Array.isArray(children[0]))}>${LIST}</b>`,
  'vnodes that a row drops': {
    setup: 'const all = []; onUpdated(() => hook(all.map((made) => !!made.el)))',
    render: 'all.length = 0',
    jsx: withBody('const made = <b />; all.push(made)', '<p key={row}>{made}</p>'),
  },
  'the element of an unmounted row': {
    setup: `const all = [], Item = { created() { all.push(this) }, render: () => h('i') }
      onUpdated(() => log(all.map((item) => !!item.$el)))`,
    jsx: '{s.rows.map((row) => <Item key={row} />)}',
  },

  // Values that are the same, and yet show something else
  "a row's list that shrinks": rows(
    '{[1, 2, 3].slice(0, s.n).map((item) => <i key={item}>{item}</i>)}',
  ),
  "a row's class": {
    setup: 'const on = {}',
    jsx: withBody('on.on = row === s.n', '<p key={row} class={on} />'),
  },
  "a row's styles": {
    setup: 'const styles = []',
    jsx: withBody('styles[0] = { order: row + s.n }', '<p key={row} style={styles} />'),
  },
  'fallbacks in a style': {
    setup: 'const shown = []',
    render: `shown[0] = s.a ? 'block' : 'flex'`,
    jsx: rows('a', 'style={{ display: shown }}'),
  },
  'a style that changes in place': {
    setup: 'const last = {}',
    render:
      'const style = { order: s.n }; Object.assign(last.style ?? {}, style); last.style = style',
    jsx: rows('a', 'style={style}'),
  },
  "a component's style": LIVE_STYLE,
  "an option's value": {
    setup: 'const tags = []',
    render: 'tags[0] = s.n',
    jsx: '<select>{s.rows.map((row) => <option key={row} value={tags} />)}</select>',
  },
  'an object in a row': LIVE_STYLE,

  // Functions
  'dependencies of a row': { jsx: rows('<i onClick={() => log(row, local)} />') },
  "a row's function without a list": {
    render: 'let n = 0; n = s.n',
    jsx: rows('<i onClick={() => log(n)} />'),
  },
  'a name that is not set': {
    render: `if (s.a) return <i>${UNSET}{list()}</i>; const later = 1; function list() { return ${UNSET} }`,
    jsx: 'a',
  },

  // What a patch does even with the same values
  'a field in a row': rows('<input value="fixed" />'),
  'a directive in a row': rows('<i v-spy="LABEL" />'),
  'a hook in a row': rows('<i onVnodeUpdated={tools.hook} />'),
  'a ref in a row': withBody('const made = <i ref={refs.LABEL} />', '<p key={row}>{made}</p>'),

  // Components
  'a tag that is no component': `<b>${rows('<Tag>a{count.value}</Tag>')}</b><b>${rows('<Teleport to="body" disabled>a{count.value}</Teleport>')}</b>`,
  'a literal in a row': { top: SHOWN, jsx: rows('<Shown_N data={{ n: s.n }} />') },
  'a component in a row': LISTENING,
  'a new prop in a row': LISTENING,
  'slots in a row': { top: SHOWN, jsx: rows('<Shown_N data={bag}>a</Shown_N>') },
  "a row's slots are proved": readLate(rows('<Box>a{seen.n}</Box>')),
  'foreign slots in a row': readLate(
    withBody('const made = <Box>a{seen.n}</Box>', '<p key={row}>{made}</p>'),
  ),
  'new slots around rows': {
    top: `const Title_N = { inject: ['lent'], render() { return h('q', this.lent.other ? 'y' : 'n') } }
      const Card_N = { setup(_, { slots }) { provide('lent', slots); return () => <b>${rows('<Title_N>a</Title_N>')}</b> } }`,
    jsx: `<Card_N v-slots={s.a ? { other: () => 'o' } : {}} />`,
  },
}

/** Several lists in one program, since each program takes time. */
const apart = (...lists: string[]) => lists.map((list) => `<section>${list}</section>`).join('')

export const ROWS: Trap[] = [
  'LISTED',
  ...new Set(Object.values(ROW_CHECKS)),
  apart(
    rows(`{s.t}{s.a && <b>${LIST}</b>}`),
    `{s.rows.map(() => <b>${LIST}</b>)}`,
    `{s.a ? ${LIST.slice(1, -1)} : s.t + ''}`,
    `<b v-if={s.a}>${LIST}</b><b v-else>${LIST}</b>`,
    `{[s.a ? undefined : 1, s.b ? null : 2].map((row) => ${TICKING})}`,
    `{s.rows.map((row) => row !== s.n && ${TICKING})}`,
  ),
  apart(
    rows('{VALUE}{TEST && TWIN}', 'class={{ on: row === s.n }} style={{ order: s.n }}'),
    '<p v-for={row in s.rows} key={row}><b v-if={row > s.n}>{s.t}</b><i v-for={n in s.n}>{n}</i></p>',
    '<template v-for={row in s.rows} key={row}><b>{row}</b>{TEST ? TWIN : TWIN}</template>',
    rows('{s.rows}{...s.rows}'),
    rows('{anything()}', 'style={bag.style}'),
    '<select value={s.n}>{s.rows.map((row) => <option key={row} value={row}>{row}</option>)}</select>',
  ),
  apart(
    '{s.rows.map((row) => <Leaf key={row} label={row === s.n} onClick={() => log(row)} />)}',
    rows('<Box>{row}</Box><Box onClick={() => log(row)}>a<Own>{count.value}</Own></Box>'),
    rows('<Emitter v-model={tools[row]} />{tools[row]}'),
    `<TransitionGroup tag="b" css={false}>${rows('{row}')}</TransitionGroup>`,
  ),
  // Styles that are shared, or that hold an object.
  {
    setup: `const shared = {}, color = { toString: () => (s.a ? 'red' : 'blue') }`,
    jsx: apart(
      withBody('shared.order = row', '<Leaf key={row} label="LABEL" style={[shared]} />'),
      rows('a', 'style={{ color }}'),
    ),
  },
  // A `map` that is not an array's.
  {
    setup: `const wrapped = { map: (make) => s.rows.map((row) => h('div', [make(row)])) }
      const lone = { map: (make) => make(1) }`,
    jsx: apart(
      ...['wrapped', 'lone'].map((list) => `{${list}.map((row) => ${TICKING})}`),
      rows(`{wrapped.map((row) => ${TICKING})}`),
    ),
  },
  // Helpers, and rows that move between two lists.
  {
    setup: `const list = () => <b>${LIST}</b>, shared = (row) => ${TICKING}, named = (row, at) => <i key={row}>{at}</i>
      const line = (row) => <i key={row} onClick={() => log(row, s.n)}>{row > s.n && <b />}</i>
      const lines = () => s.b && s.rows.map((row) => line(row))`,
    jsx: apart(
      '{s.a && list()}',
      '{lines()}',
      '{s.rows.map(named)}',
      '{s.rows.filter((row) => row > s.n).map(shared)}',
      '{s.rows.filter((row) => row <= s.n).map(shared)}',
    ),
  },
  // The list is not optimised, and so cannot take the helper's row.
  {
    top: `const Plain_N = { setup() {
      const line = (row) => ${TICKING}
      return () => { 'use no optimize'; return <b>{s.rows.map(line)}</b> }
    } }`,
    jsx: '<Plain_N />',
  },
  {
    top: `const Failing_N = { setup: () => () => <b>${LIST}{s.n === 2 && s.none.none}</b> }
      const Guard_N = { errorCaptured: () => false, render: () => h(Failing_N) }
      const Page_N = { setup: () => () => <b>${apart(LIST, rows('{row}'))}</b> }`,
    jsx: '<Guard_N /><KeepAlive>{s.a ? <Page_N /> : <Own />}</KeepAlive><Suspense><Page_N key={s.b} /></Suspense>',
  },
]
