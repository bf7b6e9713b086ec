import { hosts, toCommonJS } from '../support/hosts.ts'
import { mountWith, problems } from '../support/mount.ts'
import { evaluate, loadVue, type Build } from '../support/runtime.ts'

export interface Setting {
  host?: typeof hosts.babel
  build?: Build
  options?: object
}

/**
 * Mounts the default export of `source`, which has these as globals: `tick` and `text` are refs, `plain`
 * is not reactive, and `Card` and `Field` count their renders.
 */
export function mountScene(source: string, { host = hosts.text, build, options }: Setting = {}) {
  const vue = loadVue(build)
  const { h } = vue
  const [tick, text, plain] = [vue.ref(0), vue.ref('a'), { text: 'a' }]
  const renders: string[] = []
  const logs: string[] = []
  const counting = (render: (props: any, slots: any) => unknown) => ({
    props: ['name', 'rows', 'value', 'format', 'onPick'],
    setup:
      (props: any, { slots }: any) =>
      () => (renders.push(props.name ?? ''), render(props, slots)),
  })
  const library = {
    Card: counting((_, slots) => h('section', slots.default?.({ n: 1 }))),
    Field: counting(({ value }) => h('input', { value })),
    Outlet: { props: ['name'], template: '<aside :id="name"><slot /></aside>' },
  }
  const globals = { tick, text, plain, console: { log: (line: string) => logs.push(line) } }
  const imported = `import { Card, Field, Outlet } from 'library'; `
  // A directive must come first in its file.
  const whole = source.replace(/^('use [^']*';?)?/, (directive) => directive + imported)
  const { code } = host(whole, { optimize: true, ...options }, '/app/Users.jsx')
  problems.length = 0
  const program = evaluate(toCommonJS(code), vue, globals, { library })
  const view = mountWith(vue, program.default)
  return {
    ...view,
    ...globals,
    code,
    logs,
    program,
    vue,
    /** Makes the parent render, and gives the names of the children that did too. */
    async update(change = () => {}) {
      renders.length = 0
      change()
      tick.value++
      await vue.nextTick()
      return [...renders]
    },
  }
}

/** A component with `jsx` on line 2. */
export const page = (jsx: string, setup = '', render = '') =>
  `export default { setup() { ${setup}; return () => { ${render}; return <main id={tick.value}>
    ${jsx}</main> } } }`
