import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import vue from '@vitejs/plugin-vue'
import { describe, expect, test } from 'vitest'
import { createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'
import vueJsx, { type Options } from '../../src/entries/vite.ts'
import { bundleWith, serveWith, VITES } from './run-vite.ts'

const APP = {
  'App.tsx': `import { defineComponent } from 'vue'
import Row from './Row.jsx'
import Script from './Script.vue'
import { Plain } from './Plain.tsx'
import { Unrendered } from './Unrendered.tsx'
export default defineComponent(() => () => <div><b v-for={(n, i) in [1] as number[]}>{n}{i}</b><Row /><Script /><Plain /><Unrendered v-if={false} /></div>)`,
  'Row.jsx': 'export default () => <i>row</i>',
  'Plain.tsx':
    "import { defineComponent, h } from 'vue'\nexport const Plain = defineComponent({ render: () => h('s') })",
  'Unrendered.tsx': 'export const Unrendered = () => <i />',
  'Script.vue': '<script lang="jsx">export default { render: () => <u>sfc</u> }</script>',
}

describe.each(VITES)('Vite %s', (_, vite) => {
  const serve = (files: Record<string, string>, options?: Options) =>
    serveWith(vite, files, { plugins: [vue(), vueJsx(options)] })
  const bundle = (files: Record<string, string>, options?: Options, build = {}) =>
    bundleWith(vite, files, { plugins: [vue(), vueJsx(options)], build })

  test.each(['ssrLoadModule', 'an SSR build'])('%s records the rendered modules', async (way) => {
    const { default: App } = await (way === 'ssrLoadModule'
      ? (await serve(APP)).ssrLoadModule('/App.tsx')
      : import((await bundle(APP, { optimize: true }, { ssr: true })).path))
    const context: any = {}
    const html = await renderToString(createSSRApp(App), context)
    expect(html.replace(/<!--.*?-->/g, '')).toBe('<div><b>10</b><i>row</i><u>sfc</u><s></s></div>')
    expect([...context.modules].sort()).toEqual(['App.tsx', 'Plain.tsx', 'Row.jsx', 'Script.vue'])
    expect(App.setup({}, {})().type).toBe('div')
  })

  test('a build drops unused components, and has no hot-reload code', async () => {
    const { code } = await bundle(
      {
        'main.ts': "export { Used } from './all.tsx'\nexport const flag = __VUE_OPTIONS_API__",
        'all.tsx': `import { defineComponent as define } from 'vue'
        export const Used = define(() => () => <p>used</p>)
        export const Other = define(() => () => <p>dropped</p>)
        export const Own = globalThis.a ? 0 : 1, Wrapped = defineOwn({ name: 'dropped' })
        export const node = <p title="dropped"><b>dropped</b></p>`,
      },
      { defineComponentName: ['defineOwn'] },
    )
    expect(code).toContain('"used"')
    expect(code).toMatch(/flag = true/)
    expect(code).not.toMatch(/dropped|hot/i)
  })

  test("the user's tsconfig, decorators and .mts files work", async () => {
    const server = await serve(
      {
        'tsconfig.json':
          '{ "compilerOptions": { "experimentalDecorators": true, "useDefineForClassFields": false } }',
        'n.mts': 'export const n = <number>1',
        'a.tsx': `import { n } from './n.mts'
        const mark = (target: any, key: string) => void (target[key] = n)
        export class A { @mark id!: number; render() { return <p id={this.id} /> } }`,
      },
      { include: /\.m?tsx?$/ },
    )
    const { A } = await server.ssrLoadModule('/a.tsx')
    expect(new A().render().props).toEqual({ id: 1 })
  })

  test("verbatimModuleSyntax keeps a type's import, unless Babel strips the types", async () => {
    const files = {
      'tsconfig.json': '{ "compilerOptions": { "verbatimModuleSyntax": true } }',
      'types.ts': 'export interface Props {}',
      'a.tsx': "import { Props } from './types'\nexport default (_: Props) => <p />",
    }
    const codeWith = async (options: Options) =>
      (await (await serve(files, options)).transformRequest('/a.tsx')).code
    expect(await codeWith({})).toContain('/types.ts')
    expect(await codeWith({ tsTransform: 'babel' })).not.toContain('/types.ts')
  })

  test('the dependency scan finds vue, and does not look for React', async () => {
    const server = await serve({
      'index.html': '<script type="module" src="/a.tsx"></script>',
      'a.tsx': "import { camelize } from '@vue/shared'\nexport default <p>{camelize('a')}</p>",
    })
    const { depsOptimizer } = server.environments.client
    await depsOptimizer.init()
    await depsOptimizer.scanProcessing
    const { optimized, discovered } = depsOptimizer.metadata
    expect(Object.keys({ ...optimized, ...discovered }).sort()).toEqual(['@vue/shared', 'vue'])
  })

  test("Babel's plugins see the JSX, and the map leads through every step", async () => {
    const rename = () => ({
      visitor: {
        JSXIdentifier: ({ node }: any) => void (node.name = node.name.replace('old', 'lang')),
      },
    })
    const options = { babelPlugins: [rename], tsPluginOptions: { optimizeConstEnums: true } }
    const { code, map } = await bundle(
      {
        'a.tsx':
          'const enum E { A = 7 }\nexport default (x: any) =>\n    <p old={E.A}   id={x.marker} />',
      },
      options,
      { sourcemap: true },
    )
    expect(code).toContain('lang: 7')
    const lines = code.slice(0, code.indexOf('marker')).split('\n')
    expect(
      originalPositionFor(new TraceMap(map), { line: lines.length, column: lines.at(-1).length }),
    ).toMatchObject({ line: 3, column: 25 })
  })

  test('a file without JSX loses its types, and its syntax errors are ours', async () => {
    const source = 'export const ids = new Set<number>([1])'
    const server = await serve({ 'a.tsx': source, 'b.tsx': '\nexport default <p>' })
    expect((await server.ssrLoadModule('/a.tsx')).ids).toEqual(new Set([1]))
    expect((await server.transformRequest('/a.tsx')).map.sourcesContent).toEqual([source])
    await expect(server.transformRequest('/b.tsx')).rejects.toMatchObject({
      pluginCode: 'SYNTAX',
      loc: { line: 2 },
    })
  })

  test('an error has its file, line and frame', async () => {
    const server = await serve({ 'a.jsx': '\nexport default <p v-html />' })
    await expect(server.transformRequest('/a.jsx')).rejects.toMatchObject({
      loc: { file: expect.stringMatching(/a\.jsx$/), line: 2 },
      frame: expect.stringContaining('> 2 | export default <p v-html />'),
    })
  })
})

test('excluded files are left alone, and options are checked', async () => {
  const transform = (vueJsx({ exclude: /react/ }).transform as any).handler
  expect(await transform('<p />', '/react/a.jsx')).toBeUndefined()
  expect((await transform('<p />', '/vue/a.jsx')).code).toContain('createVNode')
  expect(() => vueJsx({ tsTransform: 'swc' as any })).toThrow('INVALID_OPTION')
})
