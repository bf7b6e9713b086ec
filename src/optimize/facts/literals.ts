import type { Node } from '@babel/types'
import type { Expr } from '../../core/ir.ts'
import { entry, object, type ObjectOutput } from '../../core/output.ts'
import { isFunctionLiteral, propertyName, unwrap } from '../../syntax/nodes.ts'

/** For an object or array literal, the literals in it by key, as in `{ 0: {} }`. */
export function nestedLiterals(value: Expr): ObjectOutput | undefined {
  if (value.kind === 'object') return object([])
  return value.kind === 'source' ? nestedIn(value.node) : undefined
}

function nestedIn(wrapped: Node | null): ObjectOutput | undefined {
  const node = wrapped && unwrap(wrapped)
  let items: [key: string | undefined, value: Node | null][]
  if (node?.type === 'ArrayExpression') {
    items = node.elements.map((item, at) => [
      item?.type === 'SpreadElement' ? undefined : String(at),
      item,
    ])
  } else if (node?.type === 'ObjectExpression') {
    // A getter gives no fixed item.
    if (node.properties.some(({ type }) => type === 'ObjectMethod')) return undefined
    items = node.properties.map((item) => [propertyName(item), 'value' in item ? item.value : null])
  } else return undefined
  const keys = items.map(([key]) => key)
  if (keys.includes('__proto__')) return undefined
  // A spread or a computed key may shift or replace any other item.
  if (keys.includes(undefined) || new Set(keys).size < keys.length) return object([])
  return object(
    items.flatMap(([key, item]) => {
      const nested = nestedIn(item)
      return nested ? [entry(key!, nested)] : []
    }),
  )
}

/** Whether these are the same names, each with a function written in place, in every render. */
export function isFixedSet(slots: Expr): boolean {
  if (slots.kind === 'object') {
    return slots.entries.every((item) =>
      item.kind === 'spread'
        ? isFixedSet(item.argument)
        : typeof item.key === 'string' && isFunctionInPlace(item.value),
    )
  }
  const node = slots.kind === 'source' ? unwrap(slots.node) : undefined
  const isSlot = (item: Node): boolean =>
    item.type === 'ObjectProperty'
      ? isFunctionLiteral(unwrap(item.value))
      : item.type === 'ObjectMethod' && item.kind === 'method'
  return (
    node?.type === 'ObjectExpression' &&
    node.properties.every((item) => /^[^_$]/.test(propertyName(item) ?? '') && isSlot(item))
  )
}

export function isFunctionInPlace(value: Expr): boolean {
  return (
    value.kind === 'arrow' || (value.kind === 'source' && isFunctionLiteral(unwrap(value.node)))
  )
}
