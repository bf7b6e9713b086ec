import type { Position, Report } from './protocol.ts'

const MAX_REPORTS_OF_A_KIND = 30
const MAX_MESSAGE_LENGTH = 1000

const shorten = (text: string) =>
  text.length > MAX_MESSAGE_LENGTH ? `${text.slice(0, MAX_MESSAGE_LENGTH)}…` : text

const sent = new Map<Report['kind'], Set<string>>()

/** Tells the playground of a problem, once. A flood of one kind does not hide the others. */
export function report(kind: Report['kind'], text: string, calls: Position[] = []): void {
  const message = shorten(text)
  const known = sent.get(kind) ?? new Set()
  const identity = JSON.stringify([message, calls[0]])
  if (known.has(identity) || known.size >= MAX_REPORTS_OF_A_KIND) return
  sent.set(kind, known.add(identity))
  parent.postMessage({ kind, message, calls } satisfies Report, '*')
}

/** Tells the playground what the preview did in place of a link, a form or an alert. */
export function reportNote(message: string): void {
  parent.postMessage({ kind: 'note', message: shorten(message), calls: [] } satisfies Report, '*')
}
