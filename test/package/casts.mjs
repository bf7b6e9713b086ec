// With the TypeScript plugin before ours or after it, `<` in a .ts file is what Babel alone reads.
import assert from 'node:assert/strict'
import { transformSync } from '@babel/core'

const OURS = 'babel-plugin-vue3-jsx'
const PRESET = '@babel/preset-typescript'
const PLUGIN = '@babel/plugin-transform-typescript'
const ourPreset = () => ({ plugins: [OURS] })
const otherParser = () => ({ parserOverride: (code, options, parse) => parse(code, options) })

const compile = (source, filename, setup) =>
  transformSync(source, { filename, configFile: false, ...setup }).code

function assertCasts(filename, setup) {
  assert.match(compile('f = <T>(x: T) => x', filename, setup), /f = x => x/)
  assert.match(compile('x = <number>y', filename, setup), /x = y/)
}

function assertTakesJSX(filename, setup) {
  assert.match(compile('x = <p>a</p>', filename, setup), /createVNode.*"p"/)
}

assertCasts('a.ts', { configFile: './babel.config.json' })
assertCasts('a.ts', { plugins: [OURS, otherParser], presets: [PRESET] })
assertTakesJSX('a.ts', { plugins: [OURS] })

for (const setup of [
  { plugins: [OURS], presets: [PRESET] },
  { presets: [ourPreset, PRESET] },
  { presets: [PRESET, ourPreset] },
  { presets: [PRESET, ourPreset], passPerPreset: true },
]) {
  assertCasts('a.ts', setup)
  for (const filename of ['a.ts', 'a.mts', 'a.cts', 'a.tsx']) assertTakesJSX(filename, setup)
  for (const filename of ['a.mts', 'a.cts']) {
    assert.match(compile('f = <T,>(x: T) => x', filename, setup), /f = x => x/)
    // The preset forbids the other forms there, as TypeScript does.
    assert.throws(() => compile('x = <number>y', filename, setup), /reserved in files with/)
  }
}

for (const plugins of [
  [OURS, PLUGIN],
  [PLUGIN, OURS],
]) {
  for (const filename of ['a.ts', 'a.mts', 'a.cts', 'a.vue']) {
    assertCasts(filename, { plugins })
    assertTakesJSX(filename, { plugins })
  }
}
