import { createHash } from 'node:crypto'
import type { Node } from '@babel/types'
import type { Site } from '../../analysis/analyse.ts'
import { isListener } from '../../syntax/attribute-names.ts'
import { isWithin, suspends } from '../../syntax/nodes.ts'
import { closest, contains } from '../../syntax/walk.ts'
import { wrapping } from '../../text/printer.ts'
import { quote } from '../../text/serialize.ts'
import type { Unit } from '../../text/unit.ts'
import { rootsInFunctions } from '../transform/components.ts'

export const HOT_RUNTIME_ID = '/@vue3-jsx/hot'

/** One version of a file, cut into the JSX that can be swapped and the rest. */
export interface Sites {
  swappable: Site[]
  /** A hash of the rest. */
  skeleton: string
  /** A hash for each swappable site, then one for each piece of JSX in their handlers. */
  marks: string[]
  /** What the generated code calls the page's runtime, and the module as it runs there. */
  hot: string
  module: string
}

export function prepareSites(unit: Unit): Sites {
  const { source, analysis, pipeline } = unit
  const [hot, module] = [pipeline.file.uniqueName('hot'), pipeline.file.uniqueName('module')]
  unit.header.push(`import ${hot} from ${quote(HOT_RUNTIME_ID)}; `)
  // A block would not keep the DOM nodes of its static parts, which a full comparison needs.
  pipeline.file.usesBlocks = false
  const swappable = rootsInFunctions(unit).filter(isMovable)
  const markOf = (node: Node, site: number) => hash(site + source.slice(node.start!, node.end!))
  const marks = swappable.map(({ trail }, site) => markOf(trail.node, site))

  // `onClick={() => rows.push(<li />)}` stores its JSX, though the JSX around it is not stored.
  for (const { trail } of analysis.roots.values()) {
    if (!closest(trail, isListener)) continue
    const site = swappable.findIndex((outer) => isWithin(trail.node, outer.trail.node))
    if (site < 0) continue
    marks.push(markOf(trail.node, site))
    unit.edits.push(wrapping(trail.node, ` ${hot}.made(${module}, ${quote(marks.at(-1)!)}, `, ')'))
  }
  return { swappable, skeleton: skeletonOf(source, swappable), marks, hot, module }
}

/** Whether the JSX works the same in a function of another module. */
function isMovable({ trail }: Site): boolean {
  const needsItsPlace = (node: Node): boolean =>
    node.type === 'Super' ||
    (node.type === 'Identifier' && (node.name === 'arguments' || node.name === 'eval')) ||
    (node.type === 'MetaProperty' && node.meta.name === 'new') ||
    ('property' in node && node.property.type === 'PrivateName')
  return !suspends(trail.node) && !contains(trail.node, needsItsPlace)
}

/** A formatter adds and removes parentheses, line breaks and commas around JSX as it grows. */
function skeletonOf(source: string, sites: Site[]): string {
  let [position, text] = [0, '']
  for (const { trail } of sites) {
    const { start, end, extra } = trail.node
    const opening = extra?.parenStart as number | undefined
    text += `${source.slice(position, opening ?? start!).trimEnd()}\0${trail.parentPath!.node.type}`
    const after = opening === undefined ? /\s*(,\s*(?=\)))?/y : /(\s*\))?\s*(,\s*(?=\)))?/y
    after.lastIndex = end!
    position = end! + after.exec(source)![0].length
  }
  return hash(text + source.slice(position))
}

function hash(text: string): string {
  return createHash('sha1').update(text).digest('base64url').slice(0, 10)
}
