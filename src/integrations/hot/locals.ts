import type { Located } from '../../analysis/analyse.ts'
import type { LexicalScope, Variable } from '../../analysis/lexical-scope.ts'
import { insertion } from '../../text/printer.ts'
import type { SourceFile } from '../../text/source-file.ts'
import { accessorFor, declareAccessor } from './accessors.ts'

/**
 * Returns a function that gives the accessor of all the local variables around a tree, since a later
 * version of the JSX may use any of them. A block with several trees declares one for them to share.
 */
export function createLocalAccessors(
  sourceFile: SourceFile,
  trees: Located[],
): (tree: Located) => string {
  const counts = new Map<LexicalScope, number>()
  for (const tree of trees) {
    for (let { scope } = tree; scope.parent; scope = scope.parent) {
      const canShare = scope.variables && scope.node.type === 'BlockStatement'
      if (canShare) counts.set(scope, (counts.get(scope) ?? 0) + 1)
    }
  }
  const names = new Map<LexicalScope, string>()

  function sharedBy(block: LexicalScope): string {
    if (!names.has(block)) {
      const name = sourceFile.pipeline.file.uniqueName('locals')
      names.set(block, name)
      const declaration = declareAccessor(name, ...localsFrom(block, block))
      sourceFile.edits.push(insertion(block.node.end! - 1, `;${declaration}`))
    }
    return names.get(block)!
  }

  /** The variables as far as the next shared accessor, and its name. */
  function localsFrom(innermost: LexicalScope, own?: LexicalScope): [Variable[], string?] {
    const locals = new Map<string, Variable>()
    for (let scope = innermost; scope.parent; scope = scope.parent) {
      const isShared = scope !== own && (counts.get(scope) ?? 0) > 1
      if (isShared) return [[...locals.values()], sharedBy(scope)]
      for (const [name, variable] of scope.variables ?? []) {
        if (!locals.has(name) && name !== 'this') locals.set(name, variable)
      }
    }
    return [[...locals.values()]]
  }

  return ({ scope }) => accessorFor(...localsFrom(scope))
}
