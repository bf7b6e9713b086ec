// @vitest-environment jsdom
import { describe, expect, test } from 'vitest'
import { eachHost, toCommonJS } from './support/hosts.ts'
import { builds, runProgram } from './support/runtime.ts'
import { samplesIn } from './support/samples.ts'
import { shareOf } from './support/effort.ts'

const samples = [...samplesIn('fixtures'), ...samplesIn('test/cases')]

// Each program mounts itself and makes its own assertions.
describe.each(eachHost)('%s host', (name, host) => {
  test.each(name === 'babel' ? shareOf(samples) : samples)('$name', async (sample) => {
    for (const optimize of sample.modes ?? [false, true, 'template']) {
      const compile = () => host(sample.source, { optimize, ...sample.options }, sample.path).code
      if (sample.error) expect(compile).toThrow(sample.error)
      else {
        const code = toCommonJS(compile(), sample.path)
        for (const build of optimize === 'template' ? builds.slice(0, 1) : builds)
          await runProgram(code, build)
      }
    }
    if (sample.error) return
    const optimize = sample.modes?.[0] ?? false
    const { code } = host(
      sample.source,
      { optimize, ...sample.options, development: false },
      sample.path,
    )
    await runProgram(toCommonJS(code, sample.path), 'production')
  })
})
