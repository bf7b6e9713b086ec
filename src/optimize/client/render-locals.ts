import type { Node } from '@babel/types'
import type { Located } from '../../analysis/analyse.ts'
import type { Name } from '../../core/output.ts'
import { isWithin } from '../../syntax/nodes.ts'
import { isSetBeforeUse } from '../facts/initialisation.ts'
import type { Read } from './callables.ts'

/**
 * The variables of `render` that a tree reads, and that can be arguments of the function around it.
 * If that closed over them, the listener of a kept row would keep the whole list of an old render alive.
 */
export function localsToPass({ trail, scope }: Located, render: Node, read: Read): Name[] {
  const locals: Name[] = []
  for (let above = scope; above.parent && isWithin(above.node, render); above = above.parent) {
    for (const variable of above.variables?.values() ?? []) {
      const isRead = variable.references.some(({ node }) => isWithin(node, trail.node))
      if (!isRead || variable.reassigned || !isSetBeforeUse(variable)) continue
      // A `const enum` may leave no value behind.
      if (variable.declaration.parentPath?.node.type === 'TSEnumDeclaration') continue
      const local = read(variable.name)
      if (local.kind === 'name') locals.push(local)
    }
  }
  return locals
}
