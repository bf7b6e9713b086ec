import type { Reporter } from './diagnostics.ts'
import type { VNode } from './ir.ts'

/** Names a component for a message at run time, as in "NCard at Users.tsx:41". */
export function describePlace({ tag, at }: VNode, reporter: Reporter): string {
  const file = reporter.filename?.replace(/\?.*/, '').replace(/.*[/\\]/, '')
  const line = at.loc?.start.line ?? '?'
  return `${tag.name} at ${file ? `${file}:${line}` : `line ${line}`}`
}
