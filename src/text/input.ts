import type { Reporter } from '../core/diagnostics.ts'

/** Throws unless the source is a string. A caller without types may pass a Buffer or nothing. */
export function checkSource(source: unknown, reporter: Reporter): void {
  if (typeof source === 'string') return
  throw reporter.error('INVALID_OPTION', null, 'source', 'a string', typeof source)
}

export function withoutBOM(text: string): string {
  return text.charCodeAt(0) === 0xfeff ? text.slice(1) : text
}
