import { describe, expect, test } from 'vitest'
import vueJsx from '../../src/entries/vite.ts'
import { filePattern } from '../../src/integrations/transform/file-pattern.ts'
import { bundleWith, serveWith, VITES } from './run-vite.ts'

/* eslint-disable no-useless-escape -- the flag `u` forbids them, and users write them */
const PATTERNS = [
  /\.[jt]sx$/,
  /my\-app\/[\w-.]+{/,
  /\/LEGACY\/[^a-c]\w{2,}\b/i,
  /(?<!src)\/\p{Lu}\u{e9}/u,
  /\/(?:É|😀)+\//iu,
  new RegExp(String.raw`/[\p{L}--[a-z]]\.`, 'v'),
]
const PATHS = [
  ...['/a.tsx', '/a.TSX', '/my-app/a-b{', '/MY-app/a{', '/legacy/Dog', '/legacy/Cat', '/legacy/do'],
  ...['/Aé', '/aé', 'src/Aé', '/é😀/', '/😁/', '/Я.js', '/z.js'],
]

test.each(PATTERNS)('%s matches the same beside patterns with other flags', (pattern) => {
  const expected = PATHS.filter((path) => pattern.test(path))
  const included = filePattern(pattern, [/never/i, /never/u])
  const notExcluded = filePattern([/^/i, /^/u], pattern)
  expect(expected).not.toEqual([])
  expect(PATHS.filter((path) => included.test(path))).toEqual(expected)
  expect(PATHS.filter((path) => !notExcluded.test(path))).toEqual(expected)
})

describe.each(VITES)('Vite %s', (version, vite) => {
  test("Vite's own transform reads patterns with different flags as we do", async () => {
    const source = 'const other = () => ({ type: "other" })\nexport default (<p />).type'
    const names = ['my-app/a.tsx', 'MY-APP/b.tsx', 'my-app/Legacy.tsx', 'my-app/Я.tsx']
    const files = {
      'main.js': `${names.map((name, index) => `import _${index} from './${name}'`).join('\n')}
      export default [_0, _1, _2, _3]`,
      ...Object.fromEntries(names.map((name) => [name, source])),
    }
    const config = {
      ...(version === '8'
        ? { oxc: { jsx: { runtime: 'classic', pragma: 'other', development: false } } }
        : { esbuild: { jsxFactory: 'other' } }),
      plugins: [vueJsx({ include: /my\-app/, exclude: [/legacy/i, /\p{Script=Cyrillic}\.tsx$/u] })],
    }
    const served = await (await serveWith(vite, files, config)).ssrLoadModule('/main.js')
    const built = await import((await bundleWith(vite, files, config)).path)
    for (const module of [served, built]) {
      expect(module.default).toEqual(['p', 'other', 'other', 'other'])
    }
  })
})
