/** A row that holds a component is split into chunks, which go into its list one by one. */
import { Static, type VNode } from 'vue'
import type { StaticParts, StaticElement } from './static-parts.ts'
import { renderAsCopy } from './server-html.ts'
import type { SsrContext } from './server-context.ts'
import { content, elementVNode } from './server-vnodes.ts'

type Chunks = unknown[] & { jsxStaticElement?: StaticElement; jsxValues?: unknown[] }

/** A row as its chunks: the components in it, and the strings around them. */
export function rowChunks(ssr: SsrContext, staticParts: StaticParts, values: unknown[]): unknown {
  const whole = staticParts[0] as StaticElement
  if (ssr.scope === undefined) return elementVNode(ssr, whole, values)
  const chunks: Chunks = content(ssr, staticParts, values)
  chunks.jsxStaticElement = whole
  chunks.jsxValues = values
  return chunks
}

/**
 * Flattens the chunks of a list whose rows are all written in place. Neighbouring strings become
 * one.
 */
export function joinRows(ssr: SsrContext, rows: unknown): unknown {
  if (ssr.scope === undefined || !Array.isArray(rows)) return rows
  const lone = rows as Chunks
  if (/* check: a map that gives one row */ lone.jsxStaticElement) {
    return elementVNode(ssr, lone.jsxStaticElement, lone.jsxValues!)
  }
  const joined: unknown[] = []
  let last: VNode | undefined
  for (let index = 0; index < rows.length; index++) {
    const row: unknown = rows[index]
    if (!Array.isArray(row)) {
      renderAsCopy(row)
      joined.push(row)
      last = undefined
      continue
    }
    // A row begins and ends with a tag, so these two are strings of ours if they are Static.
    const first = row[0] as VNode
    const isMerged = last && last.type === Static && first.type === Static
    if (isMerged) last!.children = (last!.children as string) + (first.children as string)
    for (let at = isMerged ? 1 : 0; at < row.length; at++) joined.push(row[at])
    last = joined[joined.length - 1] as VNode
  }
  return joined
}
