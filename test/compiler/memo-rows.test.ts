// @vitest-environment jsdom
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { eachHost, toCommonJS } from '../support/hosts.ts'
import { mountWith, problems } from '../support/mount.ts'
import { evaluate, loadVue } from '../support/runtime.ts'
import { anyViews, applyEdit, createRow, edits, soundViews, write } from './memo-programs.ts'
import type { Edit, Part } from './memo-programs.ts'
import { programCount, seed } from '../support/effort.ts'

const runs = { seed, numRuns: programCount(25) }
const TIMEOUT = 600_000

/** After each edit: every piece of kept content, and how many updates reached such content. */
async function watch(create: (scope: any) => object, changes: Edit[]) {
  const vue = loadVue()
  const { h, Fragment } = vue
  let updates = 0
  const component = (render: (slot: any, props: any) => unknown, props: string[] = []) => ({
    props,
    setup:
      (given: any, { slots }: any) =>
      () =>
        render(slots.default, given),
  })
  const Card = component((slot) => h('main', slot()))
  const components = {
    Card,
    Leaf: component((slot) => (updates++, h('b', slot()))),
    Twice: component((slot) => h('main', [h('nav', slot()), h('nav', slot())])),
    Apart: component((slot) => h('main', [h(Card, null, slot), h(Card, null, slot)])),
    List: component(
      (slot, { items }) => items.map((item: any) => h(Fragment, { key: item.id }, slot({ item }))),
      ['items'],
    ),
  }
  const [row, s] = [vue.reactive(createRow()), vue.reactive({ tick: 0 })]
  const each = (list: unknown[], render: any) => list.map((item) => render(item))
  const directives = { count: { updated: () => updates++ } }
  const view = mountWith(vue, { components, directives, ...create({ row, s, each }) })
  const steps = []
  for (const [step, edit] of changes.entries()) {
    updates = 0
    s.tick++
    applyEdit(row, edit, step)
    await vue.nextTick()
    const pieces = [...view.el.querySelectorAll('p')].map((place) => {
      const [name, tick, gate] = place.querySelector('b')!.title.split(':')
      return { owner: place.id, name, text: place.textContent, tick: Number(tick), gate }
    })
    steps.push({ pieces, updates })
  }
  view.app.unmount()
  view.el.remove()
  return steps
}

function asTemplate(view: Part[], changes: Edit[], live = false) {
  const template = write(view, 'template', live)
  return watch((scope) => ({ setup: () => scope, template }), changes)
}

async function* asJSX(view: Part[], changes: Edit[]) {
  const source = `export default ({ row, s, each }) => ({ setup: () => () => ${write(view, 'jsx')} })`
  for (const [, host] of eachHost) {
    for (const optimize of [false, true]) {
      problems.length = 0
      const code = toCommonJS(host(source, { optimize }).code)
      const steps = await watch(evaluate(code, loadVue()).default, changes)
      expect(problems).toEqual([])
      yield { steps, source }
    }
  }
}

type Steps = Awaited<ReturnType<typeof watch>>
const names = (steps: Steps) =>
  steps.map(({ pieces }) => pieces.map(({ owner, name, text }) => `${owner} ${name} ${text}`))

test('each row shows its own data', { timeout: TIMEOUT }, async () => {
  const property = fc.asyncProperty(anyViews, edits, async (view, changes) => {
    const expected = names(await asTemplate(view, changes, true))
    for await (const { steps, source } of asJSX(view, changes)) {
      expect(names(steps), source).toEqual(expected)
    }
  })
  await fc.assert(property, runs)
})

test('keeps and skips what a template does', { timeout: TIMEOUT }, async () => {
  let compared = 0
  const property = fc.asyncProperty(soundViews, edits, async (view, changes) => {
    const expected = await asTemplate(view, changes)
    compared += expected.filter(({ pieces }) => pieces.length > 0).length
    for await (const { steps, source } of asJSX(view, changes)) {
      steps.forEach(({ pieces, updates }, step) => {
        const wanted = expected[step]!.pieces
        expect(pieces, source).toMatchObject(wanted.map(({ name, gate }) => ({ name, gate })))
        // A template skips less: it renders a row that has moved, and calls some kept directives.
        pieces.forEach(({ tick }, at) => expect(tick, source).toBeLessThanOrEqual(wanted[at]!.tick))
        expect(updates, source).toBeLessThanOrEqual(expected[step]!.updates)
      })
    }
  })
  await fc.assert(property, runs)
  expect(compared).toBeGreaterThan(runs.numRuns)
})

describe.each(eachHost)('%s host', (_, host) => {
  const warningsOf = (body: string) =>
    host(`export function useView(rows) { ${body} }`).warnings.map(({ code }: any) => code)

  test.each([
    'return () => <b v-once />',
    'return () => rows.map((row) => <li key={row.id}>{row.a && <b v-once />}</li>)',
    'return () => <A v-for={row in rows}><b v-memo={[row]} /></A>',
    'return () => { const all = []; for (const row of rows) all.push(<b v-once />); return all }',
    'const Row = ({ row }) => <b v-once>{row}</b>',
  ])('knows the row in %s', (body) => {
    expect(warningsOf(body)).toEqual([])
  })

  test.each([
    'const cell = (row) => <b v-once>{row}</b>',
    'return () => <A v-slot={{ row }}><b v-memo={[]}>{row}</b></A>',
    'return () => <A>{({ row }) => <b v-once>{row}</b>}</A>',
    'return () => { while (more()) add(<b v-once />) }',
    'return () => rows.map((a) => { const all = a.map((a) => <b key={a} v-once />); return all })',
    'return () => rows.map(async (row) => <p>{await row}<b v-once /></p>)',
  ])('warns of %s', (body) => {
    expect(warningsOf(body)).toEqual(['MEMO_ROW_UNKNOWN'])
  })
})
