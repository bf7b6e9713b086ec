import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { root } from '../support/runtime.ts'
import { afterTest, openPage } from './support.ts'

test("the manual's page works with no bundler", async () => {
  const html = /```html\n([^]*?)```/.exec(
    readFileSync(join(root, 'docs/interpreter.md'), 'utf8'),
  )![1]
  const server = createServer(({ url = '' }, response) => {
    const isScript = url.endsWith('.js')
    response.setHeader('Content-Type', isScript ? 'text/javascript' : 'text/html')
    response.end(
      isScript
        ? readFileSync(join(root, url.replace('node_modules/babel-plugin-vue3-jsx', '')))
        : html,
    )
  })
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve))
  afterTest(() => server.close())
  const { page, errors } = await openPage(`http://127.0.0.1:${(server.address() as any).port}/`)
  await page.locator('input').fill('<b>you</b>')
  await page.getByText('Hello, <b>you</b>').waitFor()
  expect(errors).toEqual([])
})
