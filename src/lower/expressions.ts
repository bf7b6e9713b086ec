import type { Node } from '@babel/types'
import type { Expr } from '../core/ir.ts'
import { literal } from '../core/output.ts'
import { isJSX } from '../syntax/nodes.ts'
import { forEachChild } from '../syntax/walk.ts'
import { readEarly } from './early-values.ts'
import type { Context } from './context.ts'
import type { Attribute } from './element.ts'
import { cleanText } from './text.ts'

/** Lowers one of the user's expressions. */
export function readExpression(node: Node, context: Context, inAttribute = false): Expr {
  shareRows(node, context)
  return readEarly(node, context, inAttribute)
}

/** An attribute's value; `true` when it has none. */
export function lowerValue({ node, value }: Attribute, context: Context): Expr {
  if (!value) return literal(true, node)
  if (node.value?.type === 'StringLiteral') return literal(cleanText(node.value), value)
  return readExpression(value, context, true)
}

/** Hands the rows on to the JSX in one of the user's expressions, which is lowered later. */
function shareRows(node: Node, context: Context): void {
  if (!context.rows) return
  if (isJSX(node)) context.file.rowsAround.set(node, context.rows)
  else forEachChild(node, (child) => shareRows(child, context))
}
