import type { Page } from 'playwright-core'
import { beforeAll, describe, expect, test } from 'vitest'
import { copyExample, installNuxt } from './nuxt-app.ts'
import { afterTest, openPage, screenshot } from './support.ts'

beforeAll(installNuxt, 300_000)

const see = (page: Page, text: string) => page.getByText(text).first().waitFor()
const click = (page: Page, text: string) => page.getByText(text).first().click()

async function follow(page: Page, link: string, heading: string) {
  await page.getByRole('link', { name: link }).click()
  await page.getByRole('heading', { name: heading }).waitFor()
}

const styleOf = (page: Page, selector: string, property: string) =>
  expect.poll(
    () =>
      page
        .locator(selector)
        .evaluate((it, name) => getComputedStyle(it).getPropertyValue(name), property),
    { timeout: 20_000 },
  )

/** Under a .vue page and in a JSX page, before any script has run. */
async function checkScopedStyles(page: Page, url: string) {
  const context = await page.context().browser()!.newContext({ javaScriptEnabled: false })
  afterTest(() => context.close())
  const unhydrated = await context.newPage()
  await unhydrated.goto(`${url}/care`)
  await styleOf(unhydrated, 'aside', 'padding-left').toBe('16px')
  await styleOf(unhydrated, 'aside span', 'font-style').toBe('italic')
  await unhydrated.goto(`${url}/scoped`)
  await styleOf(unhydrated, 'section > span', 'order').toBe('1')
  await styleOf(unhydrated, 'h1', 'order').toBe('0')
}

/** Runs in the page. Only the optimiser gives the `<b>` of a row its text as a string. */
function hasOptimisedRow() {
  const isHinted = (vnode: any): boolean =>
    vnode.type === 'b'
      ? typeof vnode.children === 'string'
      : [vnode.component?.subTree, vnode.suspense?.activeBranch]
          .concat(Array.isArray(vnode.children) ? vnode.children : [])
          .some((child) => child && isHinted(child))
  return isHinted((document.querySelector('#__nuxt') as any)._vnode)
}

/** Loads each page from the server, then goes through them all without a load. */
async function visit(url: string) {
  const html = async (path: string) =>
    (await (await fetch(url + path)).text()).replace(/<!--.*?-->/g, '')
  expect(await html('/')).toMatch(/<h1>Plants for sale<\/h1>.*<li><b>Monstera<\/b> €30/)
  expect(await html('/basket')).toMatch(/<h1>Your basket<\/h1>.*Finding your time zone/)
  expect(await html('/care')).toMatch(/<h1>Plant care<\/h1>.*<p>Water: ●<\/p>/)
  const probe = await html('/probe')
  expect(probe).toContain('<p>untouched</p><button>Count 0</button><em>TYPED</em><u>amount 0,')
  expect(probe).toContain('<from-vue></from-vue><from-module></from-module><i>from the meta</i>')
  expect(probe).not.toContain('only here')

  const { page, errors } = await openPage('about:blank')
  for (const path of ['/', '/basket', '/care', '/scoped', '/probe']) {
    await page.goto(url + path, { timeout: 60_000 })
    const isHydrated = `document.querySelector('#__nuxt').__vue_app__?.$nuxt.isHydrating === false`
    await expect
      .poll(async () => errors[0] ?? (await page.evaluate(isHydrated)), { timeout: 40_000 })
      .toBeTruthy()
    expect(errors).toEqual([])
  }
  await page.evaluate('window.isSamePage = true')
  await see(page, 'only here')
  await click(page, 'Count 0')
  await see(page, 'amount 1')
  await follow(page, 'Home 1', 'Plants for sale')
  await page.getByLabel('Search').fill('fern')
  await expect.poll(() => page.locator('li').count()).toBe(1)
  await click(page, 'Add Fern')
  await click(page, 'Add Fern')
  await follow(page, 'Basket (2)', 'Your basket')
  await see(page, '2 × Fern')
  await see(page, 'Delivery to')
  await follow(page, 'Care', 'Plant care')
  await click(page, 'More water')
  await see(page, 'Water: ●●')
  await styleOf(page, 'aside span', 'font-style').toBe('italic')
  expect(errors).toEqual([])
  await checkScopedStyles(page, url)
  return { page, errors, html }
}

describe.each([
  { environments: false, optimize: 'true' },
  { environments: true, optimize: '"template"' },
])('viteEnvironmentApi: $environments, optimize: $optimize', ({ environments, optimize }) => {
  function copy(mode: string) {
    const app = copyExample(
      `${mode}-${environments}`,
      `experimental: { viteEnvironmentApi: ${environments} },
      vue: { compilerOptions: { isCustomElement: (tag) => tag === 'from-vue' } },`,
    )
    const options = `optimize: ${optimize}, isCustomElement: ['from-mod*']`
    app.edit('nuxt.config.ts', 'optimize: true', options)
    return app
  }

  test('a build is served, hydrates and navigates', { timeout: 300_000 }, async () => {
    const app = copy('production')
    const { url, log } = await app.serve('production')
    const { page, html } = await visit(url)
    expect(await html('/care')).toMatch(/<style>[^<]*aside\[data-v-/)
    await follow(page, 'Plants', 'Plants for sale')
    await see(page, 'Monstera')
    expect(await page.evaluate(hasOptimisedRow)).toBe(true)
    // On the server it is part of an outline, from which a string is made.
    expect(app.serverCode()).toContain('["b", null, [0]]')
    await screenshot(page, `nuxt-${environments}`)
    expect(log()).not.toMatch(/Vue warn|ERROR/)
    if (environments) return

    const mistakes = `
      // @ts-expect-error The config key is typed.
      $development: { vueJsx: { optimize: 'always' } },
      // @ts-expect-error It has no such option.
      $production: { vueJsx: { optimise: true } },`
    app.edit('nuxt.config.ts', 'telemetry: false,', `telemetry: false,${mistakes}`)
    await app.typecheck('.nuxt/tsconfig.app.json', '.nuxt/tsconfig.node.json')
  })

  test('in development, a JSX edit also keeps state', { timeout: 300_000 }, async () => {
    const app = copy('development')
    const { url, log } = await app.serve('development')
    const { page, errors, html } = await visit(url)

    app.edit('app/pages/care.vue', 'Water: ', 'Rain: ')
    await see(page, 'Rain: ●●')
    // A rule that is gone must not live on in the sheet that the server linked.
    expect(await html('/probe')).toMatch(/<link [^>]*care-tip\.css/)
    app.edit('app/components/care-tip.css', 'padding-left', 'padding-right')
    await styleOf(page, 'aside', 'padding-right').toBe('16px')
    await styleOf(page, 'aside', 'padding-left').toBe('0px')
    await see(page, 'Rain: ●●')

    await follow(page, 'Basket (2)', 'Your basket')
    await page.getByLabel('Gift wrap').check()
    app.edit('app/pages/basket.tsx', 'Gift wrap', 'Wrap it')
    expect(await page.getByLabel('Wrap it').isChecked()).toBe(true)

    await follow(page, 'Plants', 'Plants for sale')
    await page.getByLabel('Search').fill('snake')
    app.edit('app/pages/index.tsx', 'Search <', 'Find <')
    await see(page, 'Find')
    // With a component that the module has not used so far.
    app.edit('app/components/PlantRow.tsx', '</b>', '</b><NuxtLink to="/probe">Probe</NuxtLink>')
    await page.getByRole('link', { name: 'Probe' }).waitFor()
    expect(await page.getByLabel('Find').inputValue()).toBe('snake')
    await expect.poll(() => html('/'), { timeout: 20_000 }).toContain('Find <input')

    await follow(page, 'Probe', 'Probe')
    await click(page, 'Count 0')
    await click(page, 'own 0')
    app.edit('app/pages/probe.jsx', 'Home {', 'Back {')
    await see(page, 'Back 1')
    app.edit('app/components/SpelledOut.tsx', 'amount {', 'sum {')
    await see(page, 'sum 1, own 1')

    // Any other edit mounts the component anew, and leaves its parent alone.
    app.edit('app/components/SpelledOut.tsx', 'ref(0)', 'ref(7)')
    await see(page, 'sum 1, own 7')
    app.edit(
      'app/components/TypedLabel.tsx',
      'return () =>',
      'props = { text: "new" }\nreturn () =>',
    )
    await page.locator('em', { hasText: 'new' }).waitFor()
    app.edit('app/pages/probe.jsx', 'ref(0)', 'ref(5)')
    await see(page, 'Count 5')

    expect(await page.evaluate('window.isSamePage')).toBe(true)
    expect(errors).toEqual([])
    expect(log()).not.toMatch(/Vue warn|ERROR/)
  })
})
