import { readdirSync, readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { parse } from '@babel/parser'
import { expect, test } from 'vitest'

const SRC = join(import.meta.dirname, '../src')

/** The files of src that one loads. `import type` loads nothing. */
function importsOf(file: string): string[] {
  const source = readFileSync(join(SRC, file), 'utf8')
  const { program } = parse(source, { sourceType: 'module', plugins: ['typescript'] })
  return program.body
    .filter((node: any) => node.source?.value.startsWith('.'))
    .filter((node: any) => (node.importKind ?? node.exportKind) !== 'type')
    .map((node: any) => posix.join(posix.dirname(file), node.source.value))
}

test('the only circle of imports is the recursion of lowering', () => {
  const files = readdirSync(SRC, { recursive: true, encoding: 'utf8' })
    .filter((file) => /(?<!\.d)\.ts$/.test(file))
    .map((file) => file.replaceAll('\\', '/'))
  const imports = new Map(files.map((file) => [file, importsOf(file)]))
  const loadsItself = (file: string) => {
    const loaded = new Set(imports.get(file))
    for (const other of loaded) imports.get(other)?.forEach((next) => loaded.add(next))
    return loaded.has(file)
  }
  expect(files.filter(loadsItself).sort()).toEqual([
    'lower/directives/slot.ts',
    'lower/lower.ts',
    'lower/slots.ts',
  ])
})
