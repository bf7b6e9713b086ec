import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { root } from '../support/runtime.ts'
import { samplesIn } from '../support/samples.ts'
import { createApp } from './hot/dev-server.ts'
import { openTab } from './hot/tab.ts'

const cases = samplesIn('test/cases/script-setup').filter(({ error }) => !error)

/** Runs the cases in the page, with as much of Node's `assert` as they use. */
const CASES = {
  ...Object.fromEntries(
    cases.map(({ name, source }) => [name, source.replace('node:assert/strict', './assert')]),
  ),
  'mount.ts': readFileSync(join(root, 'test/support/mount.ts'), 'utf8'),
  'assert.ts': `const check = (holds, ...values) => { if (!holds) throw new Error(JSON.stringify(values)) }
export default {
  equal: (a, b) => check(a === b, a, b),
  notEqual: (a, b) => check(a !== b, a, b),
  deepEqual: (a, b) => check(JSON.stringify(a) === JSON.stringify(b), a, b),
}`,
  'main.ts': `import * as vue from 'vue'
import { mountWith, problems } from './mount'
window.mount = (...given) => mountWith(vue, ...given)
window.runCase = async (name) => {
  await (await import(/* @vite-ignore */ './' + name)).default()
  return problems
}`,
}

const APP = `import { Suspense, defineComponent, inject, provide, ref } from 'vue'
const Price = defineComponent(async ({ amount, unit = 'kg', ...rest }: { amount: number; unit?: string; note?: string }) => {
  await null
  const sign = inject('sign'), own = ref(0)
  return () => <b onClick={() => own.value++}>{amount}{sign} own {own.value}</b>
})
export default defineComponent(() => {
  provide('sign', '$')
  const amount = ref(1)
  return () => <p><button onClick={() => amount.value++} /><Suspense><Price amount={amount.value} note="!" /></Suspense></p>
})`

describe.each([false, true, 'template'] as const)('optimize: %s', (optimize) => {
  const setup = { vite: 8, optimize, scriptSetup: true } as const

  test('the cases pass under the dev server', async () => {
    const tab = await openTab()
    await tab.open(await createApp(setup, CASES))
    expect(cases).not.toEqual([])
    for (const { name } of cases) expect(await tab.page.evaluate(`runCase('${name}')`)).toEqual([])
    expect(tab.errors).toEqual([])
  })

  test('swapped JSX reads destructured props, and a new default remounts', async () => {
    const [app, tab] = [await createApp(setup, { 'App.tsx': APP }), await openTab()]
    const shows = (text: string) => expect.poll(() => tab.page.textContent('b')).toBe(text)
    await tab.open(app)
    const loads = tab.loads()
    await tab.page.click('b')
    await tab.edit(app, 'App.tsx', '{amount}{sign}', '{amount} {unit}{rest.note}{sign}')
    await shows('1 kg!$ own 1')
    await tab.page.click('button')
    await shows('2 kg!$ own 1')
    await tab.edit(app, 'App.tsx', "'kg'", "'lb'")
    await expect.poll(() => tab.page.textContent('b')).toMatch(/^\d lb!\$ own 0$/)
    expect([tab.errors, tab.loads()]).toEqual([[], loads])
  })
})
