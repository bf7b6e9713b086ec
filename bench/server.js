import { createRequire } from 'node:module'
import { transformSync } from '@babel/core'
import { median, printTable } from './measure.js'
import { asJSX, asTemplate, ours } from './runtime/sources.js'
import { medianRatio } from './runtime/timing.js'
import { VIEWS } from './runtime/views.js'

const babel = (source, plugin) =>
  transformSync(source, { configFile: false, plugins: [plugin] }).code

const CONTENDERS = {
  template: (view) => asTemplate(view, true),
  'ours, optimize, ssr': (view) => ours(view, { optimize: true, ssr: true }),
  ours: (view) => ours(view),
  incumbent: (view) => babel(asJSX(view), '@vue/babel-plugin-jsx'),
}
const MILLISECONDS_A_TURN = 40

/** A copy of production Vue for each contender, so that none trains the JIT for another. */
function loadVue() {
  const require = createRequire(import.meta.url)
  for (const path of Object.keys(require.cache)) {
    if (/node_modules.@?vue\b(?!.(babel|compiler))/.test(path)) delete require.cache[path]
  }
  const { NODE_ENV } = process.env
  process.env.NODE_ENV = 'production'
  const modules = { vue: require('vue'), 'vue/server-renderer': require('vue/server-renderer') }
  if (NODE_ENV) process.env.NODE_ENV = NODE_ENV
  else delete process.env.NODE_ENV
  return modules
}

function rendererOf(source) {
  const modules = loadVue()
  const exports = {}
  const code = babel(source, '@babel/plugin-transform-modules-commonjs')
  new Function('require', 'exports', code)((name) => modules[name], exports)
  const { renderToString } = modules['vue/server-renderer']
  // Counting the bytes joins the string's pieces, as sending it would.
  return async () => {
    const html = await renderToString(modules.vue.createSSRApp(exports.default))
    return { html, bytes: Buffer.byteLength(html) }
  }
}

async function microsecondsEach(render) {
  const start = performance.now()
  let count = 0
  for (; performance.now() - start < MILLISECONDS_A_TURN; count++) await render()
  return ((performance.now() - start) * 1000) / count
}

export async function serverRendering() {
  const rounds = Number(process.env.ROUNDS ?? 31)
  const rows = []
  for (const [name, view] of Object.entries(VIEWS)) {
    const renderers = Object.values(CONTENDERS).map((make) => rendererOf(make(view)))
    const pages = await Promise.all(renderers.map((render) => render()))
    // Templates and JSX mark their fragments differently.
    if (new Set(pages.map(({ html }) => html.replace(/<!--.*?-->|(?<=>)\s+/g, ''))).size > 1) {
      throw new Error(`The contenders give different HTML for the ${name}`)
    }
    const times = renderers.map(() => [])
    // The first rounds warm up.
    for (let round = -3; round < rounds; round++) {
      for (let turn = 0; turn < renderers.length; turn++) {
        const index = (turn + Math.abs(round)) % renderers.length
        const time = await microsecondsEach(renderers[index])
        if (round >= 0) times[index].push(time)
      }
    }
    const [template, ...others] = times
    const ratios = others.map((own) => medianRatio(own, template))
    rows.push([name, median(template), ...ratios, medianRatio(...times.slice(-2))])
  }
  const header = ['', 'template, µs', ...Object.keys(CONTENDERS).slice(1), 'ours over incumbent']
  printTable("Server rendering: time over the template's", header, rows)
}
