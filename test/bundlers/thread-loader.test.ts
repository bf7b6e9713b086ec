import { rspack } from '@rspack/core'
import { describe, expect, test } from 'vitest'
import webpack from 'webpack'
import forRspack from '../../src/entries/rspack.ts'
import forWebpack from '../../src/entries/webpack.ts'
import { bundle, webpackLike } from './run-bundlers.ts'

const FILES = {
  'main.jsx': `import { id } from './id.js'
export { default as style } from './styles/a.css'
export const view = <p id={id} />`,
  'id.js': `export const id = 'a'`,
  'styles/a.css': 'p {}',
}
// Otherwise, half a second without work ends its threads for good, and it runs the loaders in place.
const use = [{ loader: 'thread-loader', options: { poolRespawn: true } }]

function builder(create: unknown, plugin: unknown) {
  return (rule: object, mode = 'production') => {
    const rules = [
      { test: /\.vue$/, loader: 'vue-loader' },
      { test: /\.css$/, type: 'asset/source' },
      rule,
    ]
    return bundle(webpackLike(create, plugin, { mode, module: { rules } }), FILES)
  }
}

describe.each([
  ['webpack', builder(webpack, forWebpack)],
  ['rspack', builder(rspack, forRspack)],
])('%s takes thread-loader', (_, build) => {
  test.each<[string, object, string?]>([
    ['for styles, by a list', { test: [/\.css$/, /\.scss$/], use }],
    ['for styles, by a function', { test: (file: string) => file.endsWith('.css'), use }],
    ['for styles, by their folder', { include: /styles[\\/]a/, use }],
    ['after a rule that takes the JSX', { oneOf: [{ test: /\.jsx$/ }, { test: /\.\w+$/, use }] }],
    ['for plain scripts, in development', { test: /\.js$/, use }, 'development'],
  ])('%s', async (_, rule, mode) => {
    const { errors, load } = await build(rule, mode)
    expect(errors).toEqual([])
    expect(load()).toMatchObject({ view: { props: { id: 'a' } }, style: 'p {}' })
  })

  test('but not for JSX, and says what to do', async () => {
    const { errors } = await build({ test: /\.jsx?$/, use })
    expect(errors).toEqual([expect.stringMatching(/\[UNSUPPORTED_SETUP\].*parallel: false/)])
  })
})
