import type { Reporter } from './diagnostics.ts'
import type { VNode } from './ir.ts'

/** Names a component for a message at run time, as in "NCard at Users.tsx:41". */
export function labelCallSite({ tag, at }: VNode, reporter: Reporter): string {
  const parts = reporter.filename?.replace(/\?.*/, '').split(/[/\\]/)
  // Many files of a project are called index.
  const file = parts?.slice(parts.at(-1)!.startsWith('index.') ? -2 : -1).join('/')
  const line = reporter.locate(at).loc?.start.line ?? '?'
  return `${tag.name} at ${file ? `${file}:${line}` : `line ${line}`}`
}
