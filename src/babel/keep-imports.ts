import type { NodePath } from '@babel/core'
import type { Program } from '@babel/types'
import { variablesNamedBy } from '../syntax/attribute-names.ts'
import { isNativeTag } from '../syntax/tag-names.ts'
import type { Pipeline } from '../pipeline.ts'
import { isJSX } from '../syntax/nodes.ts'
import { contains } from '../syntax/walk.ts'

/**
 * Records a reference to each import that only a lower-case tag, a directive's name or the pragma
 * uses, and gives their names. Babel sees none there, and TypeScript's transform would drop the
 * import.
 */
export function keepImportsUsedByJSX(
  program: NodePath<Program>,
  { pragma, file }: Pipeline,
): string[] {
  const factory = pragma?.split('.')[0]
  const atRisk = new Map(
    Object.entries(program.scope.bindings).filter(
      ([name, { kind, referencePaths }]) =>
        kind === 'module' &&
        (name === factory || !/^[A-Z]/.test(name)) &&
        referencePaths.every(({ parent }) => parent.type.startsWith('TS')),
    ),
  )
  const kept: string[] = []
  const keep = (name: string | undefined): void => {
    if (atRisk.has(name!)) kept.push(name!)
    atRisk.get(name!)?.reference(program)
    atRisk.delete(name!)
  }
  contains(program.node, (node) => {
    if (isJSX(node)) keep(factory)
    else if (node.type === 'JSXAttribute') variablesNamedBy(node).forEach(keep)
    else if (node.type === 'JSXIdentifier' && !isNativeTag(node.name, file.options.isNativeTag)) {
      keep(node.name)
    }
    return atRisk.size === 0
  })
  return kept
}
