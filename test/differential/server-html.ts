import fc from 'fast-check'
import { compileTemplate } from 'vue/compiler-sfc'
import { evaluate, nodeRequire } from '../support/runtime.ts'
import type { Compiler } from './compilers.ts'
import { instantiate, state } from './observe.ts'
import { assertSame, runnable } from './property.ts'

/** Each spells some attributes in its own way. */
export const SERVER_VUES = ['vue', 'vue-oldest', 'vue-next']

const compiled = (ssr: boolean) =>
  [false, true].map((slotted) => {
    const { code } = compileTemplate({
      source: '<div><slot /></div>',
      filename: 'Outer.vue',
      id: 'data-v-outer',
      scoped: true,
      slotted,
      ssr,
      ssrCssVars: [],
    })
    return runnable(code)
  })
const TEMPLATES = { server: compiled(true), client: compiled(false) }

export function templatesFor(side: keyof typeof TEMPLATES, vue: unknown, modules = {}) {
  const [scoped, slotted] = TEMPLATES[side].map((code) => ({ ...evaluate(code, vue, {}, modules) }))
  return { scoped, slotted }
}

export function instantiateOnServer(code: string, name: string) {
  const [vue, renderer] = [nodeRequire(name), nodeRequire(`${name}/server-renderer`)]
  const modules = { 'vue/server-renderer': renderer }
  const templates = templatesFor('server', vue, modules)
  return { vue, renderer, ...instantiate(code, vue, 'createSSRApp', { ...modules, templates }) }
}

/** The HTML of a program in a given state, with what it teleports. */
export async function serverHTML(code: string, given: object, name = 'vue') {
  const { renderer, app, program } = instantiateOnServer(code, name)
  Object.assign(program.s, structuredClone(given))
  app.config.warnHandler = () => {}
  const context: any = {}
  const html: string = await renderer.renderToString(app, context)
  return { html, teleports: context.teleports }
}

/** That `server` gives the bytes that `client` gives through vnodes. */
export function writesLike(
  client: Compiler,
  server: Compiler,
  programs: fc.Arbitrary<string>,
  vues = SERVER_VUES,
) {
  return fc.asyncProperty(programs, fc.noBias(state), async (source, changed) => {
    const [expected, actual] = [runnable(client(source)), runnable(server(source))]
    for (const name of vues) {
      for (const given of [{}, changed]) {
        const wanted = await serverHTML(expected, given, name)
        assertSame(await serverHTML(actual, given, name), wanted, name)
      }
    }
  })
}
