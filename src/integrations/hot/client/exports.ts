import type { Changes, Finding } from '../freshness.ts'
import { findingsOfComponent } from './components.ts'
import { sameData } from './same-data.ts'

/** What some data is made from: the module's own code and values, and imports. */
type Inputs = () => [own: unknown[], imported: unknown[]]

/** One export of a run. It has only a name if its value cannot be known. */
export type Export = [name: string, value?: unknown, inputs?: Inputs]

export function compareExports(before: Export[], after: Export[]): Changes {
  const byName = (list: Export[]) => new Map(list.map((item) => [item[0], item]))
  const [old, now] = [byName(before), byName(after)]
  const names = [...new Set([...old.keys(), ...now.keys()])]
  return new Map(names.map((name) => [name, findingsOf(old.get(name), now.get(name))]))
}

function findingsOf(old: Export | undefined, now: Export | undefined): Finding[] {
  if (!old || !now || old.length === 1 || now.length === 1) return []
  if (Object.is(old[1], now[1])) return ['same']
  return findingsOfComponent(old[1], now[1]) ?? (areEqualData(old, now) ? ['equal'] : [])
}

function areEqualData([, old, oldInputs]: Export, [, now, inputs]: Export): boolean {
  if (!oldInputs || !inputs || typeof now === 'function') return false
  try {
    const [[oldOwn, oldImported], [own, imported]] = [oldInputs(), inputs()]
    return (
      sameData([old, ...oldOwn], [now, ...own]) &&
      imported.every((value, at) => Object.is(value, oldImported[at]))
    )
  } catch {
    // In an import cycle a value may not exist yet.
    return false
  }
}
