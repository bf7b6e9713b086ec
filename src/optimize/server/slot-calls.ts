import type { Node } from '@babel/types'
import type { Expr } from '../../core/ir.ts'
import {
  dottedPath,
  isCall,
  isFunctionLiteral,
  isMember,
  outcomesOf,
  propertyName,
  returnedValues,
  unwrap,
} from '../../syntax/nodes.ts'

/** `slots.name()`. The name `slots` is only a sign, which the runtime checks. */
export interface SlotCall {
  slots: Node
  name: string
}

/** The calls whose result may be this child, or a row of it. */
export function slotCallsIn(child: Expr): SlotCall[] {
  return child.kind === 'source' ? outcomesOf(child.node).flatMap(callsOf) : []
}

function callsOf(node: Node): SlotCall[] {
  if (!isCall(node)) return []
  const callee = unwrap(node.callee)
  const name = propertyName(callee)
  if (!isMember(callee) || name === undefined) return []
  const slots = unwrap(callee.object)
  if (/^\$?slots$/.test(dottedPath(slots)?.at(-1) ?? '')) return [{ slots, name }]
  const row = name === 'map' && node.arguments[0] && unwrap(node.arguments[0])
  if (!row || !isFunctionLiteral(row)) return []
  // check: row that calls itself
  if (row.type === 'FunctionExpression' && row.id) return []
  return returnedValues(row).flatMap(outcomesOf).flatMap(callsOf)
}
