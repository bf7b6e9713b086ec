// What a module imports and exports.
import type { Program } from '@babel/types'
import type { Position } from '../frame/protocol.ts'

/** The static imports and re-exports of anything but Vue. */
export function findForeignImports({ body }: Program): { specifier: string; at: Position }[] {
  return body.flatMap((statement) => {
    const source = 'source' in statement ? statement.source : undefined
    if (!source || source.value === 'vue') return []
    return { specifier: source.value, at: source.loc!.start }
  })
}

export function findDefaultExport({ body }: Program): Position | undefined {
  const found = body.find(
    (statement) =>
      statement.type === 'ExportDefaultDeclaration' ||
      (statement.type === 'ExportNamedDeclaration' &&
        statement.specifiers.some(
          ({ exported }) => 'name' in exported && exported.name === 'default',
        )),
  )
  return found?.loc!.start
}
