import { describe, expect, test } from 'vitest'
import { canonical, hosts } from './support/hosts.ts'
import { samplesIn } from './support/samples.ts'

describe.each(samplesIn('fixtures'))('$name', ({ path, source, options }) => {
  test('matches its snapshot', async () => {
    // The helpers at the end are the same in every file; see src/runtime.
    const code = hosts
      .text(source, { development: false, ...options }, path)
      .code.replace(/\n(function _|var _\w+;)[^]*/, '')
    await expect(code).toMatchFileSnapshot(path.replace(/\.(.)sx$/, '.snap.$1s'))
  })

  test.each([false, true, 'template'])(
    'is the same program from both hosts, optimize: %s',
    (optimize) => {
      const [text, babel] = [hosts.text, hosts.babel].map((host) =>
        canonical(host(source, { ...options, optimize }, path).code, path),
      )
      expect(babel).toEqual(text)
    },
  )
})
