import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { eachHost } from '../support/hosts.ts'
import { createProject } from '../support/project.ts'

// Node.js runs early.mjs first, which renders what page.mjs has only declared so far.
const PAGE = `import './early.mjs'
export function Row({ id }) { return <ul class="rows"><li id={id}><b v-once>{id}</b></li></ul> }
export function createPage() {
  return { setup: () => () => <main class="page"><p title={'a'.trim()}>{'b'.trim()}</p><Row id="c" /></main> }
}`
const EARLY = `import { createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { createPage } from './page.mjs'
const render = () => renderToString(createSSRApp(createPage()))
console.log(await render())
setTimeout(async () => console.log(await render()))`
const HTML =
  '<main class="page"><p title="a">b</p><ul class="rows"><li id="c"><b>c</b></li></ul></main>'

describe.each(eachHost)('%s host', (_, host) => {
  test.each([{ optimize: true }, { optimize: 'template' }, { optimize: true, ssr: true }])(
    'a function may be called before its file has run: %o',
    (options) => {
      const { code } = host(PAGE, options)
      expect(code).toContain('_hoisted')
      const { folder } = createProject({ 'page.mjs': code, 'early.mjs': EARLY })
      const printed = execFileSync(process.execPath, [join(folder, 'page.mjs')], {
        encoding: 'utf8',
      })
      expect(printed.replace(/<!--.*?-->/g, '')).toBe(`${HTML}\n${HTML}\n`)
    },
  )
})
