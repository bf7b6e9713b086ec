import type * as t from '@babel/types'
import { isFunction, patternIdentifiers, suspends } from '../syntax/nodes.ts'
import { forEachChild } from '../syntax/walk.ts'
import { identifier } from './node-builder.ts'

/** JSX up to this deep is left as it is. */
export const SAFE_JSX_DEPTH = 40
const MAX_NODE_DEPTH = 240

/**
 * Moves the deep parts of a tree up into functions, which get the parameters around them:
 * `((_deep = (item) => inner) => outer(_deep(item)))()`. Babel's traversal and generator recurse,
 * and run out of stack near 120 nested components.
 */
export function flatten(tree: t.Expression, uniqueName: (hint: string) => string): t.Expression {
  if (suspends(tree)) return tree
  const moved: t.AssignmentPattern[] = []
  const pending: [part: t.Node, names: string[]][] = [[tree, []]]

  const visit = (node: t.Node, depth: number, names: string[]): t.Node | undefined => {
    if (depth > MAX_NODE_DEPTH && node.type === 'CallExpression') {
      const name = uniqueName('deep')
      moved.push({
        type: 'AssignmentPattern',
        left: identifier(name),
        right: arrow(names.map(identifier), node),
      })
      pending.push([node, names])
      return { type: 'CallExpression', callee: identifier(name), arguments: names.map(identifier) }
    }
    if (!isFunction(node)) forEachChild(node, (child) => visit(child, depth + 1, names))
    // Other functions have a `this`, variables or an `await` of their own.
    else if (
      node.type === 'ArrowFunctionExpression' &&
      node.body.type !== 'BlockStatement' &&
      !node.async
    ) {
      const declared = node.params.flatMap(patternIdentifiers).map(({ name }) => name)
      const replacement = visit(node.body, depth + 1, [...new Set([...names, ...declared])])
      node.body = (replacement as t.Expression | undefined) ?? node.body
    }
    return undefined
  }
  for (const [part, names] of pending) visit(part, 0, names)
  return moved.length > 0
    ? { type: 'CallExpression', callee: arrow(moved, tree), arguments: [] }
    : tree
}

function arrow(params: t.ArrowFunctionExpression['params'], body: t.Expression): t.Expression {
  return { type: 'ArrowFunctionExpression', params, body, expression: true, async: false }
}
