// @vitest-environment jsdom
import { describe, expect, test } from 'vitest'
import { eachHost, toCommonJS } from '../support/hosts.ts'
import { problems } from '../support/mount.ts'
import { builds, evaluate, loadVue } from '../support/runtime.ts'

// The differential test leaves out programs whose server and client disagree.
describe.each(eachHost)('%s host', (_, host) => {
  test.each(['{text.value}', '{text.value}{text.value}'])(
    'hydration removes text from the server where %s is empty',
    async (children) => {
      const source = `export default { setup: () => () => <div><p>${children}</p></div> }`
      for (const optimize of [false, true]) {
        const code = toCommonJS(host(source, { optimize }).code)
        for (const build of builds) {
          const vue = loadVue(build)
          const text = vue.ref('')
          const el = document.createElement('div')
          el.innerHTML = '<div><p>stale</p></div>'
          problems.length = 0
          vue.createSSRApp(evaluate(code, vue, { text }).default).mount(el)
          expect(el.textContent).toBe('')
          expect(problems.join()).toContain('mismatch')
          text.value = 'a'
          await vue.nextTick()
          expect(el.textContent).toBe(children.replaceAll('{text.value}', 'a'))
        }
      }
    },
  )
})
