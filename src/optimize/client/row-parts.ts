import type { Expr, VNode } from '../../core/ir.ts'
import type { FileFacts } from '../facts/file-facts.ts'
import { ANY, keyOf } from '../facts/identity.ts'
import type { Shape } from '../facts/shapes.ts'

/** The branches and items in a row. They become rows too, so that it is compared before they are made. */
export function partsOfRow({ children }: VNode, facts: FileFacts): VNode[] {
  // A constant key is not among a row's values, so its repeats would go unseen.
  const listed = (items: Shape[]): VNode[] =>
    anchoredAmong(items, facts).filter(({ props }) => [ANY, keyOf(null)].includes(keyOf(props)))

  function partsIn(child: Expr): VNode[] {
    if (child.kind === 'vnode') {
      return /* check: a key in a row */ keyOf(child.props) === ANY ? [] : partsOfRow(child, facts)
    }
    const possible = facts.shapes.of(child)
    return [...anchoredAmong(possible, facts), ...listed(itemsOf(possible))]
  }

  if (children?.kind === 'for') return listed(facts.shapes.of(children.body))
  return children?.kind === 'array' ? children.items.flatMap(partsIn) : []
}

/**
 * The anchored vnodes among shapes, without the Fragment of a `v-for`, which has the same node as
 * its rows.
 */
export function anchoredAmong(shapes: Shape[], { anchored }: FileFacts): VNode[] {
  return shapes
    .flatMap((shape) => (shape.kind === 'vnode' ? shape.vnode : []))
    .filter(({ children }) => children?.kind !== 'for')
    .filter(({ at }) => /* check: a row with a rival */ anchored.has(at))
}

export function itemsOf(shapes: Shape[]): Shape[] {
  return shapes.flatMap((shape) => (shape.kind === 'list' ? shape.items : []))
}
