import type * as t from '@babel/types'
import type { SourceCode } from 'eslint'

/**
 * A node of ESLint's tree. JSX and most expressions have the shape that they have in Babel's, so the
 * compiler's functions read them too. `Property` is the one difference that matters here.
 */
export type Linted<Node extends t.Node = t.Node> = Node & {
  range: [number, number]
  parent: Linted
}

export type ESLintNode = Parameters<SourceCode['getScope']>[0]

export function toESLint(node: t.Node): ESLintNode {
  return node as unknown as ESLintNode
}

export function rangeOf(node: object): [number, number] {
  return (node as Linted).range
}

export function attributesOf({ openingElement }: t.JSXElement): t.JSXAttribute[] {
  return openingElement.attributes.filter((attribute) => attribute.type === 'JSXAttribute')
}

/** Every element and fragment, outer ones first. */
export function findJSX({ ast, visitorKeys }: SourceCode): Linted<t.JSXElement | t.JSXFragment>[] {
  const found: Linted<t.JSXElement | t.JSXFragment>[] = []
  const visit = (node: Linted | null | undefined): void => {
    if (!node) return
    if (node.type === 'JSXElement' || node.type === 'JSXFragment') found.push(node)
    const fields = node as unknown as Record<string, Linted | Linted[] | undefined>
    for (const key of visitorKeys[node.type] ?? []) {
      const child = fields[key]
      if (Array.isArray(child)) child.forEach(visit)
      else visit(child)
    }
  }
  visit(ast as unknown as Linted)
  return found
}
