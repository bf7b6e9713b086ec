// @vitest-environment jsdom
import { describe, expect, test } from 'vitest'
import { eachHost, toCommonJS } from '../support/hosts.ts'
import { mountWith, problems } from '../support/mount.ts'
import { evaluate, loadVue } from '../support/runtime.ts'

const PAIRS: Record<string, [jsx: string, template: string]> = {
  'v-if chain': [
    '<input v-if={s.n === 0} /> <input v-else-if={s.n === 1} /><template v-else>a<b /></template>',
    '<input v-if="s.n === 0" /> <input v-else-if="s.n === 1" /><template v-else>a<b /></template>',
  ],
  'v-if before v-for': [
    '<b v-if={s.n} v-for={x in s.list}>{x}</b>',
    '<b v-if="s.n" v-for="x in s.list">{{ x }}</b>',
  ],
  'v-for sources': [
    '<b v-for={(v, k, i) in { a: s.n, b: 2 }}>{v}{k}{i}</b><i v-for={n in s.n}>{n}</i><u v-for={[k, v = 0] in new Map([[s.n]])}>{k}{v}</u>',
    '<b v-for="(v, k, i) in { a: s.n, b: 2 }">{{ v }}{{ k }}{{ i }}</b><i v-for="n in s.n">{{ n }}</i><u v-for="[k, v = 0] in new Map([[s.n]])">{{ k }}{{ v }}</u>',
  ],
  'v-for over an expression': [
    '<b v-for={x in s.n > 0 ? s.list : []}>{x}</b>',
    '<b v-for="x in s.n > 0 ? s.list : []">{{ x }}</b>',
  ],
  'keyed groups': [
    '<template v-for={x in s.list} key={x}><b>{x}</b><input /></template>',
    '<template v-for="x in s.list" :key="x"><b>{{ x }}</b><input /></template>',
  ],
  'refs in rows': [
    '<b v-for={x in s.list} key={x} ref="rows" />',
    '<b v-for="x in s.list" :key="x" ref="rows" />',
  ],
  'scoped slot': [
    '<Card v-slot={{ n }}>{n}{s.n}</Card>',
    '<Card v-slot="{ n }">{{ n }}{{ s.n }}</Card>',
  ],
  'conditional slots': [
    '<Card><template v-if={s.n} v-slot:a><input /></template><template v-else v-slot:a><input /></template><template v-if={s.n > 1} v-slot:b={p}>{p.n}</template></Card>',
    '<Card><template v-if="s.n" #a><input /></template><template v-else #a><input /></template><template v-if="s.n > 1" #b="p">{{ p.n }}</template></Card>',
  ],
  'repeated and dynamic slots': [
    '<Card>x<template v-for={x in s.list} v-slot:$x$>{x}</template></Card>',
    '<Card>x<template v-for="x in s.list" #[x]>{{ x }}</template></Card>',
  ],
  'v-once': [
    '<b v-once>{s.n}</b><i v-for={x in s.list} v-once>{x}</i><u v-if={!s.n} v-once>{s.n}</u>',
    '<b v-once>{{ s.n }}</b><i v-for="x in s.list" v-once>{{ x }}</i><u v-if="!s.n" v-once>{{ s.n }}</u>',
  ],
  'v-once that comes back': [
    '<p v-if={s.n !== 1}><b v-once>{s.n}</b></p>',
    '<p v-if="s.n !== 1"><b v-once>{{ s.n }}</b></p>',
  ],
  'v-memo': [
    '<b v-memo={[s.n > 1]}>{s.n}</b><i v-for={x in s.list} key={x} v-memo={[x === s.list[0]]}>{s.n}</i>',
    '<b v-memo="[s.n > 1]">{{ s.n }}</b><i v-for="x in s.list" :key="x" v-memo="[x === s.list[0]]">{{ s.n }}</i>',
  ],
  'event modifiers': [
    '<p onClick={log} onClick_capture_once={log}><b onClick_stop={log} onClick_ctrl_exact={log} /><i onClick_prevent /><u onClick_right={log} onClick_middle={log} /></p><p onClick_self={log}><b /></p>',
    '<p @click="log" @click.capture.once="log"><b @click.stop="log" @click.ctrl.exact="log" /><i @click.prevent /><u @click.right="log" @click.middle="log" /></p><p @click.self="log"><b /></p>',
  ],
  'key modifiers': [
    '<b onKeyup_enter={log} onKeyup_left={log} /><i onKeyup_page-down_ctrl={log} />',
    '<b @keyup.enter="log" @keyup.left="log" /><i @keyup.page-down.ctrl="log" />',
  ],
  'v-on': [
    '<b onClick={log} v-on={s.n ? { keyup: log, myEvent: log } : {}} /><i v-on:myEvent={log} />',
    '<b @click="log" v-on="s.n ? { keyup: log, myEvent: log } : {}" /><i v-on:myEvent="log" />',
  ],
  'dynamic v-model': [
    '<Model v-model:$s_name$={s.model} />{s.model}',
    '<Model v-model:[s.name]="s.model" />{{ s.model }}',
  ],
  'slots from separate conditions': [
    '<Card><template v-if={s.n} v-slot:a><input /></template><template v-if={!s.n} v-slot:a><input /></template></Card>',
    '<Card><template v-if="s.n" #a><input /></template><template v-if="!s.n" #a><input /></template></Card>',
  ],
  'slot branches that the child clones': [
    '<Tip><template v-if={s.n} v-slot:default><b /></template><template v-else v-slot:default><i /></template></Tip>',
    '<Tip><template v-if="s.n" #default><b /></template><template v-else #default><i /></template></Tip>',
  ],
  'dynamic components': [
    '<component is={["p", "Card", null][s.n]} id={s.name}>{s.n}</component><Component is="b">a</Component><component v-bind:is={"Model"} v-model:b={s.model} />',
    `<component :is="['p', 'Card', null][s.n]" :id="s.name">{{ s.n }}</component><Component is="b">a</Component><component :is="'Model'" v-model:b="s.model" />`,
  ],
  'v-bind of an object': [
    '<b id="a" class="a" v-bind={s.n ? { id: s.name, class: "b", title: "t", onClick: log } : null} title="u" /><Card vBind={{ id: s.n }} />',
    `<b id="a" class="a" v-bind="s.n ? { id: s.name, class: 'b', title: 't', onClick: log } : null" title="u" /><Card v-bind="{ id: s.n }" />`,
  ],
  'v-bind of a name': [
    '<b v-bind:key={s.n} v-bind:user_id={s.n} class="a" v-bind:class={s.name} /><svg v-bind:view-box_camel={s.n} /><input v-bind:value_attr={s.n} />',
    '<b :key="s.n" :user_id="s.n" class="a" :class="s.name" /><svg :view-box.camel="s.n" /><input :value.attr="s.n" />',
  ],
  'v-bind of a dynamic name': [
    '<b v-bind:$s_name$={s.n} v-bind:$s_missing$={1} /><i v-bind:$s_name$_attr={s.n} />',
    '<b :[s.name]="s.n" :[s.missing]="1" /><i :[s.name].attr="s.n" />',
  ],
  'dynamic argument of a custom directive': [
    '<b v-dock:$s_name$_far={s.n} /><Card><i v-for={x in s.list} v-dock:$x$ /></Card>',
    '<b v-dock:[s.name].far="s.n" /><Card><i v-for="x in s.list" v-dock:[x] /></Card>',
  ],
  'prop and attr': [
    '<input value_attr={s.n} title_prop={s.n} />',
    '<input :value.attr="s.n" :title.prop="s.n" />',
  ],
}

const STATES = [
  {},
  { n: 1, list: ['b', 'a', 'c'], name: 'b' },
  { n: 2, list: ['c'] },
  { n: 0, list: [] },
]

function events() {
  const [bubbles, cancelable] = [true, true]
  return [
    new MouseEvent('click', { bubbles, cancelable }),
    new MouseEvent('click', { bubbles, ctrlKey: true }),
    new MouseEvent('contextmenu', { button: 2 }),
    new MouseEvent('mouseup', { button: 1 }),
    new Event('myEvent'),
    ...['Enter', 'ArrowLeft', 'PageDown'].map(
      (key) => new KeyboardEvent('keyup', { key, ctrlKey: true }),
    ),
  ]
}

/** The DOM, the age of each element, the refs and the handler calls, after each change. */
async function watch(create: (scope: any) => object) {
  const vue = loadVue()
  const seen: unknown[] = []
  const s = vue.reactive({ n: 0, list: ['a', 'b'], name: 'a', model: '' })
  const log = (event: Event) =>
    seen.push(`${event.type} at ${(event.currentTarget as Element).tagName}`)
  const Card = {
    template: '<p><slot :n="1" /><slot name="a" /><slot name="b" :n="2" /><slot name="c" /></p>',
  }
  const Model = {
    props: ['a', 'b'],
    template: `<b @click="$emit('update:b', 'b' + a)">{{ a }}-{{ b }}</b>`,
    emits: ['update:a', 'update:b'],
  }
  const Tip = (_: unknown, { slots }: any) => vue.cloneVNode(slots.default()[0], { title: 'tip' })
  const dock = (el: HTMLElement, { arg, value, modifiers }: any) =>
    (el.title = JSON.stringify([arg, value, modifiers]))
  const view = mountWith(vue, {
    components: { Card, Model, Tip },
    directives: { dock },
    ...create({ s, log }),
  })
  const ages = new Map<Element, number>()
  for (const [step, change] of STATES.entries()) {
    Object.assign(s, structuredClone(change))
    // Vue ignores a bubbling event that is as old as the listener.
    await new Promise((resolve) => setTimeout(resolve, 3))
    seen.push(view.html(), view.vm.$refs.rows?.length)
    for (const element of view.el.querySelectorAll('*')) {
      if (!ages.has(element)) ages.set(element, step)
      seen.push(ages.get(element), ...events().map((event) => element.dispatchEvent(event)))
    }
  }
  view.app.unmount()
  return seen
}

describe.each(eachHost)('%s host', (_, host) => {
  test.each(Object.entries(PAIRS))('%s', async (_, [jsx, template]) => {
    problems.length = 0
    const expected = await watch((scope) => ({
      setup: () => scope,
      template: `<div>${template}</div>`,
    }))
    for (const optimize of [false, true]) {
      const { code } = host(
        `export default ({ s, log }) => ({ setup: () => () => <div>${jsx}</div> })`,
        { optimize },
      )
      expect(await watch(evaluate(toCommonJS(code), loadVue()).default)).toEqual(expected)
    }
    expect(problems).toEqual([])
  })
})
