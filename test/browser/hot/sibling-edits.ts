import fc from 'fast-check'
import { format } from 'prettier'
import { formApp } from './forms.ts'

interface Item {
  id: string
  kind: Kind
  directives: Set<Directive>
  children: Item[]
}

type Print = (id: string, attributes: string, children: string) => string
const wrapper =
  (tag: string): Print =>
  (_, attributes, children) =>
    `<${tag}${attributes}>${children}</${tag}>`

const CONTAINERS = {
  element: wrapper('s'),
  slot: wrapper('Frame'),
  templateSlot: wrapper('Template'),
  wrappedChildren: wrapper('Wrapped'),
  fragment: (_, __, children) => `<>${children}</>`,
} satisfies Record<string, Print>

const KINDS = {
  ...CONTAINERS,
  user: (id, attributes) => `<User id="${id}"${attributes} />`,
  text: (id, attributes) => `<input id="${id}"${attributes} />`,
  checkbox: (id, attributes) => `<input id="${id}" type="checkbox"${attributes} />`,
  markup: (id, attributes) => `<b${attributes}><i>${id} stays</i></b>`,
  words: (id) => `${id} and more.`,
  userByHelper: (id) => `{user('${id}')}`,
  fieldByHelper: (id) => `{field('${id}')}`,
  condition: (id, attributes) => `{form.yes && <User id="${id}"${attributes} />}`,
  hidden: (id) => `{form.no && <User id="${id}" />}`,
  list: (id) => `{['${id}_1', '${id}_2'].map((id) => <User id={id} />)}`,
} satisfies Record<string, Print>
type Kind = keyof typeof KINDS

const DIRECTIVES = {
  model: ({ id, kind }) => (/^(text|checkbox)$/.test(kind) ? ` v-model={form.${id}}` : ''),
  show: () => ' v-show={form.no}',
  custom: ({ id }) => ` v-mark="${id}"`,
  if: ({ kind }) => (kind === 'condition' ? '' : ' v-if={form.yes}'),
} satisfies Record<string, (item: Pick<Item, 'id' | 'kind'>) => string>
type Directive = keyof typeof DIRECTIVES

const FAULTS = {
  syntax: '<b',
  render: '{missing}',
  slot: '<Frame>{missing}</Frame>',
  patch: "<u {...{ 'a b': 1 }} />",
}

const keyOf = <T extends object>(table: T) =>
  fc.constantFrom(...(Object.keys(table) as (keyof T)[]))
const place = fc.nat(100)
const insertion = fc.record({
  action: fc.constant('insert' as const),
  kind: keyOf(KINDS),
  hasModel: fc.boolean(),
  parent: place,
  at: place,
})
const edit = fc.oneof(
  insertion,
  fc.record({ action: fc.constant('delete' as const), item: place }),
  fc.record({ action: fc.constant('move' as const), item: place, at: place }),
  fc.record({ action: fc.constant('toggle' as const), item: place, name: keyOf(DIRECTIVES) }),
  fc.record({ action: fc.constant('reformat' as const), width: fc.constantFrom(20, 60, 200) }),
  fc.record({ action: fc.constant('break' as const), fault: keyOf(FAULTS) }),
)

export const siblingPrograms = fc.record({
  optimize: fc.constantFrom(false, true, 'template' as const),
  start: fc.array(insertion, { minLength: 6, maxLength: 12 }),
  edits: fc.array(edit, { minLength: 2, maxLength: 6 }),
})

export type SiblingProgram = typeof siblingPrograms extends fc.Arbitrary<infer T> ? T : never
type Edit = SiblingProgram['edits'][number]

export interface Step {
  source: string
  isBroken: boolean
  /** The items that may have lost their state since the last sound step; null stands for all. */
  touched: string[] | null
}

const within = (item: Item): Item[] => [item, ...item.children.flatMap(within)]

function print({ id, kind, directives, children }: Item): string {
  const attributes = [...directives].map((name) => DIRECTIVES[name]({ id, kind })).join('')
  return KINDS[kind](id, attributes, children.map(print).join(''))
}

/** The first version and the later ones. A fault stays for one more edit, and is then mended. */
export async function stepsOf({ start, edits }: SiblingProgram): Promise<Step[]> {
  const root: Item = { id: 'view', kind: 'element', directives: new Set(), children: [] }
  const pick = <T>(list: T[], at: number) => list[at % list.length]
  const steps: Step[] = []
  let [count, width, fault] = [0, 0, '']
  let touched: string[] | null = []

  function apply(edit: Edit): void {
    if (edit.action === 'reformat') width = edit.width
    else if (edit.action === 'break') {
      fault = FAULTS[edit.fault]
      if (edit.fault === 'patch') touched = null
    } else if (edit.action === 'insert') {
      const containers = within(root).filter(({ kind }) => kind in CONTAINERS)
      const { children } = pick(containers, edit.parent)!
      const directives = new Set<Directive>(edit.hasModel ? ['model'] : [])
      const item = { id: `n${++count}`, kind: edit.kind, directives, children: [] }
      children.splice(edit.at % (children.length + 1), 0, item)
      touched?.push(item.id)
    } else {
      const item = pick(within(root).slice(1), edit.item)
      if (!item) return
      if (edit.action === 'toggle') {
        if (!item.directives.delete(edit.name)) item.directives.add(edit.name)
        return void touched?.push(...within(item).map(({ id }) => id))
      }
      const { children } = within(root).find((it) => it.children.includes(item))!
      children.splice(children.indexOf(item), 1)
      if (edit.action === 'move') children.splice(edit.at % (children.length + 1), 0, item)
    }
  }

  async function save(): Promise<void> {
    const written = formApp(print(root) + fault)['App.tsx']!
    const canFormat = width > 0 && fault !== FAULTS.syntax
    const options = { parser: 'babel-ts', printWidth: width }
    steps.push({
      source: canFormat ? await format(written, options) : written,
      isBroken: !!fault,
      touched,
    })
    if (!fault) touched = []
  }

  start.forEach(apply)
  await save()
  for (const [at, item] of edits.entries()) {
    const wasBroken = !!fault
    apply(item)
    await save()
    if (!fault || (!wasBroken && at < edits.length - 1)) continue
    fault = ''
    await save()
  }
  return steps
}
