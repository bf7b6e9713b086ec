import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import * as vue from 'vue'
import { eachHost, toCommonJS } from '../support/hosts.ts'
import { createProject } from '../support/project.ts'
import { evaluate } from '../support/runtime.ts'

const source = `import { defineComponent } from 'vue'
import type { Sized } from 'sizes'
import type { Named } from '@/named'
import type { Props } from './Other.vue'
export default defineComponent((props: Partial<Sized> & Named & Props) => () => <p />)`

describe.each(eachHost)('%s host', (_, host) => {
  test('types come from a package, a tsconfig path and a component, and follow edits', () => {
    const { folder, edit } = createProject({
      'tsconfig.json':
        '{ "compilerOptions": { "moduleResolution": "bundler", "paths": { "@/*": ["./lib/*"] } } }',
      'lib/named.ts': 'export interface Named { name: string }',
      'Other.vue': '<script lang="ts">export interface Props { open?: boolean }</script>',
      'node_modules/sizes/package.json': '{ "name": "sizes", "types": "index.d.ts" }',
      'node_modules/sizes/index.d.ts': 'export type Sized = { size: number }',
      'a.tsx': source,
    })
    const filename = join(folder, 'a.tsx')
    const props = () =>
      evaluate(toCommonJS(host(source, { resolveType: true }, filename).code, filename), vue)
        .default.props
    expect(props()).toEqual({
      size: { type: Number, required: false },
      name: { type: String, required: true },
      open: { type: Boolean, required: false },
    })
    edit('lib/named.ts', 'string', 'Date')
    expect(props().name.type).toBe(Date)
  })
})
