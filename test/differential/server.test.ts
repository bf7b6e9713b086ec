// @vitest-environment jsdom
import fc from 'fast-check'
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { compile } from '../../src/entries/compiler.ts'
import plugin from '../../src/index.ts'
import { problems } from '../support/mount.ts'
import { loadVue, nodeRequire } from '../support/runtime.ts'
import { withBabel, withText } from './compilers.ts'
import { freePrograms, trapPrograms } from './generate.ts'
import { instantiate } from './observe.ts'
import { behavesLike, counts, runnable } from './property.ts'
import { instantiateOnServer, SERVER_VUES, serverHTML, writesLike } from './server-html.ts'
import { HYDRATED_TRAPS, SERVER_TRAPS, serverProgram, serverPrograms } from './server-programs.ts'
import { HYDRATED_SLOT_TRAPS, SLOT_TRAPS, slotTrees } from './server-slot-programs.ts'
import { templatesFor } from './server-templates.ts'
import { TRAPS } from './traps.ts'
import { programCount, seed, shareOf } from '../support/effort.ts'

const numRuns = programCount(100)
const settings = { seed, endOnFailure: !process.env.SHRINK }
const general = fc.noBias(fc.oneof({ arbitrary: freePrograms(), weight: 3 }, trapPrograms()))
const [client, server] = [withText(compile, true), withText(compile, true, true)]
const inBabel = [withBabel(plugin, 'template'), withBabel(plugin, 'template', true)] as const

// Vue reports each unsafe attribute name.
beforeEach(() => {
  const spies = [vi.spyOn(console, 'warn'), vi.spyOn(console, 'error')]
  for (const spy of spies) spy.mockImplementation(() => {})
  return () => spies.forEach((spy) => spy.mockRestore())
})

describe('a server build gives the bytes that vnodes give', { timeout: 0 }, () => {
  test('for programs of any form', () =>
    fc.assert(writesLike(client, server, general, ['vue']), { ...settings, numRuns }))

  test('for what is hard to spell in HTML', () =>
    fc.assert(writesLike(client, server, serverPrograms), { ...settings, numRuns }))

  test('for slots that are shown, read, passed on and empty', () =>
    fc.assert(writesLike(client, server, slotTrees.map(serverProgram)), {
      ...settings,
      numRuns: Math.ceil(numRuns / 2),
    }))

  test("for the optimiser's traps", async () => {
    for (const trap of shareOf(TRAPS)) {
      const property = writesLike(client, server, trapPrograms(trap), ['vue'])
      await fc.assert(property, { ...settings, numRuns: 1 })
    }
  })

  test.each(shareOf([...SERVER_TRAPS, ...SLOT_TRAPS]))('in both hosts, for %s', async (jsx) => {
    for (const [vnodes, strings] of [[client, server], inBabel]) {
      const property = writesLike(vnodes!, strings!, fc.constant(serverProgram(jsx)))
      await fc.assert(property, { ...settings, numRuns: 1 })
    }
  })
})

test.each([...HYDRATED_TRAPS, ...HYDRATED_SLOT_TRAPS])(
  'the client build hydrates %s',
  async (jsx) => {
    const source = serverProgram(jsx)
    const { html, teleports } = await serverHTML(runnable(server(source)), {})
    document.body.innerHTML = `<div id="app">${html}</div><div id="away">${teleports?.['#away'] ?? ''}</div>`
    const elements = [...document.querySelectorAll('#app *')]
    const vue = loadVue('development', true)
    const templates = templatesFor('client', vue)
    const { app } = instantiate(runnable(client(source)), vue, 'createSSRApp', { templates })
    problems.length = 0
    app.mount('#app')
    onTestFinished(() => app.unmount())
    await new Promise((resolve) => setTimeout(resolve))
    expect(problems).toEqual([])
    expect(elements.filter((element) => !element.isConnected)).toEqual([])
  },
)

test('a server build that is mounted behaves like an unoptimised one', { timeout: 0 }, async () => {
  const property = behavesLike(withText(compile, false), server, general)
  await fc.assert(property, { ...settings, numRuns: Math.ceil(numRuns / 4) })
  expect(counts.mounted).toBeGreaterThan(numRuns / 5)
})

describe.each(SERVER_VUES)('on %s', (name) => {
  /** The types of the children of the root of a component that the program exports. */
  async function childrenOf(jsx: string, component: string) {
    const code = runnable(server(serverProgram(jsx)))
    const { vue, renderer, app, program } = instantiateOnServer(code, name)
    const instances: any[] = []
    app.mixin({
      created() {
        instances.push(this.$)
      },
    })
    await renderer.renderToString(app)
    const { subTree } = instances.find(({ type }) => type === program[component])
    return subTree.children.map(({ type }: any) => (type === vue.Static ? 'string' : type))
  }

  test('a list between unknown values is one string', async () => {
    const jsx = '{s.t}<ul>{s.rows.map((row) => <li v-if={row > 0}>{row}</li>)}</ul>{s.maybe}'
    expect(await childrenOf(jsx, 'App')).toEqual(['string'])
  })

  /** The tags for which the program made a vnode, and how many components Vue set up. */
  async function workFor(jsx: string) {
    const tags = new Set<unknown>()
    const vue = nodeRequire(name)
    const createVNode = (type: unknown, ...rest: unknown[]) => (
      tags.add(type),
      vue.createVNode(type, ...rest)
    )
    const code = runnable(server(serverProgram(jsx)))
    const { renderer, app } = instantiateOnServer(code, name, { ...vue, createVNode })
    let components = 0
    app.mixin({ created: () => components++ })
    await renderer.renderToString(app)
    return { tags, components }
  }

  test.each([
    '<plain.Outlet><q /></plain.Outlet>',
    '<slotted.Outlet>a{s.rows.map(() => <q />)}</slotted.Outlet>',
    '<scoped.Outlet v-slots={{ other: ({ n }) => <q>{n}</q> }} />',
    '<LateOutlet><q /></LateOutlet>',
    '<plain.Forward into={plain.Outlet}><q /></plain.Forward>',
    '<Passer into={plain.Outlet}><q /></Passer>',
    '<Passer into={Shows}><q /></Passer>',
    '<Shows><template v-slot:other><q /></template></Shows>',
    '<ShowsTwice><q /></ShowsTwice>',
    '<ShowsRows><q /></ShowsRows>',
    '<ShowsIn into={slotted.Outlet}><q /></ShowsIn>',
    '<Reader><Shows><q /></Shows></Reader>',
    '<p><q>a</q><Leaf /></p>',
    '<p>{s.rows.map(() => <q><Leaf /></q>)}<q v-for={row in s.rows}><Leaf /></q></p>',
  ])('%s makes no vnode for the q', async (jsx) => {
    expect((await workFor(jsx)).tags).not.toContain('q')
  })

  test.each([
    '<b /><Plain />',
    '{s.rows.map(() => <Plain />)}',
    '{s.rows.map(() => <p><Plain /></p>)}',
    '<Plain v-for={row in s.rows} />',
  ])('the tree does not hold the instances of %s', async (jsx) => {
    const { renderer, app } = instantiateOnServer(runnable(server(serverProgram(jsx))), name)
    const instances: any[] = []
    app.mixin({
      created() {
        instances.push(this.$)
      },
    })
    await renderer.renderToString(app)
    const held = (vnode: any): unknown[] =>
      Array.isArray(vnode)
        ? vnode.flatMap(held)
        : vnode?.type
          ? [vnode.component, ...held(vnode.children)]
          : []
    const [last, { subTree }] = [instances.at(-1), instances.at(-1).parent]
    expect(held(subTree)).toContain(null)
    expect(held(subTree).includes(last)).toBe(false)
  })

  test('a helper in a slot writes strings', async () => {
    expect((await workFor('<Shows>a{helper()}</Shows>')).tags).not.toContain('p')
  })

  test('under scoped styles, one more component learns the slot ids for a whole page', async () => {
    const count = async (jsx: string) => (await workFor(jsx)).components
    const page = (style: string) => `<plain.Author into={${style}.Outlet} what={Deep} />`
    expect(await count(page('scoped'))).toBe((await count(page('plain'))) + 1)
    const own = (style: string) => `<${style}.Outlet><b /><Deep /></${style}.Outlet>`
    expect(await count(own('scoped'))).toBe(await count(own('plain')))
  })

  test('that component changes no `useId`, whatever a global mixin does', async () => {
    const source =
      serverProgram('<plain.Author into={scoped.Outlet} what={Form} />') +
      `
import { useId } from 'vue'
const Field = { setup() { const id = useId(); return () => <input id={id} /> } }
const Line = { setup: () => () => <Field /> }
const Form = { setup: () => () => <form><h2>a</h2><Line /></form> }`
    const htmlOf = (compiler: typeof server) => {
      const { renderer, app } = instantiateOnServer(runnable(compiler(source)), name)
      return renderer.renderToString(app.mixin({ serverPrefetch() {} }))
    }
    expect(await htmlOf(server)).toBe(await htmlOf(client))
    expect(await htmlOf(server)).toContain('<input id="v')
  })
})

test('an app that was rendered to a string can then be mounted and updated', async () => {
  const vue = nodeRequire('vue')
  const code = runnable(server(serverProgram('<p><b>{s.t}</b></p>')))
  const { app, program } = instantiate(code, vue, 'createSSRApp', { templates: {} })
  const el = document.createElement('div')
  el.innerHTML = await nodeRequire('vue/server-renderer').renderToString(app)
  app.mount(el)
  onTestFinished(() => app.unmount())
  const shown = el.querySelector('b')!
  program.s.t = 'new'
  await vue.nextTick()
  expect(shown.textContent).toBe('new')
})
