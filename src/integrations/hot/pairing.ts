import { isCall } from '../../syntax/nodes.ts'
import { kindOf } from './kinds.ts'
import { attributesOf, flatten, type Piece } from './pieces.ts'
import type { SyntaxId } from './syntax-ids.ts'

/** For each new piece that has one, the old piece that it continues. */
type Pairs = Map<Piece, Piece>

/**
 * Pairs two versions of a list of siblings. An untouched piece is paired wherever it has moved. An
 * edited one is paired if it is of the same kind and still has one of its neighbours.
 */
export function pairSiblings(old: Piece[], next: Piece[], idOf: SyntaxId): Pairs {
  const pairs = pairUntouched(old, next, ({ node }) => idOf(node))
  for (let size = -1; size < pairs.size;) {
    size = pairs.size
    const byPiece = candidatesOf(old, next, pairs, idOf)
    pairMostAlike(byPiece, pairs, idOf)
    if (size === pairs.size) pairInOrder(byPiece, pairs)
  }
  return pairs
}

function pairUntouched(old: Piece[], next: Piece[], idOf: (piece: Piece) => number): Pairs {
  const pairs: Pairs = new Map()
  const free = new Set(old)
  const pairIfEqual = (before: Piece | undefined, piece: Piece | undefined): boolean => {
    const areFree = before && piece && free.has(before) && !pairs.has(piece)
    if (!areFree || idOf(before) !== idOf(piece)) return false
    pairs.set(piece, before)
    return free.delete(before)
  }
  // The ends first, which tells equal siblings apart by what stands beside them.
  for (let at = 0; pairIfEqual(old[at], next[at]);) at++
  for (let at = -1; pairIfEqual(old.at(at), next.at(at));) at--
  for (const piece of next) for (const before of free) if (pairIfEqual(before, piece)) break
  return pairs
}

/** For each unpaired new piece, the unpaired old ones that it may be an edit of. */
function candidatesOf(
  old: Piece[],
  next: Piece[],
  pairs: Pairs,
  idOf: SyntaxId,
): Map<Piece, Piece[]> {
  const paired = new Set(pairs.values())
  const describe = (list: Piece[], asOld: (piece: Piece) => Piece | undefined) => {
    const neighbours = list.map(asOld)
    return list.flatMap((piece, at) => {
      if (neighbours[at]) return []
      const [above, below] = [
        neighbours.slice(0, at).findLast(Boolean),
        neighbours.slice(at).find(Boolean),
      ]
      return { piece, kind: kindOf(piece, idOf), above, below }
    })
  }
  const free = describe(old, (piece) => (paired.has(piece) ? piece : undefined))
  return new Map(
    describe(next, (piece) => pairs.get(piece)).map(({ piece, kind, above, below }) => [
      piece,
      free
        .filter((it) => it.kind === kind && (it.above === above || it.below === below))
        .map((it) => it.piece),
    ]),
  )
}

/** Pairs those that have more in common with each other than with any other candidate. */
function pairMostAlike(byPiece: Map<Piece, Piece[]>, pairs: Pairs, idOf: SyntaxId): void {
  const traits = new Map<Piece, Set<number>>()
  const traitsOf = (piece: Piece): Set<number> => {
    const partsOf = ({ node }: Piece) => [
      node,
      ...(isCall(node) ? node.arguments : attributesOf(node)),
    ]
    if (!traits.has(piece)) traits.set(piece, new Set(flatten([piece]).flatMap(partsOf).map(idOf)))
    return traits.get(piece)!
  }
  const best = new Map<Piece, { score: number; other?: Piece }>()
  const offer = (piece: Piece, other: Piece, score: number): void => {
    const known = best.get(piece)?.score ?? -1
    if (score >= known) best.set(piece, score > known ? { score, other } : { score })
  }
  for (const [piece, candidates] of byPiece) {
    for (const before of candidates) {
      const score = [...traitsOf(piece)].filter((trait) => traitsOf(before).has(trait)).length
      offer(piece, before, score)
      offer(before, piece, score)
    }
  }
  for (const piece of byPiece.keys()) {
    const before = best.get(piece)?.other
    if (before && best.get(before)!.other === piece) pairs.set(piece, before)
  }
}

/** Pairs in order those that nothing tells apart, if there are as many old pieces as new ones. */
function pairInOrder(byPiece: Map<Piece, Piece[]>, pairs: Pairs): void {
  const taken = new Set<Piece>()
  for (const candidates of byPiece.values()) {
    if (candidates.length === 0 || candidates.some((it) => taken.has(it))) continue
    const group = [...byPiece].filter(([, others]) => others.includes(candidates[0]!))
    const isEven = ([piece, others]: [Piece, Piece[]]) =>
      !pairs.has(piece) && others.length === candidates.length
    if (group.length !== candidates.length || !group.every(isEven)) continue
    group.forEach(([piece], at) => pairs.set(piece, candidates[at]!))
    for (const before of candidates) taken.add(before)
  }
}
