// @vitest-environment jsdom
import { expect, test } from 'vitest'
import { hosts, toCommonJS } from '../support/hosts.ts'
import { problems } from '../support/mount.ts'
import { evaluate, loadVue } from '../support/runtime.ts'
import { compileSFC } from '../support/sfc.ts'
import { createChildren, OWN, SCENARIOS, SCOPE_ID, type Scenario } from './limit-scenarios.ts'

const MODES = [false, true, 'template', 'real template'] as const
type Mode = (typeof MODES)[number]

const [ok, NO] = [true, false]

type Results = [unoptimised: boolean, safe: boolean, trusting: boolean, realTemplate: boolean]

/** Whether a scenario is right in each of `MODES`. Templates share a limit if the last is `NO`. */
// prettier-ignore
const RESULTS: Record<keyof typeof SCENARIOS, Results> = {
  'a slot calls a function that is not reactive':             [ok, ok, NO, NO],
  'triggerRef, and a child that gets the same object':        [ok, ok, ok, NO],
  'a rejected keystroke in a slot':                           [ok, ok, ok, NO],
  'a rejected keystroke in a wrapped field':                  [ok, ok, NO, NO],
  'a select gets a value and its option at once':             [ok, ok, ok, NO],
  'a child of a select draws a new option itself':            [ok, ok, NO, NO],
  'rows change a constant prop':                              [ok, ok, ok, ok],
  'a child injects data that is not reactive':                [ok, NO, NO, NO],
  'a child calls its slot only in a hook':                    [ok, NO, NO, NO],
  'a computed creates vnodes':                                [ok, ok, ok, NO],
  "a parent's vnode hook and a child's updated hook":         [ok, NO, NO, NO],
  'a child tells the handlers of rows apart':                 [ok, ok, ok, NO],
  'a script adds a node to an element that holds only text':  [ok, NO, NO, NO],
  'a component under a condition moves its root':             [ok, NO, NO, NO],
  "a directive writes to the props of a component's root":    [ok, NO, NO, NO],
  'hydration meets static content that the parser moved':     [ok, NO, NO, NO],
  'hydration meets other static text':                        [ok, NO, NO, NO],
  "a ref's data changes, and Vue is not told":                [ok, ok, NO, NO],
  "a prop's data changes, and Vue is not told":               [ok, ok, NO, NO],
  'raw state changes, and Vue is not told':                   [ok, NO, NO, NO],
  'a child measures the DOM in onUpdated':                    [ok, NO, NO, NO],
}

const IMPORTS = `
import { computed, defineComponent, provide, reactive, ref, shallowRef } from 'vue'
import { ${Object.keys(createChildren({}))}, Own, share } from 'children'`

function compileView(mode: Mode, { setup, jsx, template }: Omit<Scenario, 'isRight'>) {
  const names = [...setup.matchAll(/^const (\w+)/gm)].map((match) => match[1])
  const body = `${setup}\nshare({ ${names} })`
  if (mode === 'real template') return compileSFC(`${IMPORTS}\n${body}`, template)
  const source = `${IMPORTS}
    export default defineComponent({
      props: ['user'],
      setup(props) {
        ${body.replace(/.*defineProps.*/, '')}
        return () => ${jsx}
      },
    })`
  return hosts.text(source, { optimize: mode, development: false }).code
}

async function isRightIn(mode: Mode, scenario: Scenario) {
  const vue = loadVue('production', !!scenario.html)
  const state: any = {}
  const children: any = {
    ...createChildren(vue),
    share: (own: object) => Object.assign(state, own),
  }
  const load = (view: Omit<Scenario, 'isRight'>) =>
    evaluate(toCommonJS(compileView(mode, view)), vue, {}, { children }).default
  children.Own = load({ setup: '', jsx: OWN, template: OWN })
  const View = Object.assign(load(scenario), { __scopeId: SCOPE_ID })
  const user = { name: 'Ann' }
  const app = (scenario.html ? vue.createSSRApp : vue.createApp)(View, View.props && { user })
  const el = document.body.appendChild(document.createElement('div'))
  el.innerHTML = scenario.html ?? ''
  problems.length = 0
  app.mount(el)
  const tick = () => (state.tick.value++, vue.nextTick())
  try {
    const isRight = await scenario.isRight({ ...children, el, state, user, vue, tick })
    // An error would pass for the limit.
    expect(problems.filter((problem) => !problem.includes('mismatches'))).toEqual([])
    return isRight
  } finally {
    app.unmount()
    el.remove()
  }
}

test.each(Object.entries(RESULTS))('%s', async (name, expected) => {
  const results = []
  for (const mode of MODES) {
    results.push(await isRightIn(mode, SCENARIOS[name as keyof typeof SCENARIOS]))
  }
  expect(results).toEqual(expected)
})
