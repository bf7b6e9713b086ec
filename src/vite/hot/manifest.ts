import { createHash } from 'node:crypto'
import type { Node } from '@babel/types'
import { isFunction, isWithin, propertyName } from '../../syntax/nodes.ts'
import { forEachChild } from '../../syntax/walk.ts'
import type { Unit } from '../../text/unit.ts'
import type { Part } from './parts.ts'
import type { PartSummary } from './runtime.ts'

export function hash(text: string): string {
  return createHash('sha256').update(text).digest('base64url').slice(0, 10)
}

/** What each part is and what it uses, leaving out the JSX in `moved`, which is swapped apart. */
export function summarise(unit: Unit, parts: Part[], moved: Node[]): Record<string, PartSummary> {
  const { analysis } = unit
  const owners = new Map(
    parts.flatMap((part) => part.variables.map((name) => [name, part] as const)),
  )
  const skipped = new Set(moved)
  const texts = new Map(
    parts.map((part) => [
      part,
      [part.node, ...part.additions].map((node) => logicOf(unit, node, moved)),
    ]),
  )

  const summaries = parts.map((part): [Part, Omit<PartSummary, 'hash'>] => {
    const [uses, builtFrom, imports] = [new Set<string>(), new Set<string>(), new Set<string>()]
    const visit = (node: Node, isEager: boolean): void => {
      if (skipped.has(node)) return
      const variable = analysis.resolved.get(node)
      const owner = variable && !variable.scope.parent ? owners.get(variable.name) : undefined
      if (variable?.kind === 'import') imports.add(variable.name)
      else if (owner && owner !== part) {
        uses.add(owner.name)
        if (isEager) builtFrom.add(owner.name)
      }
      const defers = isFunction(node) || propertyName(node) === 'components'
      forEachChild(node, (child) => visit(child, isEager && !defers))
    }
    for (const node of [part.node, ...part.additions]) visit(node, true)
    // A statement may have changed the values that it uses, so they are made anew with it.
    if (part.kind === 'effect') {
      for (const used of parts) {
        if (uses.has(used.name) && used.kind !== 'component') {
          texts.get(used)!.push(texts.get(part)![0]!)
        }
      }
    }
    return [
      part,
      { kind: part.kind, uses: [...uses], builtFrom: [...builtFrom], imports: [...imports] },
    ]
  })
  return Object.fromEntries(
    summaries.map(([part, summary]) => [
      part.name,
      { ...summary, hash: hash(texts.get(part)!.join('\0')) },
    ]),
  )
}

function logicOf({ source, edits }: Unit, node: Node, moved: Node[]): string {
  let position = node.start!
  let text = ''
  for (const root of moved.filter((inner) => isWithin(inner, node))) {
    text += `${withoutWrapping(source.slice(position, root.start!))}\0`
    position = root.end!
  }
  const inside = edits.filter(({ start }) => start >= node.start! && start < node.end!)
  return (
    text +
    withoutWrapping(source.slice(position, node.end!)) +
    inside.map((edit) => edit.fingerprint).join('')
  )
}

/** A formatter adds and removes parentheses and line breaks around JSX as it grows and shrinks. */
function withoutWrapping(text: string): string {
  let end = text.length
  while (end > 0 && /[\s(]/.test(text[end - 1]!)) end--
  return text.slice(0, end).replace(/^[\s),]+/, '')
}
