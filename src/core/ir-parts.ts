import type { Expr, Slots } from './ir.ts'
import { spread } from './output.ts'

/**
 * A copy of the expression, with `change` applied to each part that may hold elements of its tree.
 */
export function mapParts(expr: Expr, change: (part: Expr) => Expr): Expr {
  switch (expr.kind) {
    case 'if': {
      const branches = expr.branches.map(({ test, body }) => ({ test, body: change(body) }))
      return { ...expr, branches }
    }
    case 'for':
    case 'arrow':
      return { ...expr, body: change(expr.body) }
    case 'array':
      return { ...expr, items: expr.items.map(change) }
    case 'call':
      return { ...expr, callee: change(expr.callee), args: expr.args.map(change) }
    case 'spread':
      return { ...expr, argument: change(expr.argument) }
    case 'slots':
      return { ...expr, object: change(expr.object) as Slots['object'] }
    case 'object': {
      const entries = expr.entries.map((item) =>
        item.kind === 'entry'
          ? { ...item, value: change(item.value) }
          : spread(change(item.argument)),
      )
      return { ...expr, entries }
    }
    default:
      return expr
  }
}

/** An expression's direct parts. A vnode counts as having none. */
export function partsOf(expr: Expr): Expr[] {
  const parts = otherPartsOf(expr)
  mapParts(expr, (part) => (parts.push(part), part))
  return parts
}

/** The parts that `mapParts` leaves alone, since they hold no element. */
function otherPartsOf(expr: Expr): Expr[] {
  switch (expr.kind) {
    case 'if':
      return expr.branches.flatMap(({ test }) => test ?? [])
    case 'for':
      return [expr.list, ...expr.params]
    case 'arrow':
      return [...expr.params]
    case 'object':
      return expr.entries.flatMap((item) =>
        'key' in item && typeof item.key !== 'string' ? item.key : [],
      )
    case 'lone':
    case 'handler':
      return [expr.value]
    case 'model':
      return [expr.target]
    case 'merge':
      return [...expr.groups]
    case 'member':
      return [expr.object]
    case 'binary':
      return [expr.left, expr.right]
    case 'conditional':
      return [expr.test, expr.consequent, expr.alternate]
    default:
      return []
  }
}
