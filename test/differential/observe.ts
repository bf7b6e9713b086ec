import fc from 'fast-check'
import { problems } from '../support/mount.ts'
import { evaluate, loadVue, nodeRequire, type Build } from '../support/runtime.ts'
import { createLibrary } from './library.ts'

export const state = fc.record(
  {
    a: fc.boolean(),
    b: fc.boolean(),
    n: fc.nat(3),
    t: fc.constantFrom('t', '', 'u <&>'),
    maybe: fc.constantFrom(undefined, null, 'm'),
    rows: fc.shuffledSubarray([1, 2, 3, 4]),
    attrs: fc.constantFrom({}, { id: 'a' }, { class: 'c', dir: 'rtl' }),
  },
  { requiredKeys: [], noNullPrototype: true },
)

export const steps = fc.noBias(
  fc.array(fc.record({ state, side: fc.boolean(), unseen: fc.boolean() }), {
    minLength: 5,
    maxLength: 5,
  }),
)
type Step = typeof steps extends fc.Arbitrary<(infer Value)[]> ? Value : never
/** With `keepsPlainData`, an unseen change only makes everything render. */
export type Steps = (Step & { keepsPlainData?: boolean })[]

customElements.define(
  'x-box',
  class extends HTMLElement {
    payload = undefined
  },
)

/** State that an element keeps in properties only. */
const PROPERTIES = ['payload', 'indeterminate', 'selectedIndex', 'checked', '_value']

/** Warnings of what a program is free to do, which Vue handles the same with and without hints. */
const HARMLESS =
  /Extraneous non-|directive used on component|Non-function value|override its children/

/**
 * Once Vue can hydrate, it takes a component vnode that is already in the page for one to hydrate,
 * and shows it in only one of its places. Which one depends on the order of patching.
 */
export const SHOWN_TWICE = 'the program mounts the vnode of its computed twice'

export function instantiate(code: string, vue: any, create: string, modules = {}) {
  const library = createLibrary(vue)
  const program = evaluate(code, vue, { library, ...library.globals }, modules)
  const app = vue[create](library.parentOf(program.App))
  for (const [name, directive] of Object.entries(library.directives)) app.directive(name, directive)
  return { library, program, app }
}

export function renderOnServer(code: string): Promise<string> {
  const { app } = instantiate(code, nodeRequire('vue'), 'createSSRApp')
  app.config.warnHandler = () => {}
  return nodeRequire('vue/server-renderer').renderToString(app)
}

/** Mounts or hydrates a program, takes it through the steps, and records all that can be seen. */
export async function observe(code: string, build: Build, changes: Steps, serverHTML?: string) {
  problems.length = 0
  const el = document.body.appendChild(document.createElement('div'))
  const trace = await traceOf(code, build, changes, el, serverHTML).catch((error) => {
    problems.push(`threw ${error}`)
  })
  el.remove()
  return { problems: problems.filter((problem) => !HARMLESS.test(problem)), trace }
}

async function traceOf(
  code: string,
  build: Build,
  changes: Steps,
  el: Element,
  serverHTML?: string,
) {
  const vue = loadVue(build, !!serverHTML)
  const { library, program, app } = instantiate(
    code,
    vue,
    serverHTML ? 'createSSRApp' : 'createApp',
  )
  const births = new WeakMap<Node, number>()
  const trace: unknown[] = []
  app.config.errorHandler = (error: unknown) => problems.push(`caught ${error}`)

  if (serverHTML) {
    app.mixin({
      beforeCreate() {
        const { el, props } = this.$.vnode
        if (el && props?.label === 'lazy') problems.push(SHOWN_TWICE)
      },
    })
  }

  function serialise(node: Node): string {
    if (node instanceof Text) return node.data
    if (node instanceof Comment) return /^[[\]]$/.test(node.data) ? '' : '<!>'
    const element = node as HTMLInputElement
    if (!births.has(node)) births.set(node, library.clock.step)
    const attributes = [...element.attributes].map(({ name, value }) => `${name}=${value}`).sort()
    for (const name of PROPERTIES)
      if (name in element) attributes.push(`.${name}=${Reflect.get(element, name)}`)
    const namespace = element.namespaceURI!.slice(-4)
    // A node that a directive has added must stay, but Vue promises it no place among its own.
    const isAdded = (child: Node) => Number(child.nodeName === 'MARK')
    const content = [...node.childNodes]
      .sort((a, b) => isAdded(a) - isAdded(b))
      .map(serialise)
      .join('')
    return `<${element.localName} ${namespace} born=${births.get(node)} ${attributes}>${content}</>`
  }

  function record(everythingRendered: boolean) {
    const html = serialise(el)
    for (const target of el.querySelectorAll('[class],[title],[lang],[id],b,div,span,i,section')) {
      target.dispatchEvent(new Event('click'))
      target.dispatchEvent(new KeyboardEvent('keyup', { key: 'Enter' }))
    }
    const refs = Object.entries(library.refsByName).filter(([, ref]) => [ref.value].flat()[0])
    trace.push({
      html,
      events: library.events.splice(0).sort(),
      hooks: everythingRendered ? [...library.hooks].sort() : [],
      refs: refs.map(([name]) => name).sort(),
      typed: everythingRendered ? inputs().map((input) => input.value) : [],
    })
    library.hooks.clear()
    for (const input of inputs()) input.value = 'typed'
  }
  const inputs = () => [...el.querySelectorAll('input')]

  el.innerHTML = serverHTML ?? ''
  // What a user does before the page comes alive.
  for (const box of el.querySelectorAll<HTMLInputElement>('[type=checkbox]'))
    box.checked = !box.checked
  app.mount(el)
  record(true)
  for (const change of changes) {
    library.clock.step++
    Object.assign(program.s, structuredClone(change.state))
    library.shared.side = change.side
    if (change.unseen && change.keepsPlainData) program.s.tick++
    else if (change.unseen) program.changeUnseen()
    await vue.nextTick()
    record(change.unseen)
  }
  app.unmount()
  record(false)
  return trace
}
