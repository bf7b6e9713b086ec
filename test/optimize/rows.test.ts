// @vitest-environment jsdom
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { describe, expect, test } from 'vitest'
import { problems } from '../support/mount.ts'
import { builds } from '../support/runtime.ts'
import { mountScene, page, type Setting } from './scene.ts'

const STATE = `import { h, reactive, ref, shallowRef } from 'vue'
  export const make = (id) => reactive({ id, name: 'n' + id, tags: ['a', 'b'] })
  export const rows = shallowRef([1, 2, 3].map(make)), chosen = ref(0), isShown = ref(true), picks = [];`

function mountRows(jsx: string, setup = '', setting?: Setting) {
  const scene = mountScene(STATE + page(jsx, setup), setting)
  const keyed = (vnode: any): any[] =>
    typeof vnode?.key === 'number'
      ? [vnode, ...[vnode.children].flat().flatMap(keyed)]
      : Array.isArray(vnode?.children)
        ? vnode.children.flatMap(keyed)
        : []
  const shown = () => keyed(scene.vm.$.subTree)
  return {
    ...scene,
    shown,
    /** Makes the parent render, and gives the keys of the rows that got a new vnode. */
    async remade(change = () => {}) {
      const before = shown()
      await scene.update(change)
      expect(problems).toEqual([])
      return shown().flatMap((vnode) => (before.includes(vnode) ? [] : vnode.key))
    },
  }
}

const list = (row: string) => `<ul>{rows.value.map((row) => ${row})}</ul>`
const item = (attributes: string, content = '') =>
  list(`<li key={row.id} ${attributes}>${content}</li>`)
const ON = 'row.id === chosen.value'

// First, since each copy of Vue that is loaded takes over the global.
test('a component in a row is hot-reloaded', async () => {
  const child = `const Child = { __hmrId: 'in a row', render: () => 'old' }`
  const { update, el, vue } = mountRows(item('', '<Child />'), child)
  await update()
  Reflect.get(globalThis, '__VUE_HMR_RUNTIME__').reload('in a row', {
    __hmrId: 'in a row',
    render: () => 'new',
  })
  await vue.nextTick()
  expect(el.textContent).toBe('newnewnew')
})

test.each<[string, string, string?]>([
  ['a class object', item(`class={{ on: ${ON}, row: true }}`)],
  ['a class array', item(`class={['row', { on: ${ON} }]}`)],
  ['a class from a call', item('class={classOf(row)}'), `const classOf = (row) => [{ on: ${ON} }]`],
  ['a style object', item(`style={{ order: ${ON} ? 1 : 0 }}`)],
  ['a style array', item(`style={[{ top: 0 }, ${ON} && { order: 1 }]}`)],
  ['handlers', item(`title={${ON}} onClick={() => picks.push(row)} onKeyup_enter={() => row.id}`)],
  ['text', item('', `{row.name}: {${ON} ? 'on' : 'off'} {row.tags}`)],
  ['a condition', item('', `{row.name && <b onClick={() => row.id}>{String(${ON})}</b>}`)],
  ['branches that look alike', item('', `{${ON} ? <b>on</b> : <b>off</b>}`)],
  ['v-if', item('', `<b v-if={${ON}}>on</b>`)],
  ['a nested list', item('', `{row.tags.map((tag) => <b title={${ON}}>{tag}</b>)}`)],
  ['v-for', `<li v-for={row in rows.value} key={row.id} title={${ON}} onClick={() => row.id} />`],
  [
    'a template',
    `<template v-for={row in rows.value} key={row.id}><dt title={${ON}} /><dd /></template>`,
  ],
  [
    'a block body',
    list(`{ const on = ${ON}, mark = <i title={on} />; return <li key={row.id}>{mark}</li> }`),
  ],
  ['a helper', list('line(row)'), `const line = (row) => <li key={row.id} title={${ON}} />`],
  [
    'a helper as the callback',
    '{rows.value.map(line)}',
    `const line = (row) => <li key={row.id} title={${ON}} />`,
  ],
  [
    'a helper that gives the list',
    '{lines()}',
    `const lines = () => rows.value.map((row) => <li key={row.id} title={${ON}} />)`,
  ],
  ['a list in a helper', '{table()}', `const table = () => ${item(`title={${ON}}`)}`],
  [
    'options',
    `<select>{rows.value.map((row) => <option key={row.id} value={row.id}>{String(${ON})}</option>)}</select>`,
  ],
  ['a component', list(`<Field key={row.id} name={${ON}} rows={row} onPick={() => row.id} />`)],
  [
    'plain data and a declared event',
    list(`<Item key={row.id} data={plain} title={${ON}} onPick={() => row.id} />`),
    `const Item = { props: ['data'], emits: ['pick'], render: () => <i /> }`,
  ],
  ['a literal prop', item('', `<Field rows={{ on: ${ON} }} />`)],
  ['a fixed slot', item(`title={${ON}}`, '<Card onPick={() => row.id}>Delete</Card>')],
  ['a lone child', item('', `<Card>{String(${ON})}</Card>`)],
])('only the row that changed is made again, with %s', async (_, jsx, setup) => {
  const { remade, program } = mountRows(jsx, setup)
  expect(await remade()).toEqual([])
  expect(await remade(() => (program.chosen.value = 2))).toEqual([2])
  expect(await remade(() => (program.chosen.value = 3))).toEqual([2, 3])
})

test.each([
  ['a directive', item('v-show={true}')],
  ['a function ref', item('ref={() => {}}')],
  ['a field with a value', item('', '<input value={row.name} />')],
  ['a spread', item('', '<b {...plain} />')],
  ['a slot that must run again', item('', '<Card>Name: {row.name}</Card>')],
  ['plain data beside a listener', item('', '<Field rows={plain} onPick={() => row.id} />')],
  ['a key above the list', `<div key={text.value}>${item('')}</div>`],
])('each row is made again, with %s', async (_, jsx) => {
  expect(await mountRows(jsx).remade()).toEqual([1, 2, 3])
})

describe.each(builds)('on Vue (%s)', (build) => {
  test.each([true, 'template'])('under %s, rows that move are kept', async (optimize) => {
    const jsx = item('onClick={() => picks.push(row.id)}', '{row.name}')
    const { remade, program, el } = mountRows(jsx, '', { build, options: { optimize } })
    const [first, second, third] = program.rows.value
    expect(await remade(() => (program.rows.value = [third, second, first]))).toEqual([])
    expect(await remade(() => (program.rows.value = [program.make(4), first, third]))).toEqual([4])
    // The handler captures another object.
    expect(await remade(() => (program.rows.value = [program.make(3), first]))).toEqual([3])
    for (const row of el.querySelectorAll('li')) row.click()
    expect([el.textContent, program.picks]).toEqual(['n3n1', [3, 1]])
  })

  test('a row that changes keeps the rows in it', async () => {
    const inner = `{[10, 20].map((n) => <b key={n + row.id} title={n + row.id === chosen.value} />)}`
    const { remade, program } = mountRows(item('', inner), '', { build })
    expect(await remade(() => (program.chosen.value = 22))).toEqual([2, 22])
  })
})

test('every expression runs once, in order', async () => {
  const jsx = list(
    `<li title={note(1)} key={note(row.id)} class={note('c')}>{note(2)}<b id={note(3)} /></li>`,
  )
  const { remade, program } = mountRows(jsx, 'const note = (value) => (picks.push(value), value)')
  expect(await remade(() => (program.picks.length = 0))).toEqual([])
  expect(program.picks).toEqual([1, 2, 3].flatMap((id) => [1, id, 'c', 2, 3]))
})

setFlagsFromString('--expose-gc')
const collectGarbage = runInNewContext('gc')

test.each<[string, (program: any) => unknown]>([
  ['it leaves the list', ({ rows }) => (rows.value = rows.value.slice(1))],
  ['the list becomes empty', ({ rows }) => (rows.value = [])],
  [
    'the list is no longer rendered',
    ({ rows, isShown }) => ((isShown.value = false), (rows.value = [])),
  ],
])('a row is freed when %s', async (_, change) => {
  const jsx = `{isShown.value && ${item('onClick={() => picks.push(row)}', '{row.name}')}}`
  const { update, program, shown } = mountRows(jsx, '', { build: 'production' })
  await update()
  const held = [program.rows.value[0], shown()[0]].map((value) => new WeakRef(value))
  await update(() => change(program))
  await new Promise((resolve) => setTimeout(resolve))
  collectGarbage()
  expect(held.map((weak) => weak.deref())).toEqual([undefined, undefined])
})

test.each([
  ['no listener', 'title={at === all.length}'],
  ['a listener', 'onClick={() => picks.push(row)}'],
])('a kept row with %s holds no list of an earlier render', async (_, attributes) => {
  const source = `${STATE} export const lists = []
    export default { setup: () => () => {
      const all = rows.value.slice()
      lists.push(new WeakRef(all))
      return <div>{isShown.value && <ul>{all.map((row, at) => <li key={row.id} ${attributes} />)}</ul>}</div>
    } }`
  const { update, program } = mountScene(source, { build: 'production' })
  for (const id of [4, 5, 6]) {
    await update(() => (program.rows.value = [...program.rows.value, program.make(id)]))
  }
  await new Promise((resolve) => setTimeout(resolve))
  collectGarbage()
  expect(program.lists.slice(0, -1).map((weak: any) => !!weak.deref())).toEqual([
    false,
    false,
    false,
  ])
})

test("a row that another `map` wraps has its component's scope id", () => {
  const source = `${STATE}
    const wrapped = { map: (make) => [h('div', [make(1)])] }
    export default { __scopeId: 'data-v-a', setup: () => () => <ul>{wrapped.map((id) => <li key={id} />)}</ul> }`
  expect(mountScene(source).el.querySelector('div')!.innerHTML).toBe('<li data-v-a=""></li>')
})

test.each([
  ['clones', `h(made, { lang: 'en' })`, '<li lang="en">ID</li>'],
  ['reads', '[made.type, made]', 'li<li>ID</li>'],
])('another `map` gets vnodes, which it %s', async (_, change, html) => {
  const setup = `const other = { map: (make) => [chosen.value].map(make).flatMap((made) => ${change}) }`
  const jsx = '<ul>{other.map((id) => <li key={1}>{id}</li>)}</ul>'
  const { el, update, program } = mountRows(jsx, setup)
  for (const id of [0, 0, 1]) {
    await update(() => (program.chosen.value = id))
    expect(el.querySelector('ul')!.innerHTML).toBe(html.replace('ID', String(id)))
  }
})
