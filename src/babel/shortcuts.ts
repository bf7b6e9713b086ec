import type { BabelFile, NodePath } from '@babel/core'
import type { Node } from '@babel/types'
import { isJSX } from '../syntax/nodes.ts'
import { forEachChild } from '../syntax/walk.ts'

/**
 * Which other plugins visit nodes in a pass. Where they have no work in JSX but to strip types,
 * Babel's traversal is led only to the nodes that need it: it costs several times our own walk.
 */
export type Audience = 'nobody' | 'typescript' | 'anybody'

/** Who else visits nodes in this pass. */
export function audienceOf(file: BabelFile): Audience {
  const visiting = (file.opts.plugins as { key?: string; visitor?: object }[]).filter(
    ({ visitor = {} }) => Object.keys(visitor).some((type) => !type.startsWith('_')),
  )
  // One of them is this plugin.
  if (visiting.length === 1) return 'nobody'
  const hasTypeScript = visiting.some(({ key }) => key === 'transform-typescript')
  return hasTypeScript && visiting.length === 2 ? 'typescript' : 'anybody'
}

/** Visits the JSX in the expressions of other JSX: the `<b />` of `<p>{ok && <b />}</p>`. */
export function visitInnerTrees(root: NodePath, visit: (tree: NodePath) => void): void {
  const startsTree = (node: Node, parent: Node) => isJSX(node) && !isJSX(parent)
  traverseTowards(root, startsTree, {
    enter(path: NodePath) {
      if (startsTree(path.node, path.parent)) visit(path)
    },
  })
}

/** Runs the pass's visitors on the TypeScript under a path. */
export function visitTypesUnder(root: NodePath): void {
  traverseTowards(root, mayHaveTypes, root.opts)
}

/** Traverses no branch that is without a wanted node. What a visitor adds is traversed. */
function traverseTowards(
  root: NodePath,
  isWanted: (node: Node, parent: Node) => boolean,
  visitor: NodePath['opts'],
): void {
  const skipped = new Set<Node>()
  const leadsToWanted = (parent: Node): boolean => {
    let leads = false
    forEachChild(parent, (node) => {
      if (leadsToWanted(node) || isWanted(node, parent)) leads = true
      else skipped.add(node)
    })
    return leads
  }
  if (!leadsToWanted(root.node)) return
  root.traverse({ ...visitor, shouldSkip: ({ node }: NodePath) => skipped.has(node) })
}

function mayHaveTypes(node: Node): boolean {
  switch (node.type) {
    // `(a?) => …` and `function (this) {}`
    case 'Identifier':
    case 'ObjectPattern':
    case 'ArrayPattern':
    case 'RestElement':
    case 'AssignmentPattern':
      return Boolean(
        node.typeAnnotation ||
        node.optional ||
        (node.type === 'Identifier' && node.name === 'this'),
      )
    // Its members have modifiers of many kinds.
    case 'ClassBody':
      return true
    default: {
      const { typeParameters, typeArguments, returnType, declare } = node as TypedFields
      return (
        Boolean(typeParameters || typeArguments || returnType || declare) ||
        node.type.startsWith('TS')
      )
    }
  }
}

type TypedFields = Partial<
  Record<'typeParameters' | 'typeArguments' | 'returnType' | 'declare', unknown>
>
