import type { Page } from 'playwright-core'
import { expect, test } from 'vitest'
import { serveWithBundler } from './hot/bundler-server.ts'
import { createApp } from './hot/dev-server.ts'
import { openTab } from './hot/tab.ts'
import { openPage } from './support.ts'

type Edit = (file: string, from: string, to: string) => Promise<void>

const filesWith = (sheet: string) => ({
  'App.tsx': `import { defineComponent } from 'vue'
import Card from './Card'
import { columns } from './columns'
export default defineComponent(() => () => (
  <main><b id="outside" /><Card><i id="given" /></Card>{columns[0].render()}</main>
))`,
  'Card.tsx': `import { defineComponent, ref } from 'vue'
import './${sheet}?scoped'
export default defineComponent((_, { slots }) => {
  const count = ref(0)
  return () => <p><b id="own" onClick={() => count.value++}>Count {count.value}</b>{slots.default?.()}</p>
})`,
  'columns.tsx': `import { h } from 'vue'
import './columns.css?scoped'
export const columns = [{ render: () => h('b', { id: 'cell' }) }]`,
  [sheet]: `@import './base.css';\nb { order: 1 }\n:slotted(i) { order: 2 }`,
  'base.css': 'u { order: 3 }',
  'columns.css': 'b { order: 4 }',
})

/** Waits until the elements with these ids have these values of `order`. */
function hasOrders(page: Page, expected: Record<string, number>) {
  const read = () =>
    Object.fromEntries(
      [...document.querySelectorAll('main [id]')].map((element) => [
        element.id,
        Number(getComputedStyle(element).order),
      ]),
    )
  // The page may be loading.
  const orders = () => page.evaluate(read).catch(() => ({}))
  return expect.poll(orders, { timeout: 20_000 }).toMatchObject(expected)
}

async function editAll(page: Page, edit: Edit, sheet: string, swapsJSX: boolean) {
  await hasOrders(page, { own: 1, given: 2, cell: 4, outside: 0 })
  await page.click('#own')
  await edit(sheet, 'order: 1', 'order: 5')
  await hasOrders(page, { own: 5, outside: 0 })
  await edit(sheet, ':slotted(i)', 'i')
  await hasOrders(page, { given: 0 })
  await edit(sheet, 'i {', ':slotted(i) {')
  await hasOrders(page, { given: 2 })
  expect(await page.textContent('#own')).toBe('Count 1')

  await edit(
    'Card.tsx',
    '</b>{slots.default?.()}',
    '</b><u id="added" /><s>{slots.default?.()}</s>',
  )
  await hasOrders(page, { own: 5, added: 3, given: 2 })
  await edit('base.css', 'order: 3', 'order: 6')
  await hasOrders(page, { added: 6 })
  if (swapsJSX) expect(await page.textContent('#own')).toBe('Count 1')

  const scopes = () =>
    page.evaluate(`document.querySelector('#app').innerHTML.match(/data-v-/g)?.length ?? 0`)
  const before = await scopes()
  await edit('Card.tsx', `import './${sheet}`, `// import './${sheet}`)
  await edit('columns.tsx', `import './`, `// import './`)
  await hasOrders(page, { own: 0, given: 0, cell: 0 })
  await expect.poll(scopes).toBe(0)
  await edit('Card.tsx', '// import', 'import')
  await edit('columns.tsx', '// import', 'import')
  await hasOrders(page, { own: 5, added: 6, given: 2, cell: 4, outside: 0 })
  expect(await scopes()).toBe(before)
}

test.each([
  { vite: 8, optimize: true },
  { vite: 6, optimize: false },
] as const)('edits under Vite $vite', async (setup) => {
  const app = await createApp(setup, filesWith('card.scss'))
  const tab = await openTab()
  await tab.open(app)
  await editAll(tab.page, (...edit) => tab.edit(app, ...edit), 'card.scss', true)
  expect([tab.errors, tab.loads()]).toEqual([[], 1])
})

// With Sass the servers use css-loader, and without it the bundler's own support for CSS.
test.each([
  ['webpack', 'card.scss'],
  ['webpack', 'card.css'],
  ['rspack', 'card.scss'],
  ['rspack', 'card.css'],
  ['rsbuild', 'card.css'],
])('edits under %s, with %s', async (name, sheet) => {
  const link = sheet.endsWith('.css') ? '<link rel="stylesheet" href="/main.css">' : ''
  const server = await serveWithBundler(name, {
    ...filesWith(sheet),
    'index.html': `<link rel="icon" href="data:,">${link}<div id="app"></div><script src="/main.js"></script>`,
  })
  const { page, errors } = await openPage(server.url)
  await editAll(page, (...edit) => server.edit(page, ...edit), sheet, false)
  expect(errors).toEqual([])
})
