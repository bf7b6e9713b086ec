import type { Page } from 'playwright-core'
import { expect, test } from 'vitest'
import {
  button,
  compiled,
  eventually,
  linkTo,
  option,
  previewOf,
  servePlayground,
  write,
} from './playground-page.ts'
import { openPage, screenshot } from './support.ts'

const url = servePlayground()
const messages = (page: Page, kind = 'li') => page.locator(`.problems ${kind}`).allTextContents()
const expectErrors = (page: Page, ...starts: string[]) =>
  eventually(async () => (await messages(page, '.error')).sort()).toEqual(
    starts.sort().map((start) => expect.stringContaining(start)),
  )
const click = (page: Page, text: string) => previewOf(page).getByText(text, { exact: true }).click()

const FAULTY = `import { defineComponent, onMounted, ref, watch } from 'vue'
interface Unused {
  a: number
}
const count = ref<any>(0)
watch(count, () => { throw new Error('watcher') })
setTimeout(() => { throw 'timer' })
Promise.reject({ code: 7 })
new Promise((_, reject) => setTimeout(reject, 0, 'late'))
;(async () => { await 0; throw null })()
const Setup = defineComponent(() => { JSON.parse('{') })
const Render = () => (
  <p class="a">
    {count.value.a.b}
  </p>
)
const Typed = defineComponent({ props: { n: Number }, render: () => null })
export default defineComponent(() => {
  onMounted(async () => { missing() })
  return () => <div><Typed n="1" /><Setup /><Render />
    <button onClick={() => { count.value++; throw 42 }}>Go</button>
  </div>
})`

test('each run-time error has its line and its mark, beside warnings, until it is mended', async () => {
  const { page } = await openPage(url() + linkTo(FAULTY))
  const atStart = [
    'Line 7: Uncaught "timer"',
    'Line 8: Uncaught {"code":7}',
    'Line 9: Uncaught "late"',
    'Line 10: Uncaught null',
    'Line 11: SyntaxError',
    "Line 14: TypeError: Cannot read properties of undefined (reading 'b')",
    'Line 19: ReferenceError: missing',
  ]
  for (const optimize of ['false', 'true', 'template']) {
    if (optimize !== 'false') await option(page, 'optimize').selectOption(optimize)
    await expectErrors(page, ...atStart)
    await click(page, 'Go')
    await expectErrors(page, ...atStart, 'Line 6: Error: watcher', 'Line 21: Uncaught 42')
  }
  expect(await messages(page, '.warning')).toContainEqual(expect.stringContaining('Invalid prop'))
  expect(await page.locator('.cm-lintRange-error').allTextContents()).toEqual(
    expect.arrayContaining(['b', 'missing', 'throw']),
  )
  await screenshot(page, 'playground-errors')
  await button(page, 'Run again').click()
  await expectErrors(page, ...atStart)

  await write(page, 'export default () => <p')
  await page.getByText('preview is of an older program').waitFor()
  expect(await messages(page)).toEqual([expect.stringMatching(/^Line 1: \[/)])
  await write(page, 'export default () => <p>mended</p>')
  await previewOf(page).getByText('mended').waitFor()
  expect(await page.locator('.problems li, .cm-lintRange-error, main .notice').count()).toBe(0)
})

test('a program that cannot be shown gets a message that names the cause', async () => {
  const { page } = await openPage(url())
  const cases = [
    ['//\nexport default <p />', 'Line 2: The default export is a JSX element'],
    ['export const App = () => <p />', 'There is no default export'],
    ['const a = 1\nexport { a as default }', 'Line 2: The default export is a number'],
    ['export default {}', 'Line 1: The default export is an object with no'],
    ['export default () => () => <p />', 'Line 1: The default export returns a function'],
    ['//\nnull.a\nexport default () => <p />', 'Line 2: TypeError'],
    ['export default () =>\n  localStorage.a', 'Line 2: Error: The preview has no localStorage'],
    ['await 0\nthrow "top"', 'Line 2: Uncaught "top"'],
    ['//\nimport { nope } from "vue"\nnope()', 'Line 2: SyntaxError: The requested module'],
    [
      '\nimport("dayjs").catch(() => {})\nexport default () => <p />',
      'Line 2: Error: Cannot import "dayjs"',
    ],
    ['//\nexport * from "./other"', 'Line 2: Cannot import "./other"'],
    [
      '//\nimport _ from "lodash"\nexport default () => <p>{_}</p>',
      'Line 2: Cannot import "lodash"',
    ],
  ] as const
  for (const [text, message] of cases) {
    await write(page, text)
    await expectErrors(page, message)
  }
  expect(await compiled(page).textContent()).toContain('"lodash"')

  await write(
    page,
    `import type { A } from 'a'\nimport { B } from 'b'
const { h }: A & B = await import('vue')\nexport default () => h('p', 'typed')`,
  )
  await previewOf(page).getByText('typed').waitFor()
  expect(await messages(page)).toEqual([expect.stringContaining('Line 2: Cannot import "b"')])
})

test('links and forms leave the preview in place, and their handlers run', async () => {
  const text = `import { ref } from 'vue'
const log = ref('')
const note = (event) => { log.value += event.type + (event.defaultPrevented ? '!' : '.') }
export default () => <div>
  <output>{log.value}</output> <a href="#" onClick={note}>top</a> <a href="#end">down</a>
  <a href="/elsewhere" onClick_stop={note}><b>away</b></a>
  <form onSubmit={note}><button>send</button></form>
  <form onSubmit_prevent={note}><button>keep</button></form>
  <form><button type="button" onClick={(event) => event.target.form.submit()}>script</button></form>
  <button onClick={() => { location.href = '/elsewhere' }}>leave</button>
  <button onClick={() => alert('<i>hi')}>greet</button>
  <p id="end" style="margin-top: 900px">end</p>
</div>`
  const { page, errors } = await openPage(url() + linkTo(text))
  await click(page, 'down')
  await previewOf(page).locator('#end:target').waitFor()
  for (const label of ['top', 'script']) await click(page, label)
  await page.getByText('The form was submitted').waitFor()
  await click(page, 'greet')
  await page.getByText('alert: <i>hi').waitFor()
  await click(page, 'away')
  await page.getByText('does not follow the link to "/elsewhere"').waitFor()
  for (const label of ['send', 'keep']) await click(page, label)
  await previewOf(page).getByText('click.click.submit.submit!').waitFor()
  expect([...errors, ...(await messages(page))]).toEqual([])

  await click(page, 'leave')
  await expectErrors(page, 'The program left its page')
  await button(page, 'Run again').click()
  await previewOf(page).getByText('send').waitFor()
  expect(await previewOf(page).locator('output').textContent()).toBe('')
})

test('an endless loop in a draft is stopped after a reload too', async () => {
  const { page } = await openPage(url())
  await page.evaluate(
    (link) => localStorage.setItem('babel-plugin-vue3-jsx:draft', link),
    linkTo('\nwhile (true) {}\nexport default () => <p />').slice(1),
  )
  await page.reload()
  await expectErrors(page, 'Line 2: This loop seems endless')
  expect(await compiled(page).textContent()).not.toContain('__playground')
})

test('each kind of endless loop is stopped, and a loop that pauses or ends is not', async () => {
  const { page } = await openPage('about:blank')
  // The preview's clock runs ten times as fast, so that its limit comes sooner.
  await page.addInitScript(() => {
    const now = performance.now.bind(performance)
    if (window !== top) performance.now = () => now() * 10
  })
  await page.goto(url())
  const cases = [
    ['export default () => {\n  for (;;)\n    for (const a of [1, 2]);\n}', 'Line 2: This loop'],
    ['for (const a of [1]) {\n\n  do {} while (a)\n}', 'Line 3: This loop'],
    ['while (true) await 0', 'Line 1: This loop'],
    [
      'const again = async () => { await 0; again() }\nexport default { setup: () => (again(), () => null) }',
      'Line 1: These calls',
    ],
  ] as const
  for (const [text, message] of cases) {
    await write(page, text)
    await expectErrors(page, message)
  }
  await write(
    page,
    'export default () => <b onClick={() => {\n\n\n  try { while (1); } catch {}\n}}>spin</b>',
  )
  await click(page, 'spin')
  await expectErrors(page, 'Line 4: This loop')

  const waiting = (pause: string) => `const end = performance.now() + 4000
while (performance.now() < end) ${pause}\nexport default () => <p>done ${pause.length}</p>`
  await write(page, waiting('{}'))
  await expectErrors(page, 'Line 2: This loop')
  await button(page, 'Allow 30 s').click()
  await previewOf(page).getByText('done 2').waitFor()
  await write(page, waiting('await new Promise((wake) => setTimeout(wake))'))
  await previewOf(page).getByText('done 45').waitFor()
  expect(await messages(page)).toEqual([])
})
