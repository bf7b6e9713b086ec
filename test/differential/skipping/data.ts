/**
 * The state of every program, and the changes to it. JSX has this in its own file, where the
 * optimiser can see which part is reactive. Templates import it.
 *
 * What is not reactive only ever goes up, so a value on the page tells which step it is from.
 */
export const DATA = `
const count = ref(0), left = ref(0), right = ref(0), digits = ref('0'), chosen = ref(0), options = ref([0])
const makeRows = (ids) => ids.map((id) => ({ id, n: id * 10 }))
const s = reactive({ n: 0, tick: 0, inner: 0, errors: 0, item: { n: 0 }, rows: makeRows([1, 2]) })
const doubled = computed(() => count.value * 2)
const shallow = shallowRef({ n: 0, rows: makeRows([1]) })
const behind = computed(() => shallow.value)
const bag = { n: 0, isRight: false, rows: makeRows([1]) }
const { t } = useText()
let counter = 0
const readCounter = () => counter
const check = ({ target }) => (/^\\d*$/.test(target.value) ? (digits.value = target.value) : (s.errors = parseInt(target.value)))
const grow = (data) => {
  data.n++
  for (const row of data.rows) row.n++
  if (data.n === 2) data.rows.push(...makeRows([2]))
}
export const changes = {
  type: (value) => check({ target: { value } }),
  tick: () => s.tick++,
  inner: () => s.inner++,
  count: () => count.value++,
  state: () => { s.n++; s.item.n++ },
  left: () => left.value++,
  right: () => right.value++,
  row: () => s.rows[0].n++,
  reorder: () => s.rows.reverse(),
  replace: () => (s.rows = [s.rows[1], ...makeRows([Math.max(...s.rows.map((row) => row.id)) + 1])]),
  option: () => options.value.push(++chosen.value),
  trigger: () => { grow(shallow.value); triggerRef(shallow) },
  unseen: () => { grow(bag); bag.isRight = true; counter++; passTime() },
}`

export const DATA_NAMES =
  'count left right digits chosen options s doubled shallow behind bag counter readCounter check t'.split(
    ' ',
  )

export const VUE_NAMES =
  'computed defineComponent onBeforeUpdate provide reactive ref shallowRef triggerRef useSlots'.split(
    ' ',
  )

/** An import of those `names` that `code` mentions. */
export function importUsed(names: string[], from: string, code: string) {
  const words = new Set(code.match(/\w+/g))
  return `import { ${names.filter((name) => words.has(name)).join(', ')} } from '${from}'`
}
