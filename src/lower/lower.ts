import { isJSX, type JSXNode } from '../syntax/nodes.ts'
import type { Trail } from '../syntax/walk.ts'
import { readExpression, lowerValue } from './expressions.ts'
import { MAX_DEPTH } from '../core/catalogue.ts'
import { addElement, collectChildren, type Child } from './children.ts'
import type { Context, FileContext } from './context.ts'
import { declareNames } from './directives/params.ts'
import { namesDeclaredBy } from '../syntax/directive-params.ts'
import { lowerFor } from './directives/for.ts'
import { lowerIf } from './directives/if.ts'
import { lowerMemo } from './directives/memo.ts'
import { withRowsOfTree } from './directives/rows.ts'
import { findAttribute, isSpread, isTemplate, strayAttribute, type Element } from './element.ts'
import { parseElement } from './parse-element.ts'
import type { Expr, VNode } from '../core/ir.ts'
import { array, entry, literal, object, spread, type ArrayOutput } from '../core/output.ts'
import { lowerProps } from './props.ts'
import type { Scope } from '../core/scope.ts'
import { lowerContent } from './slots.ts'
import { FRAGMENT, lowerTag } from './tags.ts'

/** Lowers one tree of JSX. JSX inside the user's expressions is a tree of its own. */
export function lowerRoot(root: Trail, scope: Scope, file: FileContext): Expr {
  const context = rootContext(root, scope, file)
  const element = parseElement(root.node as JSXNode, context)
  const children: Child[] = []
  addElement(children, element, context)
  return withRowsOfTree(element, context, (inner) => lowerChild(children[0]!, inner, true))
}

function rootContext(root: Trail, scope: Scope, file: FileContext): Context {
  const context: Context = {
    file,
    scope,
    root,
    depth: 0,
    inRow: false,
    rows: null,
    earlyValues: null,
    deferredBy: null,
  }
  for (let trail = root.parentPath; trail; trail = trail.parentPath) {
    const { node } = trail
    if (isJSX(node)) context.depth++
    if (node.type !== 'JSXElement') continue
    const names = namesDeclaredBy(node)
    if (names.length === 0) continue
    context.scope = declareNames(names, node, context.scope)
    if (parseElement(node, context).for) context.inRow = true
  }
  return context
}

export function lowerChildList(children: Child[], context: Context): ArrayOutput {
  return array(children.map((child) => lowerChild(child, context, false)))
}

function lowerChild(child: Child, context: Context, isRoot: boolean): Expr {
  if (child.kind === 'text') return child
  if (child.kind !== 'elements') {
    const value = readExpression(child.node, context)
    return child.kind === 'spread' ? spread(value) : value
  }
  const first = child.chain[0]!
  if (!first.branch) return lowerOnce(first, null, context)
  // A root gets no key, which would repeat in `rows.map((row) => <p v-if={row.ok} />)`.
  const keyOf = ({ node }: Element) => (isRoot ? null : literal(context.file.branchKey(node)))
  // As in a template, `<p v-if={ok} v-once />` reads `ok` only once too.
  return lowerMemo(first.once, context, (outer) =>
    lowerIf(child.chain, outer, (element, inner) =>
      (element === first ? lowerRows : lowerOnce)(element, keyOf(element), inner),
    ),
  )
}

export function fragment(at: JSXNode, key: Expr | null, children: Expr): VNode {
  const props = key && object([entry('key', key)])
  return { kind: 'vnode', at, tag: FRAGMENT, props, children, directives: [] }
}

function lowerOnce(element: Element, key: Expr | null, context: Context): Expr {
  if (!element.once) return lowerRows(element, key, context)
  return lowerMemo(element.once, context, (inner) => lowerRows(element, key, inner))
}

function lowerRows(element: Element, key: Expr | null, context: Context): Expr {
  if (!element.for) return lowerMemoised(element, key, context)
  const rows = lowerFor(element.for, element, context, (row) => lowerMemoised(element, null, row))
  return fragment(element.node, key, rows)
}

function lowerMemoised(element: Element, key: Expr | null, context: Context): Expr {
  if (!element.memo) return lowerElement(element, key, context)
  return lowerMemo(element.memo, context, (inner) => lowerElement(element, key, inner))
}

function lowerElement(element: Element, key: Expr | null, outer: Context): Expr {
  const { node } = element
  const context = { ...outer, depth: outer.depth + 1 }
  context.file.deepest = Math.max(context.file.deepest, context.depth)
  if (context.depth > MAX_DEPTH) throw context.file.reporter.error('TOO_DEEP', node)
  const isGroup = element.branch ?? element.for ?? element.slot ?? element.once ?? element.memo
  if (isGroup && isTemplate(element)) return lowerGroup(element, key, context)

  const tag = lowerTag(element, context)
  const { props, directives } = lowerProps(element, tag, key, context)
  const children = lowerContent(element, tag, context)
  return { kind: 'vnode', at: node, tag, props, children, directives }
}

/** Lowers a `<template>` with a structural directive, which stands for its children. */
function lowerGroup(element: Element, branchKey: Expr | null, context: Context): Expr {
  if (element.slot) throw context.file.reporter.error('V_SLOT_PLACE', element.slot.node)
  const stray = [...element.attributes, ...element.slots].find(
    (item) => isSpread(item) || item.name !== 'key',
  )
  if (stray) throw strayAttribute(stray, context)
  const written = findAttribute(element, 'key')
  const key = written ? lowerValue(written, context) : branchKey
  const children = collectChildren(element.node, context)
  // A lone element needs no Fragment, and Transition, KeepAlive and fallthrough need it bare.
  const [only] = children.length === 1 && children[0]!.kind === 'elements' ? children[0]!.chain : []
  if (only && !only.branch && !(key && findAttribute(only, 'key'))) {
    return lowerOnce(only, key, context)
  }
  return fragment(element.node, key, lowerChildList(children, context))
}
