import type { Function as FunctionNode, Node } from '@babel/types'
import {
  dottedPath,
  isFunction,
  patternIdentifiers,
  patternTargets,
  suspends,
} from '../syntax/nodes.ts'
import { closest, contains, forEachChild, type Trail } from '../syntax/walk.ts'
import { parseAttributeName } from '../syntax/attribute-names.ts'
import { readVariable, type Context } from './context.ts'
import { namesDeclaredBy } from '../syntax/directive-params.ts'
import type { Expr } from '../core/ir.ts'
import { arrow, call, callHelper, memberChain, name, source, type Name } from '../core/output.ts'

/**
 * The values that are evaluated ahead of a component's slots, which run later than the JSX around
 * them. There are two kinds: one that is awaited or yielded, and the old value of `x` in
 * `x = <A>{x}</A>`. They are passed to a function around the slots, so each evaluation has its
 * own.
 */
export interface EarlyValues {
  params: Name[]
  values: Expr[]
  /** What the surrounding assignments overwrite, by dotted path. */
  overwritten: Map<string, Overwritten>
}

interface Overwritten {
  /**
   * Whether something other than the JSX is assigned. In `id = toast(<A>{id}</A>)` the new `id` is
   * meant.
   */
  isIndirect: boolean
  declaration: Node | undefined
  saved?: Name
}

/** Lowers slots with `lower`, inside a function that takes their early values, if they have any. */
export function withEarlyValues(context: Context, lower: (inner: Context) => Expr): Expr {
  if (context.earlyValues) return lower(context)
  const earlyValues: EarlyValues = { params: [], values: [], overwritten: findOverwritten(context) }
  const slots = lower({ ...context, earlyValues })
  if (earlyValues.params.length === 0) return slots
  return call(arrow(earlyValues.params, slots), earlyValues.values)
}

/** One of the user's expressions, with a variable for each part that cannot wait for its slot. */
export function readEarly(node: Node, context: Context, inAttribute: boolean): Expr {
  const { earlyValues, deferredBy, file } = context
  if ((earlyValues || deferredBy) && canSuspend(context.root) && suspends(node)) {
    if (deferredBy) throw file.reporter.error('SUSPENDS_IN_DIRECTIVE', node, deferredBy)
    return evaluateEarly('value', source(node), context)
  }
  if (earlyValues?.overwritten.size) {
    saveOverwritten(node, earlyValues.overwritten, inAttribute, context)
  }
  return source(node)
}

function evaluateEarly(hint: string, value: Expr, { earlyValues, file }: Context): Name {
  const param = name(file.uniqueName(hint))
  earlyValues!.params.push(param)
  earlyValues!.values.push(value)
  return param
}

function canSuspend(root: Trail): boolean {
  const around = closest(root, isFunction)?.node as FunctionNode | undefined
  return !around || Boolean(around.async || around.generator)
}

const MAKES_ANOTHER_VALUE = new Set<Node['type']>([
  'CallExpression',
  'OptionalCallExpression',
  'NewExpression',
  'ObjectExpression',
])

function findOverwritten({ root, scope }: Context): Map<string, Overwritten> {
  const overwritten = new Map<string, Overwritten>()
  let isIndirect = false
  for (let trail = root.parentPath; trail && !isFunction(trail.node); trail = trail.parentPath) {
    const { node } = trail
    if (MAKES_ANOTHER_VALUE.has(node.type)) isIndirect = true
    for (const target of patternTargets(assignedBy(trail))) {
      const path = dottedPath(target)
      if (!path) continue
      const declaration = scope.lookup(path[0]!)?.declaration.node
      // In `var x = <A>{x}</A>` there is an old value only if `x` was declared before.
      if (declaration !== node) overwritten.set(path.join('.'), { isIndirect, declaration })
    }
  }
  return overwritten
}

function assignedBy({ node, parentPath }: Trail): Node | undefined {
  if (node.type === 'AssignmentExpression') return node.left
  const declares = parentPath?.node.type === 'VariableDeclaration' && parentPath.node.kind === 'var'
  return declares && node.type === 'VariableDeclarator' ? node.id : undefined
}

/** Makes each read of an overwritten variable in the expression use a saved copy. */
function saveOverwritten(
  expression: Node,
  overwritten: Map<string, Overwritten>,
  inAttribute: boolean,
  context: Context,
): void {
  const { file, scope } = context
  const visit = (node: Node, parent: Node | null, inValue: boolean, hidden: string[]): void => {
    if (file.earlyReads.has(node) || (parent && writes(parent, node))) return
    const path = dottedPath(node)
    const target = path && overwritten.get(path.join('.'))
    if (path && target) {
      const [root = '', ...properties] = path
      const isShadowed =
        hidden.includes(root) || scope.lookup(root)?.declaration.node !== target.declaration
      if (isShadowed) return
      const value = memberChain(readVariable(root, node, context), properties)
      target.saved ??= evaluateEarly(path.at(-1)!, value, context)
      const before = name(target.saved.name, node)
      file.substitutions.set(
        node,
        target.isIndirect ? callHelper('oldIfVNodes', [value, before]) : before,
      )
      file.earlyReads.add(node)
      return
    }
    // A handler wants the new value: `x = <A><b onClick={() => close(x)} /></A>`.
    if (isFunction(node) && inValue) return
    if (node.type === 'JSXAttribute') {
      const directive = parseAttributeName(node).directive?.name
      if (directive === 'model' || directive === 'models') return
      inValue = directive !== 'slots'
    }
    const declared = namesHiddenBy(node)
    const inner = declared.length > 0 ? [...hidden, ...declared] : hidden
    forEachChild(node, (child) => visit(child, node, inValue, inner))
  }
  visit(expression, null, inAttribute, [])
}

const WRITES_LEFT = new Set<Node['type']>([
  'AssignmentExpression',
  'AssignmentPattern',
  'ForInStatement',
  'ForOfStatement',
])

function writes(parent: Node, child: Node): boolean {
  return (
    parent.type === 'UpdateExpression' ||
    (parent.type === 'UnaryExpression' && parent.operator === 'delete') ||
    (WRITES_LEFT.has(parent.type) && 'left' in parent && parent.left === child)
  )
}

/** Names that mean something else inside the node, as `x` in `(x) => …` or `<b v-for={x in xs}>`. */
function namesHiddenBy(node: Node): string[] {
  if (node.type === 'JSXElement') return namesDeclaredBy(node).map((id) => id.name)
  if (!isFunction(node)) return []
  const patterns: (Node | null | undefined)[] = [...node.params]
  // A declaration in any block of the function counts for all of it.
  contains(node, (inner) => {
    if (inner.type === 'CatchClause') patterns.push(inner.param)
    else if ('id' in inner) patterns.push(inner.id)
    return false
  })
  const names = patterns.flatMap(patternIdentifiers).map((id) => id.name)
  return node.type === 'ArrowFunctionExpression' ? names : [...names, 'this']
}
