import { expect, test } from 'vitest'
import { EXPECTED, render } from './app.tsx'

test('JSX compiles under vitest', async () => {
  expect(await render()).toMatch(EXPECTED)
  expect((<p id="a" />).props).toEqual({ id: 'a' })
})
