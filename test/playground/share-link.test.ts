import fc from 'fast-check'
import { expect, test } from 'vitest'
import { DEFAULT_SETTINGS } from '../../playground/src/document.ts'
import { decodeLink, encodeLink } from '../../playground/src/share-link.ts'
import { VERSION_1_VALUES } from './version-1.ts'

// Users have stored links like this one. Never change it.
const VERSION_1 =
  'v1.eyJzb3VyY2UiOiJleHBvcnQgZGVmYXVsdCAoKSA9PiA8cD7kvaDlpb0g8J-OiTwvcD5cclxuIiwic2V0dGluZ3MiOnsib3B0aW1pemUiOnRydWUsIm1lcmdlUHJvcHMiOmZhbHNlLCJlbmFibGVPYmplY3RTbG90cyI6ZmFsc2UsInRyYW5zZm9ybU9uIjp0cnVlLCJyZXNvbHZlVHlwZSI6dHJ1ZSwicHJhZ21hIjoiaCIsImlzQ3VzdG9tRWxlbWVudCI6IngtKiIsInJlbmRlckhvb2tzIjoidXNlUmVuZGVyIn19'

test('a link of version 1 opens whole', () => {
  expect(decodeLink(VERSION_1)).toEqual({
    source: 'export default () => <p>你好 🎉</p>\r\n',
    settings: {
      optimize: true,
      mergeProps: false,
      enableObjectSlots: false,
      transformOn: true,
      resolveType: true,
      scriptSetup: false,
      pragma: 'h',
      isCustomElement: 'x-*',
      renderHooks: 'useRender',
    },
  })
})

test.each(VERSION_1_VALUES)('what $commit wrote is read whole', ({ value, source, settings }) => {
  expect(decodeLink(value)).toEqual({ source, settings })
})

test.each([false, true, 'template'])('version 1 holds optimize: %s', (optimize) => {
  const link = `v1.${btoa(JSON.stringify({ source: '', settings: { optimize } }))}`
  const document = decodeLink(link)
  expect(document.settings).toEqual({ ...DEFAULT_SETTINGS, optimize })
  expect(decodeLink(encodeLink(document))).toEqual(document)
})

test.each(['true', 'fast', 1, null])('a link with optimize: %j is damaged', (optimize) => {
  const link = `v1.${btoa(JSON.stringify({ source: '', settings: { optimize } }))}`
  expect(() => decodeLink(link)).toThrow('damaged')
})

test('any source comes back as it was', () => {
  const property = fc.property(fc.string({ unit: 'binary' }), (source) => {
    const document = { source, settings: DEFAULT_SETTINGS }
    expect(decodeLink(encodeLink(document))).toEqual(document)
  })
  fc.assert(property, { seed: 1 })
})

test('a cut, foreign or newer link gives a message', () => {
  for (let end = 0; end < VERSION_1.length; end++)
    expect(() => decodeLink(VERSION_1.slice(0, end))).toThrow('damaged')
  expect(() => decodeLink(`v1.${btoa('{"source":1}')}`)).toThrow('damaged')
  expect(() => decodeLink('v2.abc')).toThrow('newer')
})
