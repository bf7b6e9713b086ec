import { parse } from '@babel/parser'
import type { Node, Program } from '@babel/types'

export const parseModule = (code: string): Program =>
  parse(code, { sourceType: 'module', attachComment: false }).program

const isNode = (value: unknown): value is Node =>
  typeof value === 'object' && value !== null && 'type' in value

/** Visits each node before its children. `ancestors` ends with its parent. */
export function walk(
  node: Node,
  visit: (node: Node, ancestors: readonly Node[]) => void,
  ancestors: Node[] = [],
): void {
  visit(node, ancestors)
  ancestors.push(node)
  for (const child of Object.values(node).flat()) if (isNode(child)) walk(child, visit, ancestors)
  ancestors.pop()
}
