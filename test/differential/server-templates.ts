import { compileTemplate } from 'vue/compiler-sfc'
import { evaluate } from '../support/runtime.ts'
import { runnable } from './property.ts'

const SOURCES = {
  Outlet: '<div><slot :n="1">none</slot><slot name="other" :n="2"><i>none</i></slot></div>',
  Forward: '<component :is="into"><slot :n="3">lost</slot></component>',
  Author: '<div><component :is="into"><component :is="what" /></component></div>',
  Fade: '<Transition><slot :n="4" /></Transition>',
}
const STYLES = ['plain', 'scoped', 'slotted']

const compiled = (ssr: boolean) =>
  Object.entries(SOURCES).flatMap(([name, source]) =>
    STYLES.map((style) => {
      const id = `data-v-${style}-${name.toLowerCase()}`
      const [scoped, slotted] = [style !== 'plain', style === 'slotted']
      const options = { source, filename: 'a.vue', id, scoped, slotted, ssr, ssrCssVars: [] }
      return {
        name,
        style,
        id: scoped ? id : undefined,
        code: runnable(compileTemplate(options).code),
      }
    }),
  )
const TEMPLATES = { server: compiled(true), client: compiled(false) }

/** Components such as `slotted.Outlet`: each template with each kind of `<style>`. */
export function templatesFor(side: keyof typeof TEMPLATES, vue: unknown, modules = {}) {
  const templates: Record<string, Record<string, object>> = { plain: {}, scoped: {}, slotted: {} }
  for (const { name, style, id, code } of TEMPLATES[side]) {
    let component: object
    const load = () => ({
      props: ['into', 'what'],
      __scopeId: id,
      ...evaluate(code, vue, {}, modules),
    })
    Object.defineProperty(templates[style], name, { get: () => (component ??= load()) })
  }
  return templates
}
