import fc from 'fast-check'
import type { Page } from 'playwright-core'
import type { Files } from './dev-server.ts'

/** `jsx` is JSX in a function whose result only a render uses. An edit of it must keep all state. */
export type EditKind = 'jsx' | 'stored' | 'logic' | 'constant' | 'imported'

/** Each call marks a place that an edit can change, and gives what stands there now. */
interface Places {
  text(kind: EditKind): string
  element(kind: EditKind): string
  optional(kind: EditKind, code: string): string
}

/** What a feature adds to a component's file. */
interface Part {
  top?: string
  /** Variables of the instance. The view and the handler read one as `$name`. */
  state?: Record<string, string>
  onClick?: string
  view?: string
}

/** `id` tells a module's names from those of the others. `parent` goes into its importer. */
type Feature = (at: Places, id: string) => Part & { parent?: Part }

const FEATURES = {
  constant: (at) => ({ top: `const LIMIT = ${at.text('constant')}`, view: '{LIMIT}' }),
  importedConstant: () => ({
    top: "import { WORD } from './words'\nconst loud = WORD + '!'",
    view: '{WORD}{loud}',
  }),
  class: (at) => ({
    top: `class Box { label = ${at.text('logic')}; view() { return ${at.element('jsx')} } }
const box = new Box()`,
    view: '{box.label}{box.view()}{String(box instanceof Box)}',
  }),
  // A bundler would rename these if two modules had the same.
  functionNames: (_, id) => ({
    top: `const Failure${id} = class {}\nconst arrow${id} = () => <i />`,
    view: `{Failure${id}.name}{arrow${id}.name}`,
  }),
  let: (at) => ({
    top: `let total = ${at.text('constant')}\ntotal += ${at.text('logic')}`,
    view: '{total}',
  }),
  counter: (at) => ({
    top: `let last = 0\nconst nextId = () => ++last\nconst ownId = ${at.text('constant')} + nextId()`,
    view: '{ownId}{last}',
  }),
  ownEffect: (at) => ({
    top: `const list: string[] = []\nfor (const item of [${at.text('constant')}, 'b']) list.push(item)`,
    view: '{list.join()}',
  }),
  importedPush: (at) => ({
    top: `import { registry } from './registry'\nregistry.push(${at.text('logic')})`,
  }),
  importedCall: (at, id) => ({
    top: `import { register } from './registry'\n${at.optional('logic', `register('${id}')`)}`,
  }),
  importedAssignment: (at, id) => ({
    top: `import { settings } from './registry'\nsettings[${at.text('logic')}] = '${id}'`,
  }),
  lookalike: (at) => ({
    top: `const Steps = { setup: ${at.text('constant')}, render: 'r' }`,
    view: '{Object.entries(Steps).join()}',
  }),
  helper: (at) => ({
    top: `function helper() { return ${at.element('jsx')} }`,
    view: '{helper()}',
  }),
  callback: (at) => ({ view: `{[1, 2].map((row) => <s key={row}>{row}${at.element('jsx')}</s>)}` }),
  localComponent: (at) => ({
    top: `const Local = defineComponent(() => { const word = ${at.text('logic')}; return () => <q>{word}${at.element('jsx')}</q> })`,
    view: '<Local />',
  }),
  storedAtTop: (at) => ({ top: `const banner = ${at.element('stored')}`, view: '{banner}' }),
  calledAtTop: (at) => ({
    top: `const make = () => ${at.element('stored')}\nconst made = make()`,
    view: '{made}',
  }),
  variable: (at) => ({ state: { word: at.text('logic') }, view: '{$word}' }),
  newlyUsed: (at) => ({
    state: { spare: "'spare'" },
    view: `<u>${at.optional('jsx', '{$spare}')}</u>`,
  }),
  storedInSetup: (at) => ({ state: { header: at.element('stored') }, view: '{$header}' }),
  storedByHandler: (at) => ({
    state: { toasts: 'shallowReactive<any[]>([])' },
    onClick: `$toasts.push(${at.element('stored')})`,
    view: '<u>{[...$toasts]}</u>',
  }),
  storedInComputed: (at) => ({
    state: { cached: `computed(() => ${at.element('stored')})` },
    view: '{unref($cached)}',
  }),
  composable: () => ({
    top: "import { useColumns } from './columns'",
    state: { columns: 'useColumns()' },
    view: '{$columns.map((column) => <s>{column.title}{column.cell()}</s>)}',
  }),
  routerCycle: () => ({ top: "import { countRoutes } from './api'", view: '{countRoutes()}' }),
  exportedConstant: (at, id) => ({
    top: `export const SIZE_${id} = ${at.text('constant')}`,
    parent: {
      top: `import { SIZE_${id} } from './${id}'\nconst size${id} = SIZE_${id} + '?'`,
      view: `{size${id}}`,
    },
  }),
  exportedClass: (at, id) => ({
    top: `export class Error${id} { label = ${at.text('logic')} }
export const isError${id} = (value: unknown) => value instanceof Error${id}`,
    parent: {
      top: `import { Error${id}, isError${id} } from './${id}'`,
      state: { [`error${id}`]: `new Error${id}()` },
      view: `{$error${id}.label}{String(isError${id}($error${id}))}`,
    },
  }),
  exportedView: (at, id) => ({
    top: `export function icon${id}() { return ${at.element('jsx')} }`,
    parent: { top: `import { icon${id} } from './${id}'`, view: `{icon${id}()}` },
  }),
  exportedViewStored: (at, id) => ({
    top: `export const Badge${id} = () => ${at.element('stored')}`,
    parent: {
      top: `import { Badge${id} } from './${id}'\nconst badge${id} = Badge${id}()`,
      view: `{badge${id}}`,
    },
  }),
  // The module imports from its importer.
  hoistedCycle: (_, id) => ({
    top: `import { hoisted${id} } from './$parent'`,
    view: `{hoisted${id}()}`,
    parent: { top: `export function hoisted${id}() { return <i>h</i> }` },
  }),
  builtOn: (_, id) => ({
    parent: {
      top: `const Built${id} = defineComponent({ props: { ...${id}.props }, setup: (props: any) => () => <q>{props.tone}</q> })`,
      view: `<Built${id} />`,
    },
  }),
} satisfies Record<string, Feature>

interface Definition {
  props: string
  state: Record<string, string>
  view: string
}

const declare = (state: Definition['state']) =>
  Object.entries(state)
    .map(([name, value]) => `  const ${name} = ${value}\n`)
    .join('')
const bare = (view: string) => view.replaceAll('$', '')
const setupOf = ({ state, view }: Definition) =>
  `(props: any, { slots }: any) => {\n${declare(state)}  return () => ${bare(view)}\n}`
const objectOf = (it: Definition) =>
  `defineComponent({ props: ${it.props}, setup: ${setupOf(it)} })`
const onThis = (view: string) =>
  view.replaceAll('$', 'this.').replace(/this\.(props|slots)/g, 'this.$$$1')
const optionsOf = ({ props, state, view }: Definition, parameters: string) => `{
props: ${props},
data() {\n${declare(state)}  return { ${Object.keys(state)} }\n},
render(${parameters}) { return ${onThis(view)} },
}`

const KINDS = {
  object: objectOf,
  function: (it) => `defineComponent(${setupOf(it)}, { props: ${it.props} })`,
  wrapped: (it) => `withInstall(${objectOf(it)})`,
  copied: (it) => `Object.assign({}, ${objectOf(it)}, { inheritAttrs: false })`,
  options: (it) => optionsOf(it, ''),
  typedOptions: (it) => `defineComponent(${optionsOf(it, 'this: any')})`,
  functional: ({ state, view }) =>
    `(props: any, { slots }: any) => {\n${declare(state)}  return ${bare(view)}\n}`,
} satisfies Record<string, (definition: Definition) => string>

const SLOTS = {
  none: (id) => `<${id} />`,
  children: (id, at) => `<${id}>${at.element('jsx')}</${id}>`,
  object: (id, at) => `<${id} v-slots={{ default: () => ${at.element('jsx')} }} />`,
  scoped: (id, at) => `<${id}>{(given: string) => <s>{given}${at.element('jsx')}</s>}</${id}>`,
} satisfies Record<string, (id: string, at: Places) => string>

const keyOf = <T extends object>(table: T) =>
  fc.constantFrom(...(Object.keys(table) as (keyof T)[]))

const modules = fc.record({
  kind: keyOf(KINDS),
  isDefault: fc.boolean(),
  slot: keyOf(SLOTS),
  /** Which of the modules before it shows it. The first is the root. */
  parent: fc.nat(2),
  features: fc.uniqueArray(keyOf(FEATURES), { maxLength: 5 }),
})

const edits = fc.record({
  kind: fc.constantFrom<EditKind>('jsx', 'jsx', 'stored', 'logic', 'constant', 'imported'),
  place: fc.nat(50),
})

export const programs = fc.record({
  optimize: fc.boolean(),
  modules: fc.array(modules, { minLength: 1, maxLength: 4 }),
  edits: fc.array(edits, { minLength: 1, maxLength: 5 }),
})

export type Program = typeof programs extends fc.Arbitrary<infer T> ? T : never

/** The app as it starts, and after each edit. */
export function versionsOf({ modules, edits }: Program) {
  const revisions: number[] = []
  const { files: first, places } = write(modules, revisions)
  const later = edits.map(({ kind, place }) => {
    const fitting = places.filter((it) => it.kind === kind)
    const choices = fitting.length > 0 ? fitting : places
    const chosen = choices[place % choices.length]!
    revisions[chosen.index] = (revisions[chosen.index] ?? 0) + 1
    return { kind: chosen.kind, file: chosen.file, files: write(modules, revisions).files }
  })
  return { first, later }
}

function write(modules: Program['modules'], revisions: number[]) {
  const places: { index: number; kind: EditKind; file: string }[] = []
  function placesIn(file: string): Places {
    const mark = (kind: EditKind) => {
      const index = places.length
      places.push({ index, kind, file })
      const revision = revisions[index] ?? 0
      return { word: `p${index}r${revision}`, turn: index + revision }
    }
    return {
      text: (kind) => `'${mark(kind).word}'`,
      optional: (kind, code) => (mark(kind).turn % 2 ? code : ''),
      element(kind) {
        const { word, turn } = mark(kind)
        return [
          `<b>${word}</b>`,
          `<b title="${word}">same</b>`,
          `<b title="${word}"><br />{'${word}'.length}</b>`,
          `<em>${word}</em>`,
        ][turn % 4]!
      },
    }
  }

  const ids = modules.map((_, index) => `M${index}`)
  const importOf = (index: number) =>
    `import ${modules[index]!.isDefault ? ids[index] : `{ ${ids[index]} }`} from './${ids[index]}'`
  const parts: Part[][] = modules.map(() => [])
  const uses = (...names: string[]) =>
    modules.some(({ features }) => features.some((name) => names.includes(name)))

  modules.forEach(({ features, slot, parent: choice }, index) => {
    const id = ids[index]!
    const parent = index > 0 ? choice % index : undefined
    if (parent !== undefined) {
      const view = SLOTS[slot](id, placesIn(`${ids[parent]}.tsx`))
      parts[parent]!.push({ top: importOf(index), view })
    }
    for (const name of features) {
      // Nothing imports the root but the entry.
      if (parent === undefined && /^(exported|hoisted|builtOn)/.test(name)) continue
      const part = (FEATURES[name] as Feature)(placesIn(`${id}.tsx`), id)
      parts[index]!.push({ ...part, top: part.top?.replace('$parent', ids[parent!]!) })
      if (part.parent) parts[parent!]!.push(part.parent)
    }
  })

  const files: Files = {}
  if (uses('importedPush', 'importedCall', 'importedAssignment')) {
    parts[0]!.push({ top: "import { summary } from './registry'", view: '{summary()}' })
    files['registry.ts'] = `export const registry = [${placesIn('registry.ts').text('imported')}]
export const settings: Record<string, string> = {}
export const register = (name: string) => void registry.push(name)
export const summary = () => [...registry, ...Object.keys(settings)].sort().join()`
  }
  if (uses('importedConstant')) {
    files['words.ts'] = `export const WORD = ${placesIn('words.ts').text('imported')}`
  }
  if (uses('composable')) {
    const at = placesIn('columns.tsx')
    files['columns.tsx'] =
      `export const useColumns = () => [{ title: ${at.text('imported')}, cell: () => ${at.element('jsx')} }]`
  }
  if (uses('routerCycle')) {
    files['api.ts'] = `import { routes } from './router'
export const countRoutes = () => ${placesIn('api.ts').text('imported')} + routes.length`
    files['router.ts'] = "export const routes = [() => import('./M0')]"
  }
  files['install.ts'] =
    'export const withInstall = (component: any) => Object.assign(component, { install() {} })'
  files['main.ts'] = `import { createApp } from 'vue'\n${importOf(0)}\ncreateApp(M0).mount('#app')`
  modules.forEach((module, index) => {
    const file = `${ids[index]}.tsx`
    files[file] = writeModule(ids[index]!, module, parts[index]!, placesIn(file))
  })
  return { files, places }
}

/** Clicks each component that is new, so that any two pages have the same state. Gives their ids. */
export const clickNew = (page: Page) =>
  page.evaluate(() => {
    const fresh = [...document.querySelectorAll('button')].filter((it) => it.textContent === '0')
    for (const button of fresh) button.click()
    return fresh.map(({ id }) => id)
  })

/** A component with state has a button, which shows 0 until it is clicked. */
function writeModule(
  id: string,
  { kind, isDefault }: Program['modules'][number],
  parts: Part[],
  at: Places,
) {
  const all = (key: 'top' | 'view' | 'onClick') => parts.flatMap((part) => part[key] ?? [])
  const isFunctional = kind === 'functional'
  const props = `{ tone: { type: String, default: ${at.text('logic')} } }`
  const onClick = ['$clicks.count++', ...all('onClick')].join('; ')
  const state = Object.assign(
    { clicks: 'reactive({ count: 0 })' },
    ...parts.map((part) => part.state),
    // Apart from the view, so that an edit of the one is no edit of the other.
    { press: `() => { ${bare(onClick)} }` },
  )
  const button = isFunctional ? '' : `<button id="${id}" onClick={$press}>{$clicks.count}</button>`
  const children = [button, at.element('jsx'), '{$props.tone}', ...all('view')]
  const view = `<div>\n    ${children.join('\n    ')}\n    {$slots.default?.('given')}\n  </div>`
  const value = KINDS[kind]({ props, state, view })
  const lines = [
    "import { computed, defineComponent, reactive, shallowReactive, unref } from 'vue'",
    kind === 'wrapped' ? "import { withInstall } from './install'" : '',
    ...all('top'),
  ]
  if (isFunctional) {
    lines.push(`${isDefault ? '' : 'export '}const ${id} = ${value}`, `${id}.props = ${props}`)
    if (isDefault) lines.push(`export default ${id}`)
  } else lines.push(`export ${isDefault ? 'default' : `const ${id} =`} ${value}`)
  return lines.filter(Boolean).join('\n')
}
