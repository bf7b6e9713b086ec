import { expect, test } from '@jest/globals'
import { EXPECTED, render } from './app.tsx'

test('JSX compiles under jest', async () => {
  expect(await render()).toMatch(EXPECTED)
  expect((<p id="a" />).props).toEqual({ id: 'a' })
})
