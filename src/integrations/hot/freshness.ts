/** The rule for importers, which Vite's server and webpack's client share. */

/** What is true of an export after its module has run again. */
export type Finding =
  /** It is the very value that it was. */
  | 'same'
  /** It is plain data that its module only reads, with the content that it had. */
  | 'equal'
  /** It is a component, and whoever holds the old one now gets the new. */
  | 'replaced'
  /** Replaced, and its props and other data are equal. */
  | 'alike'
  /** Replaced, and another module has added to it, as `withInstall` does. */
  | 'extended'

/** By the name of the export. `*` stands for those of an `export *`; all others are the same. */
export type Changes = Map<string, Finding[]>

/** One thing that a module does with an import. The name `*` is the whole namespace. */
export interface Use {
  name: string
  /** The use is still right if one of these holds. */
  needs?: Finding[]
  /** Set in place of `needs` if it only exports the value again; `*` for `export *`. */
  exportedAs?: string
}

/** How an importer's own exports have changed, or null if it has to run again. */
export function changesPassedOn(uses: Use[], changes: Changes): Changes | null {
  const passedOn: Changes = new Map()
  for (const { name, needs = [], exportedAs } of uses) {
    const own = changes.get(name) ?? changes.get('*')
    const touched: [string, Finding[]][] = name === '*' ? [...changes] : own ? [[name, own]] : []
    for (const [key, findings] of touched) {
      if (findings.includes('same')) {
        if (exportedAs === '*' && changes.has('*')) passedOn.set(key, findings)
      } else if (exportedAs === '*') {
        if (key !== 'default') passedOn.set(key, findings)
      } else if (exportedAs !== undefined) passedOn.set(exportedAs, name === '*' ? [] : findings)
      else if (!needs.some((need) => findings.includes(need))) return null
    }
  }
  return passedOn
}

/** Whether a module that exports these would give an outdated value to its next importer. */
export function hasOutdated(changes: Changes): boolean {
  return [...changes.values()].some((findings) => findings.length === 0)
}

/**
 * How often one edit may be handed on to an importer. Modules that import each other's values
 * would do so for ever.
 */
export const MAX_HAND_ONS = 2
