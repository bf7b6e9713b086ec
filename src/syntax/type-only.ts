import type { Node } from '@babel/types'
import type { Trail } from './walk.ts'

const TYPE_DECLARATION =
  /^(TSInterface|TSTypeAlias|TSDeclare|TypeAlias|Interface|OpaqueType|Declare)/

/** Whether a declaration leaves nothing at run time. */
export function isTypeOnly({ node, parentPath }: Trail): boolean {
  return (
    TYPE_DECLARATION.test(node.type) ||
    isErased(node) ||
    (!!parentPath && isErased(parentPath.node))
  )
}

function isErased(node: Node): boolean {
  const { declare, importKind } = node as { declare?: unknown; importKind?: unknown }
  return declare === true || importKind === 'type' || importKind === 'typeof'
}
