import type { Expr } from '../../core/ir.ts'
import { staticString } from '../../syntax/nodes.ts'

/**
 * The children with each string such as `{' '}` as text, and with neighbouring text joined, since a
 * block cannot hydrate two text nodes side by side.
 */
export function joinText(children: Expr[]): Expr[] {
  const joined: Expr[] = []
  for (const child of children.map(asText)) {
    const last = joined.at(-1)
    if (child.kind === 'text' && last?.kind === 'text') {
      joined[joined.length - 1] = { ...last, value: last.value + child.value }
    } else joined.push(child)
  }
  return joined
}

/** A constant string as text, unless it is empty: that would be no node in static HTML. */
function asText(child: Expr): Expr {
  if (child.kind !== 'source') return child
  const value = staticString(child.node)
  if (/* check: empty string */ value === '') return child
  return value === undefined ? child : { kind: 'text', value, at: child.node }
}
