// @vitest-environment jsdom
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { eachHost, toCommonJS } from '../support/hosts.ts'
import { mountWith, problems } from '../support/mount.ts'
import { evaluate, root } from '../support/runtime.ts'

const vue = await import(
  join(root, 'node_modules/vue-next/dist/vue.runtime-with-vapor.esm-browser.js')
)

const SOURCE = `
import { KeepAlive, createSlot, defineVaporComponent, insert, ref, template } from 'vue'
export const shown = ref(true), count = ref(0), other = ref(0)
const Card = defineVaporComponent(() => {
  const element = template('<article></article>', true)()
  insert(createSlot('default'), element)
  return element
})
const Blank = { render: () => <i /> }
export default {
  setup: () => () => (
    <main title={other.value}>
      <KeepAlive>{shown.value ? <Card>a{count.value}</Card> : <Blank />}</KeepAlive>
      <Card>b{count.value}</Card>
    </main>
  ),
}`

test.each(eachHost)(
  'a kept Vapor component with slots is shown again, %s host',
  async (_, host) => {
    for (const optimize of [false, true]) {
      const program = evaluate(toCommonJS(host(SOURCE, { optimize }).code), vue)
      const view = mountWith(vue, program.default, (app) => app.use(vue.vaporInteropPlugin))
      const textAfter = async (state: string, value: unknown) => {
        program[state].value = value
        await vue.nextTick()
        return view.el.textContent
      }
      expect(await textAfter('other', 1)).toBe('a0b0')
      expect(await textAfter('shown', false)).toBe('b0')
      expect(await textAfter('shown', true)).toBe('a0b0')
      expect(await textAfter('count', 1)).toBe('a1b1')
      expect(problems).toEqual([])
      view.app.unmount()
    }
  },
)
