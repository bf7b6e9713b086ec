import { expect, test } from '@jest/globals'
import { assertRenders } from './app.tsx'

test('JSX compiles under jest', async () => {
  await assertRenders()
  expect((<p id="a" />).props).toEqual({ id: 'a' })
})
