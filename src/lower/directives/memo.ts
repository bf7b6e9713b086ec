import type { Node } from '@babel/types'
import { isFunction, isJSX, isThis } from '../../syntax/nodes.ts'
import { closest, contains, type Trail } from '../../syntax/walk.ts'
import { spell } from '../../syntax/attribute-names.ts'
import { readExpression } from '../expressions.ts'
import type { Context } from '../context.ts'
import { requireValue, type Directive } from '../element.ts'
import type { Expr } from '../../core/ir.ts'
import { array, arrow, call, callHelper, literal, name, THIS_FILE } from '../../core/output.ts'
import { isNativeTag } from '../../syntax/tag-names.ts'
import { isListCallback } from './row-sources.ts'
import { asResult, returnedBy } from '../../syntax/destinations.ts'
import { UNKNOWN_ROWS } from './rows.ts'
import { looksLikeRender } from '../../analysis/component-functions.ts'

/** `v-memo`, and `v-once`, which is a memo with nothing to compare. */
export function lowerMemo(
  attribute: Directive | undefined,
  context: Context,
  lowerContent: (inner: Context) => Expr,
): Expr {
  if (!attribute) return lowerContent(context)
  const { file, root } = context
  const { levels, doubt } = context.rows ?? UNKNOWN_ROWS
  const values =
    attribute.directive.name === 'once'
      ? array([])
      : readExpression(requireValue(attribute, context), context)
  const render = arrow([], lowerContent({ ...context, deferredBy: attribute.name }))
  if (doubt) file.reporter.warn('MEMO_ROW_UNKNOWN', attribute.node, attribute.name, doubt)
  // Still a call, so that the optimiser sees one shape whatever is known of the rows.
  if (doubt === 'nothing') return call(render, [])
  // In `rows.map((row) => row.render())` the row is `this`.
  const rows = usesThis(root.node) ? [array([name('this')]), ...levels] : levels
  const args = [THIS_FILE, literal(file.nextCacheIndex()), array(rows), values, render]
  const isStraight = !context.earlyValues && goesStraightToRender(root, context)
  return callHelper('memo', isStraight ? args : [...args, literal(true)])
}

const treesWithThis = new WeakMap<Node, boolean>()

/** Whether a tree reads `this`. It is walked once, however many memos it has. */
function usesThis(tree: Node): boolean {
  if (!treesWithThis.has(tree)) treesWithThis.set(tree, contains(tree, isThis))
  return treesWithThis.get(tree)!
}

/**
 * Whether the value goes straight into what a render function returns, so that a memoised vnode
 * comes back where it is mounted. From a slot, a local helper or a variable it may turn up
 * elsewhere, or twice, and must be a copy.
 */
function goesStraightToRender(value: Trail, context: Context): boolean {
  const parent = asResult(value).parentPath
  // The interpreter's expression may be evaluated anywhere.
  if (!parent) return false
  if (parent.node.type === 'JSXExpressionContainer') return goesStraightToRender(parent, context)
  if (isJSX(parent.node)) {
    const { node } = parent
    const isElement =
      node.type === 'JSXFragment' ||
      isNativeTag(spell(node.openingElement.name), context.file.options.isNativeTag)
    return isElement && goesStraightToRender(parent, context)
  }
  const fn = returnedBy(value)
  if (!fn) return false
  if (isListCallback(fn, context.scope)) {
    return goesStraightToRender(asResult(fn).parentPath!, context)
  }
  const holder = closest(fn, (node) => isJSX(node) || isFunction(node) || node.type === 'ClassBody')
  return (!holder || isFunction(holder.node)) && looksLikeRender(fn)
}
