import { load } from './contenders.js'
import { printTable, race } from './measure.js'

const repeat = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('')
const inRender = (jsx) => `export const View = (p) => ${jsx}`
const inSetup = (code, jsx) =>
  `export default defineComponent((p) => { ${code}\nreturn () => ${jsx} })`
const GROWING = {
  elements: (n) =>
    inRender(`<div>${repeat(n, (at) => `\n<p id={p.a}>${at}<A>{p.f()}</A></p>`)}</div>`),
  'separate trees': (n) =>
    repeat(n, (at) => `export const V${at} = (p) => <p id={p.a} class="a">a</p>\n`),
  attributes: (n) => inRender(`<p ${repeat(n * 4, (at) => `a${at}={p.a} `)} />`),
  'uses of one name': (n) =>
    `let x, A; ${inRender(`{ x = <A>${repeat(n, () => '<A>{x}</A>')}</A> }`)}`,
  'text expressions': (n) => inRender(`<div><p>${repeat(n, (at) => `a{p.a + ${at}}`)}</p></div>`),
  'chained computeds': (n) =>
    inSetup(
      `const c0 = ref(0)${repeat(n / 4, (at) => `\nconst c${at + 1} = computed(() => c${at}.value)`)}`,
      `<A>${repeat(n / 4, (at) => `\n<A>x{c${at}.value}</A>`)}</A>`,
    ),
  helpers: (n) =>
    inSetup(
      repeat(n / 4, (at) => `\nconst h${at} = (a) => <p>{a}</p>`),
      `<div>${repeat(n / 4, (at) => `\n{h${at}(1)}`)}</div>`,
    ),
  components: (n) =>
    repeat(n / 4, (at) => `export const C${at} = defineComponent((p) => () => <A>{1}</A>)\n`),
  'cells of a row': (n) =>
    inRender(
      `<table>{p.rows.map((row) => <tr key={row.id}>${repeat(n / 4, (at) => `\n<td onClick={() => p.f(row)}>{row[${at}]}</td>`)}</tr>)}</table>`,
    ),
  'v-once': (n) => inRender(`<div>${repeat(n / 4, () => '\n<p v-once>{p.a}</p>')}</div>`),
  'white space': (n) =>
    inRender(`<p a="${' '.repeat(n * 400)}a">a${' '.repeat(n * 400)}b${' \n'.repeat(n * 200)}</p>`),
}

/** A smaller file's tree dies in V8's young generation, and so costs next to nothing to collect. */
const SMALL = 2000

export async function scaling() {
  const contenders = await load(
    /^(Babel, (no|ours(?!, dev|.*imported))|compile|Dev server, ours, opt)/,
  )
  const rows = []
  for (const [name, make] of Object.entries(GROWING)) {
    const time = (count, copies) =>
      race(contenders, Array(copies).fill({ filename: 'a.tsx', source: make(count) }), 3)
    const [small, large] = [await time(SMALL, 2), await time(SMALL * 10, 1)]
    rows.push([name, ...Object.keys(contenders).map((key) => (2 * large[key]) / small[key])])
  }
  printTable('Time for ten times the input', ['', ...Object.keys(contenders)], rows)
}
