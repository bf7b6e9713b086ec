// We rely on how Babel gathers a plugin's dependencies, which a new version could change.
import assert from 'node:assert/strict'
import { writeFileSync } from 'node:fs'
import { basename } from 'node:path'
import { transformAsync } from '@babel/core'

writeFileSync('props.ts', 'export interface Props { size: number }')
const { externalDependencies } = await transformAsync(
  `import type { Props } from './props'\ndefineComponent((props: Props) => () => <p />)`,
  { filename: 'a.tsx' },
)
assert.deepEqual(
  [...externalDependencies].map((file) => basename(file)),
  ['props.ts'],
)
