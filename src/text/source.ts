import type { Reporter } from '../core/diagnostics.ts'

/** For callers without types, who may pass a Buffer or nothing. */
export function checkSource(source: unknown, reporter: Reporter): void {
  if (typeof source === 'string') return
  throw reporter.error('INVALID_OPTION', null, 'source', 'a string', typeof source)
}

export function withoutBOM(text: string): string {
  return text.charCodeAt(0) === 0xfeff ? text.slice(1) : text
}
