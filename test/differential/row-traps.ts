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

/** Where Vue would not compare a kept vnode with itself. */
const PAIRING: Trap[] = [
  `<b key={s.n}>${LIST}</b>`,
  `<b {...{ key: s.n }}>${LIST}</b>`,
  rows(`<b key={s.n}>${LIST}</b>`),
  rows(`{row > 0 && <b key={s.n}>${LIST}</b>}`),
  rows(`{s.t}{s.a && <b>${LIST}</b>}`),
  `{s.rows.map(() => <b>${LIST}</b>)}`,
  `{s.a && [3].map((row) => <i key={row} />)}${LIST}{!s.a && <b />}`,
  `<b>{s.a ? ${LIST.slice(1, -1)} : s.t + ''}</b>`,
  `<b v-if={s.a}>${LIST}</b><b v-else>${LIST}</b>`,
  { setup: `const list = () => <b>${LIST}</b>`, jsx: '<p>{s.a && list()}</p><p>{list()}</p>' },
  { setup: `const list = () => <b>${LIST}</b>`, jsx: '<p>{s.a && list()}</p>' },
  '{[[9, 1, 1], [8, 1]][s.n % 2].map((row) => <p key={row}><u title={s.tick} /></p>)}',
  '{[s.a ? undefined : 1, s.b ? NaN : 2].map((row) => <p key={row}><u title={s.tick} /></p>)}',
  '{s.rows.map((row) => (s.a ? <b key={row}>a</b> : <i key={row}>a</i>))}',
  '{s.rows.map((row) => row !== s.n && <b key={row}>{row}<u title={s.tick} /></b>)}',
  {
    setup: 'const line = (row) => <i key={row}><u title={s.tick} />{row}</i>',
    jsx: '<p>{s.rows.map((row) => line(row))}</p><p>{s.rows.filter((row) => row > s.n).map((row) => line(row))}</p>',
  },
  {
    setup: 'const line = (row) => <i key={row} onClick={() => log(row, s.n)}>{row === s.n}</i>',
    jsx: '{s.rows.map((row) => line(row))}',
  },
  {
    top: `const Failing_N = { setup: () => () => <b>${LIST}{s.n === 2 && s.none.none}</b> }
      const Guard_N = { errorCaptured: () => false, render: () => h(Failing_N) }`,
    jsx: '<Guard_N />',
  },
  {
    top: `const Page_N = { setup: () => () => <b>${LIST}${rows('{row}')}</b> }`,
    jsx: '<KeepAlive>{s.a ? <Page_N /> : <Own />}</KeepAlive><Suspense><Page_N key={s.b} /></Suspense>',
  },
  `<TransitionGroup tag="b" css={false}>${rows('{row}')}</TransitionGroup>`,
  {
    top: `export const View_N = () => <b>${rows('<i class="k" />')}</b>`,
    jsx: '<View_N /><Mutator>a{...exports.View_N().children[0].map((row) => row.children[0])}</Mutator>',
  },
  `<b onVnodeBeforeUpdate={({ children }) => hook(Array.isArray(children[0]))}>${LIST}</b>`,
]

/** Values that are the same, and yet show something else. */
const VALUES: Trap[] = [
  rows('{VALUE}{TEST && TWIN}', 'class={{ on: row === s.n }} style={{ order: s.n }}'),
  '<p v-for={row in s.rows} key={row}><b v-if={row > s.n}>{s.t}</b><i v-for={n in s.n}>{n}</i></p>',
  '<template v-for={row in s.rows} key={row}><b>{row}</b>{TEST ? TWIN : TWIN}</template>',
  rows('{[1, 2, 3].slice(0, s.n).map((item) => <i key={item}>{item}</i>)}'),
  rows('{s.rows}{...s.rows}'),
  rows('{anything()}'),
  rows('a', 'style={bag.style}'),
  { setup: 'const on = {}', jsx: withBody('on.on = row === s.n', '<p key={row} class={on} />') },
  {
    setup: 'const styles = []',
    jsx: withBody('styles[0] = { order: row + s.n }', '<p key={row} style={styles} />'),
  },
  {
    setup: 'const shown = []',
    render: `shown[0] = s.a ? 'block' : 'flex'`,
    jsx: rows('a', 'style={{ display: shown }}'),
  },
  {
    setup: 'const last = {}',
    render:
      'const style = { order: s.n }; Object.assign(last.style ?? {}, style); last.style = style',
    jsx: rows('a', 'style={style}'),
  },
  { setup: 'const named = { toString: () => bag.text }', jsx: rows('{named}') },
  {
    setup: 'const live = reactive({ order: 1 }); watch(() => s.n, (n) => (live.order = n))',
    jsx: `${rows('<Leaf label="LABEL" style={live} />')}<b>${rows('a', 'style={live}')}</b>`,
  },
  {
    setup: 'const all = []; onUpdated(() => hook(all.map((made) => !!made.el)))',
    render: 'all.length = 0',
    jsx: withBody('const made = <b />; all.push(made)', '<p key={row}>{made}</p>'),
  },
]

/** What a patch does to a row with the same values. */
const EFFECTS: Trap[] = [
  { jsx: rows('<i onClick={() => log(row, local)} />') },
  { render: 'let n = 0; n = s.n', jsx: rows('<i onClick={() => log(n)} />') },
  {
    render: `if (s.a) return <b>${rows('<u onDrop={() => later} />')}</b>; const later = 1`,
    jsx: 'a',
  },
  {
    render: `if (s.a) return list(); const later = 1; function list() { return <b>${rows('<u onDrop={() => later} />')}</b> }`,
    jsx: 'a',
  },
  rows('<input value="fixed" />'),
  rows('<i v-spy="LABEL" />'),
  rows('<i onVnodeUpdated={tools.hook} />'),
  withBody('const made = <i ref={refs.LABEL} />', '<p key={row}>{made}</p>'),
  '<select value={s.n}>{s.rows.map((row) => <option key={row} value={row}>{row}</option>)}</select>',
]

const COMPONENTS: Trap[] = [
  '{s.rows.map((row) => <Leaf key={row} label={row === s.n} onClick={() => log(row)} />)}',
  rows('<Box>{row}</Box><Box onClick={() => log(row)}>a<Own>{count.value}</Own></Box>'),
  rows('<Tag>a{count.value}</Tag>'),
  rows('<Teleport to="body" disabled>a{count.value}</Teleport>'),
  rows('<Emitter v-model={tools[row]} />{tools[row]}'),
  { top: SHOWN, jsx: rows('<Shown_N data={{ n: s.n }} />') },
  { top: SHOWN, jsx: rows('<Shown_N data={bag} onClick={() => log(row)} />') },
  readLate(rows('<Box>a{seen.n}</Box>')),
  readLate(withBody('const made = <Box>a{seen.n}</Box>', '<p key={row}>{made}</p>')),
  {
    top: `const Title_N = { inject: ['lent'], render() { return h('q', this.lent.other ? 'y' : 'n') } }
      const Card_N = { setup(_, { slots }) { provide('lent', slots); return () => <b>${rows('<Title_N>a</Title_N>')}</b> } }`,
    jsx: `<Card_N v-slots={s.a ? { other: () => 'o' } : {}} />`,
  },
]

export const ROWS: Trap[] = ['LISTED', ...PAIRING, ...VALUES, ...EFFECTS, ...COMPONENTS]
