import { expect, test } from 'vitest'
import { assertRenders } from './app.tsx'

test('JSX compiles under vitest', async () => {
  await assertRenders()
  expect((<p id="a" />).props).toEqual({ id: 'a' })
})
