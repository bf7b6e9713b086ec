import { createRequire } from 'node:module'

for (const bundle of process.argv.slice(2)) {
  const { assertRenders } = createRequire(import.meta.url)(`./${bundle}`)
  await assertRenders()
}
