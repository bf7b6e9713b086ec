import type { NodePath, Visitor } from '@babel/core'
import { isJSX } from '../syntax/nodes.ts'
import { contains } from '../syntax/walk.ts'

type Visit = (path: NodePath, state: unknown) => void

/** The part of each pass's merged visitor that is about JSX. Such a part maps to itself. */
const jsxVisitors = new WeakMap<object, Visitor>()

function jsxPartOf(merged: object): Visitor {
  const known = jsxVisitors.get(merged)
  if (known) return known
  const part: Record<string, unknown> = {}
  for (const [key, visits] of Object.entries(merged)) {
    if (key.startsWith('JSX')) part[key] = visits
    else if (key === 'enter' || key === 'exit') part[key] = (visits as Visit[]).map(onlyOnJSX)
  }
  const visitor = part as Visitor
  jsxVisitors.set(merged, visitor).set(visitor, visitor)
  return visitor
}

function onlyOnJSX(visit: Visit): Visit {
  return (path, state) => {
    if (path.node.type.startsWith('JSX')) visit(path, state)
  }
}

/** Runs every plugin's JSX visitors, ours among them, and no others, on what is under a path. */
export function visitJSXUnder(path: NodePath): void {
  path.traverse(jsxPartOf(path.opts))
}

/**
 * Keeps the other visitors out of an expression in JSX; they meet it in the converted tree. Its form
 * decides its meaning: `<A>{[...tags]}</A>` is lazy, and the call that ES5 makes of it is not.
 */
export function keepAsWritten(path: NodePath, field: 'expression' | 'argument'): void {
  const { opts, skipKeys } = path as NodePath & { skipKeys?: Record<string, boolean> }
  if (jsxPartOf(opts) === opts || skipKeys?.[field]) return
  if (contains(path.node, isJSX)) visitJSXUnder(path)
  path.skipKey(field)
}
