import fc from 'fast-check'

/** A view over a tree of rows, which can be written as JSX and as a template. */
export type Part =
  | { kind: 'memo'; once: boolean; onComponent: boolean; isPlain?: boolean }
  | { kind: 'list'; form: ListForm; keyed: boolean; shadows: boolean; memo: boolean; body: Part[] }
  | { kind: 'condition'; inBraces: boolean; body: Part[] }
  | { kind: 'slot'; tag: 'Card' | 'Twice' | 'Apart'; body: Part[] }

const LIST_FORMS = [
  'v-for',
  'map',
  'variable',
  'loop',
  'helper',
  'v-slot',
  'slot function',
] as const
type ListForm = (typeof LIST_FORMS)[number]
export const DEPTH = 3

const memo = fc.record({ kind: fc.constant('memo'), once: fc.boolean(), onComponent: fc.boolean() })

const some = (part: fc.Arbitrary<any>) => fc.array(part, { minLength: 1, maxLength: 2 })
const form = fc.constantFrom(...LIST_FORMS)
const shadows = fc.boolean()

function anyParts(depth: number): fc.Arbitrary<Part[]> {
  if (depth === 0) return fc.tuple(memo)
  const body = anyParts(depth - 1)
  const [keyed, onRow] = [fc.boolean(), fc.boolean()]
  const list = fc.record({ kind: fc.constant('list'), form, keyed, shadows, memo: onRow, body })
  const condition = fc.record({ kind: fc.constant('condition'), inBraces: fc.boolean(), body })
  const tag = fc.constantFrom('Card', 'Twice', 'Apart')
  const slot = fc.record({ kind: fc.constant('slot'), tag, body })
  return some(fc.oneof(memo, list, list, list, condition, slot))
}

function soundParts(depth: number): fc.Arbitrary<Part[]> {
  const content = some(memo.map((part) => ({ ...part, isPlain: true })))
  const list = fc
    .record({ form, shadows, body: content })
    .map((part) => ({ ...part, kind: 'list', keyed: true, memo: true }))
  if (depth === 0) return some(fc.oneof(memo, list))
  const slot = soundParts(depth - 1).map((body) => ({ kind: 'slot', tag: 'Card', body }))
  return some(fc.oneof(memo, list, slot, slot))
}

export const anyViews = anyParts(DEPTH)
/** What a template gets right. It has one cache for a whole list, unless the memo is on the row. */
export const soundViews = soundParts(2)

/**
 * Each piece of kept content prints its row's name and `s.tick`, inside an element that says whose
 * it should be. `live` gives the view without the two directives.
 */
export function write(view: Part[], as: 'jsx' | 'template', live = false) {
  const isJSX = as === 'jsx'
  const bind = (name: string, code: string) =>
    isJSX ? `${name}={${code}}` : `${name.startsWith('v-') ? '' : ':'}${name}="${code}"`
  const text = (code: string) => (isJSX ? `{${code}}` : `{{ ${code} }}`)
  const memoOf = (row: string) => (live ? '' : bind('v-memo', `[${row}.gate]`))
  const all = (body: Part[], row: string): string => body.map((part) => one(part, row)).join('')

  function one(part: Part, row: string): string {
    if (part.kind === 'memo') {
      const tag = part.onComponent ? 'Leaf' : 'b'
      const directive = part.once && !live ? 'v-once' : memoOf(row)
      const stamp = bind('title', `${row}.name + ':' + s.tick + ':' + ${row}.gate`)
      const kept = `<${tag} ${part.isPlain ? '' : directive} v-count ${stamp}>${text(`${row}.name`)}</${tag}>`
      return `<p ${bind('id', `${row}.name`)}>${kept}</p>`
    }
    if (part.kind === 'slot') return `<${part.tag}>${all(part.body, row)}</${part.tag}>`
    if (part.kind === 'condition') {
      const body = all(part.body, row)
      return isJSX && part.inBraces
        ? `{${row}.shown && <section>${body}</section>}`
        : `<section ${bind('v-if', `${row}.shown`)}>${body}</section>`
    }
    const [item, list] = [part.shadows ? row : `${row}x`, `${row}.rows`]
    const key = part.keyed ? bind('key', `${item}.id`) : ''
    const element = (more = '') =>
      `<li ${more} ${key} ${part.memo ? memoOf(item) : ''}>${all(part.body, item)}</li>`
    const forms: Record<ListForm, string> = {
      'v-for': element(bind('v-for', `${item} in ${list}`)),
      map: `{${list}.map((${item}) => ${element()})}`,
      variable: `{${list}.map((${item}) => { const made = ${element()}; return made })}`,
      loop: `{(() => { const all = [], list = ${list}; for (const ${item} of list) all.push(${element()}); return all })()}`,
      helper: `{each(${list}, (${item}) => ${element()})}`,
      'v-slot': `<List items={${list}} v-slot={{ item: ${item} }}>${element()}</List>`,
      'slot function': `<List items={${list}}>{({ item: ${item} }) => ${element()}}</List>`,
    }
    return `<ul>${forms[isJSX ? part.form : 'v-for']}</ul>`
  }
  return `<div>${all(view, 'row')}</div>`
}

const EDITS = ['insert', 'remove', 'reverse', 'rotate', 'gate', 'toggle'] as const
export type Edit = { kind: (typeof EDITS)[number]; path: number[]; at: number }

export const edits: fc.Arbitrary<Edit[]> = fc.array(
  fc.record({
    kind: fc.constantFrom(...EDITS),
    path: fc.array(fc.nat(2), { maxLength: DEPTH - 1 }),
    at: fc.nat(2),
  }),
  { minLength: 4, maxLength: 8 },
)

/** Names are unique. Ids are so only within a list, as keys need to be. */
export function createRow(name = 'r', id = 0, depth = DEPTH): any {
  const rows = depth === 0 ? [] : [0, 1].map((at) => createRow(name + at, at, depth - 1))
  return { name, id, depth, gate: 0, shown: true, rows }
}

export function applyEdit(top: any, { kind, path, at }: Edit, step: number) {
  let row = top
  // A memo lists all that its content depends on, or its rows would rightly be stale.
  row.gate++
  for (const index of path) {
    row = row.rows[index % row.rows.length] ?? row
    row.gate++
  }
  const { rows, name, depth } = row
  if (kind === 'insert') rows.splice(at, 0, createRow(`${name}+${step}.`, step + 2, depth - 1))
  else if (kind === 'remove') rows.splice(at % 2, 1)
  else if (kind === 'reverse') rows.reverse()
  else if (kind === 'rotate') rows.push(...rows.splice(0, 1))
  else if (kind === 'toggle') row.shown = !row.shown
}
