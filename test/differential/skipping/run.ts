import { compileFunction } from 'node:vm'
import { problems } from '../../support/mount.ts'
import { loadVue, type Build } from '../../support/runtime.ts'
import { compileSFC } from '../../support/sfc.ts'
import type { Compiler } from '../compilers.ts'
import { runnable } from '../property.ts'
import { createLibrary } from './library.ts'
import { createReader, type Page } from './page.ts'
import { DATA_MODULE } from './print-template.ts'
import type { Program } from './programs.ts'
import type { Step } from './steps.ts'

/** Evaluates a compiled program afresh. */
type Loader = (
  vue: any,
  library: object,
) => { App: unknown; changes: Record<string, (text?: string) => void> }

/** Unlike `new Function`, this leaves nothing in V8's cache, which a long run would fill. */
function toModule(code: string) {
  const body = compileFunction(runnable(code), ['require', 'exports'])
  return (modules: Record<string, any>) => {
    const exports: any = {}
    body((id: string) => modules[id], exports)
    return exports
  }
}

export function fromJSX(compiler: Compiler, { jsx }: Program): Loader {
  const module = toModule(compiler(jsx))
  return (vue, library) => module({ vue, library })
}

const data = toModule(DATA_MODULE)

export function fromTemplates({ files }: Program): Loader {
  const compiled = files.map(({ script, template }) => toModule(compileSFC(script, template)))
  return (vue, library) => {
    const modules: Record<string, any> = { vue, library, data: data({ vue, library }) }
    files.forEach(({ name }, index) => (modules[name] = compiled[index]!(modules)))
    return { App: modules.App.default, changes: modules.data.changes }
  }
}

/** Each list has an entry for the mount, and then one for each step. */
export interface Run {
  pages: Page[]
  problems: string[][]
  untold: number[]
  rootUpdates: number[]
  renders: number
}

/** With `rendersAll`, every component renders in every step, so no page is out of date. */
export async function run(load: Loader, build: Build, steps: Step[], rendersAll = false) {
  const vue = loadVue(build)
  const { exports, records, own, directives } = createLibrary(vue)
  const result: Run = { pages: [], problems: [], untold: [], rootUpdates: [], renders: 0 }
  const el = document.createElement('div')
  const read = createReader(el, records)
  function record() {
    result.pages.push(read())
    result.problems.push(problems.splice(0))
    result.untold.push(records.untold)
    result.rootUpdates.push(records.rootUpdates)
  }
  function type(text: string) {
    // The state must not depend on whether a stale page still has a field.
    changes.type!(text)
    for (const input of [...el.getElementsByTagName('input')]) {
      input.value = text
      input.dispatchEvent(new Event('input'))
      records.untold++
    }
  }

  problems.length = 0
  const { App, changes } = load(vue, exports)
  const app = vue.createApp(App).directive('spy', directives.spy)
  app.config.errorHandler = (error: any) => problems.push(`Vue caught: ${error?.stack ?? error}`)
  const vm = app.mount(el)
  record()
  for (const [index, step] of steps.entries()) {
    const actions: typeof changes = {
      ...changes,
      force: () => vm.$forceUpdate(),
      own: () => own.value++,
      reject: () => type(`${index + 1}x`),
      accept: () => type(`${index + 1}`),
    }
    for (const action of step) actions[action]!()
    await vue.nextTick()
    if (rendersAll) {
      renderAll({ component: vm.$ })
      await vue.nextTick()
    }
    record()
  }
  result.renders = records.renders
  app.unmount()
  record()
  return result
}

function renderAll(vnode: any) {
  const instance = vnode?.component
  if (instance) {
    instance.update()
    renderAll(instance.subTree)
  } else if (Array.isArray(vnode?.children)) {
    for (const child of vnode.children) renderAll(child)
  }
}
