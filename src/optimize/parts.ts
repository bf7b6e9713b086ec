import type { Expr, Slots } from '../core/ir.ts'
import { spread } from '../core/output.ts'

/** The expression, with a change to each of its parts that may hold the elements of its tree. */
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
