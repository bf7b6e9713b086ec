import type { Node, Program } from '@babel/types'
import { analyse, type Analysis, type Located } from '../../analysis/analyse.ts'
import { Reporter } from '../../core/diagnostics.ts'
import { isJSX, suspends } from '../../syntax/nodes.ts'
import { contains } from '../../syntax/walk.ts'
import { parseProgram } from '../../text/parse.ts'
import { rootsInFunctions } from '../transform/components.ts'
import { idIn, type Mark } from './mark.ts'
import { pairSiblings } from './pairing.ts'
import { contentOf, flatten, pieceOf, type Piece } from './pieces.ts'
import { createSyntaxIds } from './syntax-ids.ts'

/** What the server remembers of a compiled module. Its tree is large, and is parsed again only after an edit. */
export interface Version {
  source: string
  filename: string
  /** Stays the same for as long as edits change only swappable JSX. */
  skeleton: number
  /** One for each piece, in the order of `flatten`. */
  marks: Mark[]
}

/** A module, cut into the JSX that can be swapped and the rest. */
export interface Cut {
  source: string
  top: Program
  trees: Located[]
  /** One for each tree. */
  pieces: Piece[]
}

/** Comments that the compiler reads. */
const PRAGMAS = /@jsx\s+\S+|@vue-ignore/g

let lastNumber = 0

export function cut(source: string, top: Program, analysis: Analysis): Cut {
  const trees = rootsInFunctions(analysis).filter(isMovable)
  return { source, top, trees, pieces: trees.map(({ trail }) => pieceOf(trail.node)) }
}

export function nextVersion(now: Cut, filename: string, last: Version | undefined): Version {
  const { source } = now
  if (last?.source === source) return last
  const { skeleton = ++lastNumber, carried } = last ? compare(last, now) : {}
  const marks = flatten(now.pieces).map((piece) => carried?.get(piece) ?? String(++lastNumber))
  return { source, filename, skeleton, marks }
}

export function parseVersion({ source, filename }: Version): Program {
  return parseProgram(source, filename, 'module', new Reporter(source)).top
}

/** What carries over from the last version: the skeleton, and the marks of paired pieces. */
function compare(last: Version, now: Cut): { skeleton?: number; carried?: Map<Piece, Mark> } {
  const top = parseVersion(last)
  const old = cut(last.source, top, analyse(top, 'jsx', last.source))
  const oldMarks = new Map(flatten(old.pieces).map((piece, at) => [piece, last.marks[at]!]))
  const idOf = createSyntaxIds()
  const carried = new Map<Piece, Mark>()

  function carryOver(before: Piece[], after: Piece[], isRevised = false): void {
    for (const [piece, earlier] of pairSiblings(before, after, idOf)) {
      const mark = oldMarks.get(earlier)!
      const isSame = !isRevised && idOf(piece.node) === idOf(earlier.node)
      carried.set(piece, isSame ? mark : `${idIn(mark)}.${++lastNumber}`)
      // By any one child, the client can then tell that a component has kept an outdated slot.
      const contentId = ({ node }: Piece) => idOf(isJSX(node) ? contentOf(node) : node)
      carryOver(earlier.content, piece.content, contentId(piece) !== contentId(earlier))
      carryOver(earlier.others, piece.others)
    }
  }

  if (!haveSameSkeleton(old, now)) {
    carryOver(old.pieces, now.pieces)
    return { carried }
  }
  now.pieces.forEach((piece, at) => carryOver([old.pieces[at]!], [piece]))
  return { skeleton: last.skeleton, carried }
}

function haveSameSkeleton(old: Cut, now: Cut): boolean {
  const idOf = createSyntaxIds(new Set([...old.pieces, ...now.pieces].map(({ node }) => node)))
  const pragmasOf = ({ source }: Cut) => String(source.match(PRAGMAS))
  return idOf(old.top) === idOf(now.top) && pragmasOf(old) === pragmasOf(now)
}

/** Whether the JSX works the same in a function of another module. */
function isMovable({ trail }: Located): boolean {
  const cannotMove = (node: Node): boolean =>
    node.type === 'Super' ||
    (node.type === 'Identifier' && (node.name === 'arguments' || node.name === 'eval')) ||
    (node.type === 'MetaProperty' && node.meta.name === 'new') ||
    ('property' in node && node.property.type === 'PrivateName')
  return !suspends(trail.node) && !contains(trail.node, cannotMove)
}
