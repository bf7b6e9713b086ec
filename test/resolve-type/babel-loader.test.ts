import { readFileSync, utimesSync } from 'node:fs'
import { join, relative } from 'node:path'
import { promisify } from 'node:util'
import { transformFileAsync } from '@babel/core'
import { expect, onTestFinished, test, vi } from 'vitest'
import webpack from 'webpack'
import plugin from '../../src/index.ts'
import { createProject } from '../support/project.ts'

const component = (types: string) => `import { defineComponent } from 'vue'
import type { Props } from './${types}'
export default defineComponent((props: Props) => () => <p />)`

const FILES = {
  'main.js': `export { default as A } from './A.tsx'\nexport { default as B } from './B.tsx'`,
  'A.tsx': component('props'),
  'B.tsx': component('props'),
  'props.ts': `import type { Base } from './base'\nexport interface Props extends Base { own: Date }`,
  'base.ts': `import type { Sized } from './all'\nexport interface Base extends Sized {}`,
  'all.ts': `export * from './sized'`,
  'sized.ts': 'export interface Sized { size: number }',
}

const babelOptions = (options: object = { resolveType: true }) => ({
  configFile: false as const,
  plugins: [[plugin, options]],
  presets: ['@babel/preset-typescript'],
})

function createBuild(options: object) {
  const { folder, edit } = createProject(FILES)
  // webpack distrusts a file that is as new as the build.
  for (const name of Object.keys(FILES)) utimesSync(join(folder, name), 1, 1)
  const config: webpack.Configuration = {
    context: folder,
    entry: './main.js',
    mode: 'development',
    devtool: false,
    externals: { vue: 'Vue' },
    output: { path: join(folder, 'dist') },
    module: {
      rules: [
        { test: /\.tsx$/, loader: 'babel-loader', options: { ...babelOptions(), ...options } },
      ],
    },
  }
  const output = () => readFileSync(join(folder, 'dist/main.js'), 'utf8')
  const typesOf = (prop: string) =>
    [...output().matchAll(new RegExp(`${prop}: {\\s*type: (\\w+)`, 'g'))].map(([, type]) => type)
  return { config, edit, typesOf }
}

test("babel-loader's cache follows an imported type, however far away", async () => {
  const cacheDirectory = createProject({}).folder
  const { config, edit, typesOf } = createBuild({ cacheDirectory })
  const build = () => promisify(webpack)(config as never)
  await build()
  expect(typesOf('size')).toEqual(['Number', 'Number'])
  edit('sized.ts', 'number', 'string')
  await build()
  expect(typesOf('size')).toEqual(['String', 'String'])
  edit('base.ts', '{}', '{ open: boolean }')
  await build()
  expect(typesOf('open')).toEqual(['Boolean', 'Boolean'])
})

test('so does its watch mode', async () => {
  const { config, edit, typesOf } = createBuild({})
  const watching = webpack(config).watch({}, () => {})!
  onTestFinished(() => promisify(watching.close.bind(watching))() as Promise<void>)
  const shows = (type: string) =>
    vi.waitFor(() => expect(typesOf('size')).toEqual([type, type]), 20_000)
  await shows('Number')
  edit('sized.ts', 'number', 'string')
  await shows('String')
})

test('files that are compiled at once each name their own dependencies, and warn once', async () => {
  const { folder } = createProject({
    'A.tsx': component('a'),
    'B.tsx': component('b'),
    'plain.tsx': 'export default <p />',
    'a.ts': 'export interface Props { a: 1 }',
    'b.ts': 'export interface Props { b: 1 }',
  })
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  const options = babelOptions({ resolveType: true, optimise: true })
  const dependenciesOf = async (name: string) => {
    const result: any = await transformFileAsync(join(folder, name), options)
    return [...result.externalDependencies].map((file) => relative(folder, file))
  }
  const found = await Promise.all(['A.tsx', 'B.tsx', 'plain.tsx'].map(dependenciesOf))
  expect(found).toEqual([['a.ts'], ['b.ts'], []])
  expect(warn).toHaveBeenCalledOnce()
})
