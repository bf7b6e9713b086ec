import fc from 'fast-check'
import { nodeRequire } from '../support/runtime.ts'
import type { Compiler } from './compilers.ts'
import { instantiate, state } from './observe.ts'
import { assertSame, runnable } from './property.ts'
import { templatesFor } from './server-templates.ts'

/** Each spells some attributes in its own way. */
export const SERVER_VUES = ['vue', 'vue-oldest', 'vue-next']

export function instantiateOnServer(code: string, name: string, vue = nodeRequire(name)) {
  const renderer = nodeRequire(`${name}/server-renderer`)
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

/** The oldest Vue may write a slot id twice, or after two spaces, and tells no component of that. */
function tidied(page: object, name: string) {
  const text = JSON.stringify(page)
  const once = (ids: string) => ` ${[...new Set(ids.trim().split(/ +/))].join(' ')}`
  return JSON.parse(name === 'vue-oldest' ? text.replace(/( +data-v-[\w-]+-s\b)+/g, once) : text)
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
        const wanted = tidied(await serverHTML(expected, given, name), name)
        assertSame(tidied(await serverHTML(actual, given, name), name), wanted, name)
      }
    }
  })
}
