import type { Analysis } from '../../analysis/analyse.ts'
import type { Expr } from '../../core/ir.ts'
import { hasCustomDirective } from './element-props.ts'
import { ANY, identityOf } from './identity.ts'
import { throughHelpers, type Shape, type Shapes } from './shapes.ts'

/** How Vue's diff can pair up the children of one element between two renders. */
export interface Layout {
  /** What each child may be. */
  shapes: Shape[][]
  /** Whether pairing by position gives what the diff would, and every child's vnode is ours. */
  isPositional: boolean
  /** The shapes that can only meet their own previous render. */
  unrivalled: Shape[]
}

/**
 * Finds which children Vue's diff could mistake for each other. The diff pairs equal children from
 * the front and from the back, and searches for matches among what is left. With one child that
 * can change its type or key, nothing else is left. With more, any child from the first to the
 * last of them can be paired with any other.
 */
export function layOut(children: Expr[], source: Shapes, analysis: Analysis): Layout {
  const shapes = children.map((child) => source.of(child))
  const varies = shapes.map((possible) => !isFixed(possible, analysis))
  const first = varies.indexOf(true)
  // check: children after a spread. A spread shifts all that follows it.
  const hasSpread = children.some((child) => child.kind === 'spread')
  const last = hasSpread ? children.length - 1 : varies.lastIndexOf(true)
  const groups =
    /* check: siblings that swap */ first < last
      ? [...shapes.slice(0, first), shapes.slice(first, last + 1).flat(), ...shapes.slice(last + 1)]
      : shapes
  return {
    shapes,
    isPositional:
      /* check: two changing children */ first === last &&
      !throughHelpers(shapes[first] ?? []).some(mayLeave) &&
      /* check: our vnodes */ !throughHelpers(shapes.flat()).some(({ kind }) => kind === 'unknown'),
    unrivalled: groups.flatMap((rivals) => withoutRivals(rivals, analysis)),
  }
}

/**
 * Whether a directive may remove the element. A block would then find no parent for its successor.
 */
function mayLeave(shape: Shape): boolean {
  return shape.kind === 'vnode' && /* check: element that leaves */ hasCustomDirective(shape.vnode)
}

function isFixed(possible: Shape[], analysis: Analysis): boolean {
  const all = throughHelpers(possible)
  if (all.every(({ kind }) => kind === 'text')) return true
  return all.length === 1 && (identityOf(all[0]!, analysis)?.isFixed ?? true)
}

const ALL = 'all'

/** Of shapes that can replace each other, those that no other can be mistaken for. */
export function withoutRivals(rivals: Shape[], analysis: Analysis): Shape[] {
  // check: look-alike alternatives
  if (rivals.length === 1 && /* check: lone helper */ rivals[0]!.kind !== 'helper') return rivals
  const counts = new Map<string, number>()
  const identities = (shapes: Shape[]) =>
    throughHelpers(shapes).flatMap((shape) => identityOf(shape, analysis) ?? [])
  const pairs = (types: string[], keys: string[]) =>
    types.flatMap((type) => keys.map((key) => `${type} ${key}`))
  for (const { type, key } of identities(rivals)) {
    for (const pair of pairs([type, ALL], [key, ALL])) counts.set(pair, (counts.get(pair) ?? 0) + 1)
  }
  const equalTo = (value: string) => (value === ANY ? [ALL] : [value, /* check: any rival */ ANY])
  return rivals.filter((shape) =>
    identities([shape]).every(
      ({ type, key }) =>
        pairs(equalTo(type), equalTo(key)).reduce(
          (sum, pair) => sum + (counts.get(pair) ?? 0),
          0,
        ) === 1,
    ),
  )
}
