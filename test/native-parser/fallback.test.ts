import { afterEach, expect, test, vi } from 'vitest'

afterEach(() => vi.doUnmock('node:module'))

const fail = () => {
  throw new Error('no')
}

/** Compiles two files as a bundler does, with something else in the place of oxc-parser. */
async function compileWith(load: () => unknown) {
  vi.resetModules()
  vi.doMock('node:module', () => ({ createRequire: () => load }))
  const { createTransform } = await import('../../src/integrations/transform/transform.ts')
  const request = { filename: 'a.jsx', ssr: false, development: false }
  for (const tag of ['p', 'b']) {
    const { code, warnings } = createTransform({}).compile(`x = <${tag} />`, request)
    expect(code).toContain(`_createVNode("${tag}")`)
    expect(warnings).toEqual([])
  }
}

test('without oxc-parser, it is sought once', async () => {
  const load = vi.fn(fail)
  await compileWith(load)
  expect(load).toHaveBeenCalledExactlyOnceWith('oxc-parser')
})

test('without raw transfer, it is not used', async () => {
  const parseSync = vi.fn()
  await compileWith(() => ({ rawTransferSupported: () => false, parseSync }))
  expect(parseSync).not.toHaveBeenCalled()
})

test('where it cannot reserve its memory, it is tried once', async () => {
  const parseSync = vi.fn(fail)
  await compileWith(() => ({ rawTransferSupported: () => true, parseSync }))
  expect(parseSync).toHaveBeenCalledOnce()
})
