import { readdirSync, readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { parse } from '@babel/parser'
import { expect, test } from 'vitest'

const SRC = join(import.meta.dirname, '../src')

/** From the bottom up. A file imports from its own folder and from lower floors, types too. */
const FLOORS = [
  ['runtime', 'syntax'],
  ['core'],
  ['analysis'],
  ['lower', 'script-setup'],
  ['optimize/facts', 'resolve-type'],
  ['optimize/client', 'optimize/server', 'checks'],
  ['optimize'],
  ['pipeline.ts'],
  ['babel', 'text'],
  ['integrations', 'interpreter'],
  ['entries', 'index.ts'],
]

const files = readdirSync(SRC, { recursive: true, encoding: 'utf8' })
  .filter((file) => /(?<!\.d)\.ts$/.test(file))
  .map((file) => file.replaceAll('\\', '/'))

/** The files of src that one imports. `import type` loads nothing. */
function importsOf(file: string): { target: string; isLoaded: boolean }[] {
  const source = readFileSync(join(SRC, file), 'utf8')
  const { program } = parse(source, { sourceType: 'module', plugins: ['typescript'] })
  return program.body
    .filter((node: any) => /^\..*\.ts$/.test(node.source?.value))
    .map((node: any) => ({
      target: posix.join(posix.dirname(file), node.source.value),
      isLoaded: (node.importKind ?? node.exportKind) !== 'type',
    }))
}

const imports = new Map(files.map((file) => [file, importsOf(file)]))
const folderOf = (file: string) => FLOORS.flat().find((name) => `${file}/`.startsWith(`${name}/`))!
const floorOf = (file: string) => FLOORS.findIndex((floor) => floor.includes(folderOf(file)))

test('every file is on a floor, and imports only from its folder and from below', () => {
  expect(files.filter((file) => floorOf(file) < 0)).toEqual([])
  const wrong = files.flatMap((file) =>
    imports
      .get(file)!
      .filter(({ target }) => folderOf(target) !== folderOf(file))
      .filter(({ target }) => floorOf(target) >= floorOf(file))
      .map(({ target }) => `${file} imports ${target}`),
  )
  expect(wrong).toEqual([])
})

test('the only circle of imports is the recursion of lowering', () => {
  const loadedBy = (file: string) =>
    imports.get(file)!.flatMap(({ target, isLoaded }) => (isLoaded ? target : []))
  const loadsItself = (file: string) => {
    const loaded = new Set(loadedBy(file))
    for (const other of loaded) loadedBy(other).forEach((next) => loaded.add(next))
    return loaded.has(file)
  }
  expect(files.filter(loadsItself).sort()).toEqual([
    'lower/directives/slot.ts',
    'lower/lower.ts',
    'lower/slots.ts',
  ])
})
