import fc from 'fast-check'
import { declarationsFor } from './server-slot-callers.ts'

const TEXTS = ['a', '', ' pad ', `"'`, '<b>&amp;', '--><script>alert(1)</script>', '</textarea>']

/** Each is an expression. */
const VALUES = [
  ...TEXTS.map((text) => JSON.stringify(text)),
  ...TEXTS.map((_, index) => `texts[${index}]`),
  ...['0', 's.n', 'true', 'false', 'null', 's.maybe', 's.a', 's.b', 's.t', 'BigInt(s.n)'],
]

const NAMES = `title id class className style hidden disabled readOnly htmlFor tabIndex draggable
  value data-x aria-label viewBox xlink:href key onClick`.split(/\s+/)

const ATTRIBUTES = [
  'class={[texts[3], { on: s.a }]}',
  'style={{ top: s.n, fontFamily: texts[3] }}',
  `style={[{ top: 0 }, 'left: 1px', { ':--x': s.n }]}`,
  `{...{ 'a"b': 1, '>': texts[4], lang: texts[5] }}`,
  '{...s.attrs}',
  'v-show={s.b}',
  'v-tell={texts[4]}',
  'data-v-app="mine"',
  'title="&quot;&lt;"',
  'checked',
]

/** Children that chance would not make. `App` has scoped styles. */
export const HYDRATED_TRAPS = [
  '<p title={texts[3]} lang="&quot;" class={texts[4]}>{texts[5]} &lt;i&gt;</p>',
  '<p class={[s.t, { on: s.a }]} key={s.n} onClick={log} title={s.t}>{s.n}</p>',
  '<p><b />{s.b ? <i /> : `${texts[4]}`}<b /></p>',
  '<p><b />{s.a ? 1n + 1n : <i />}</p>',
  '<p {...s.attrs}>{s.b ? <i /> : s.n + 1}</p>',
  '<p>{s.t}<b />{s.maybe}{s.a}<i />{s.n}</p>',
  '<p>a<b>b<Leaf label="c" />d</b>{s.t}</p>',
  '<p><b v-if={s.b}>b</b><i v-for={row in s.rows}>{row}</i></p>',
  '<p>{s.rows.map((row) => row > 1 && <i>{row}</i>)}</p>',
  '<p>{s.rows.map((row) => row !== 2 && <i key={row}>a<Leaf label={row} /></i>)}<b v-for={row in s.rows}><Leaf label={row} /></b></p>',
  '<p>{s.rows.map((row) => row === 2 ? [s.t] : <i><Leaf label={row} /></i>)}</p>',
  '<p>{s.a ? [[s.t]] : s.rows.map((row) => <i><Leaf label={row} /></i>)}</p>',
  '<p>{{ map: (row) => row(1) }.map((row) => <i>a<Leaf label={row} /></i>)}</p>',
  '<p>{...s.rows}<b /></p>',
  '<p><>a<b>{s.t}</b></></p>',
  `<p>{h(Comment, texts[5])}<b /></p>`,
  '<p><Adder />{added}<b /></p>',
  '<p><b v-html="<i>&amp;</i>" /><i v-text={texts[4]} /></p>',
  '<p><b {...{ innerHTML: texts[4] }} /></p>',
  '<p><b data-v-app="mine" /></p>',
  '<p><b v-show={s.b}><i>a</i></b></p>',
  '<p v-tell={s.t}><b>a</b><i /></p>',
  '<p><input v-model={s.t} /><input type="checkbox" v-model={s.a} /><input type="radio" value="t" v-model={s.t} /></p>',
  '<select v-model={s.t}><option value="t">t</option>{s.rows.map((row) => <option value={row}>{row}</option>)}</select>',
  '<p><textarea value={texts[6]} /><textarea v-model={s.t} /><textarea>{texts[6]}</textarea></p>',
  '<div><style>b &#123; order: {s.n} &#125;</style><title>{texts[4]}</title></div>',
  '<p><br /><img src={texts[3]} alt="" /><input disabled={s.a} readOnly value={s.t} /></p>',
  '<svg viewBox={s.t}><path strokeWidth={s.n} d="M0 0" /><foreignObject><p tabIndex={1} /></foreignObject></svg>',
  '<p><x-box someName={s.t} /></p>',
  '<p><Teleport to="#away"><b>{texts[4]}</b><Row /></Teleport><b /></p>',
  '<div><Suspense><Slow /></Suspense><p>a<Later />{s.a && <Later />}</p></div>',
  '<div><Row class="given" /><Branches class="given" /></div>',
  '<p>{Row().children[0].type}</p>',
  '<div><slotted.Outlet><Row /></slotted.Outlet></div>',
  '<div><ByHand><Row /></ByHand></div>',
  '<div><scoped.Outlet><Row /></scoped.Outlet><ScopedPlain /><Plain /></div>',
  `<div>${'<p title="" class="a"><b class="">a</b></p>'.repeat(5)}{s.t && <i />}</div>`,
  `<div>${'<p class=" a "><b>a</b></p>'.repeat(5)}{s.t && <i />}</div>`,
]

/** Vue cannot hydrate its own HTML of the further ones. */
export const SERVER_TRAPS = [
  ...HYDRATED_TRAPS,
  `<p style={[{ top: 0 }, { ':--x': s.n }]} />`,
  '<div><style>{texts[3]}</style><script type="text/plain">{texts[5]}</script><title>{s.t}</title></div>',
  '<p><br>{added.push(1)}</br>{added.length}</p>',
]

const value = fc.constantFrom(...VALUES)
const attribute = fc.oneof(
  {
    arbitrary: fc.tuple(fc.constantFrom(...NAMES), value).map(([name, is]) => `${name}={${is}}`),
    weight: 3,
  },
  fc.constantFrom(...ATTRIBUTES),
)
const attributes = fc
  .uniqueArray(attribute, { maxLength: 3, selector: (text) => text.split('=')[0] })
  .map((list) => list.join(' '))

const { element } = fc.letrec<{ element: string; child: string }>((tie) => ({
  element: fc
    .tuple(fc.constantFrom('div', 'section'), attributes, fc.array(tie('child'), { maxLength: 3 }))
    .map(([tag, given, children]) => `<${tag} ${given}>${children.join('')}</${tag}>`),
  child: fc.oneof(
    { maxDepth: 3 },
    value.map((expression) => `{${expression}}`),
    fc.constantFrom(...SERVER_TRAPS),
    tie('element'),
    tie('element').map((inner) => `{s.a ? ${inner} : texts[5]}`),
    tie('element').map((inner) => `{s.rows.map(() => ${inner})}`),
  ),
}))

/** Programs for what HTML makes hard: escapes, the spelling of attributes, and special elements. */
export const serverPrograms = fc.noBias(element).map(serverProgram)

/** `plain`, `scoped` and `slotted` are from server-templates.ts. */
export function serverProgram(jsx: string) {
  return `
import { Comment, createApp, createStaticVNode, defineAsyncComponent, getCurrentInstance, h, reactive } from 'vue'
import { KeepAlive, renderSlot, Suspense, Teleport, Transition, TransitionGroup } from 'vue'
import { plain, scoped, slotted } from 'templates'
const { Leaf, log } = library
export const s = reactive(library.initialState())
export const changeUnseen = () => {}
const texts = ${JSON.stringify(TEXTS)}
const vTell = { getSSRProps: ({ value }, { children }) => ({ 'data-tell': value + (children?.[0]?.type === 'b') }) }
const added = []
const Adder = { setup() { added.push('late'); return () => null } }
export const Row = () => <span><b>{s.t}</b><i>row</i></span>
export const Plain = { setup: () => () => <span><b>{s.t}</b></span> }
const ScopedPlain = { ...Plain, __scopeId: 'data-v-plain' }
const Branches = { setup: () => () => <span v-if={s.a}><b /></span> }
const Slow = { async setup() { await 0; return () => <p><b>{texts[4]}</b></p> } }
const Later = defineAsyncComponent(async () => Row)
${declarationsFor(jsx)}
export const App = { __scopeId: 'data-v-app', setup: () => () => <div>${jsx}</div> }
`
}
