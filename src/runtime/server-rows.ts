/** A row that holds a component is the strings around it, and its list takes them in its place. */
import { Static, type VNode } from 'vue'
import type { Outline, OutlinedElement } from './outlines.ts'
import { renderAsCopy } from './server-html.ts'
import type { Page } from './server-page.ts'
import { content, elementVNode } from './server-vnodes.ts'

type Pieces = unknown[] & { jsxOutline?: OutlinedElement; jsxValues?: unknown[] }

export function rowPieces(page: Page, outline: Outline, values: unknown[]): unknown {
  const whole = outline[0] as OutlinedElement
  if (page.scope === undefined) return elementVNode(page, whole, values)
  const pieces: Pieces = content(page, outline, values)
  pieces.jsxOutline = whole
  pieces.jsxValues = values
  return pieces
}

/** For a list whose rows are all written in place. Neighbouring strings become one. */
export function joinRows(page: Page, rows: unknown): unknown {
  if (page.scope === undefined || !Array.isArray(rows)) return rows
  const lone = rows as Pieces
  if (/* check: a map that gives one row */ lone.jsxOutline) {
    return elementVNode(page, lone.jsxOutline, lone.jsxValues!)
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
