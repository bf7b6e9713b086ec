import type { BabelApi } from './converter.ts'

/** What Babel's API has from 7.17 on. */
interface WithDependencies {
  addExternalDependency?(files: string[]): void
}

let instances = 0

/**
 * A list for the files that `resolveType` reads, which Babel will name in `externalDependencies`.
 * Babel takes dependencies only while it makes a plugin, but it flattens nested lists, and only once
 * the file is compiled.
 */
export function declareTypeFiles(api: BabelApi & WithDependencies): string[] {
  const files: string[] = []
  if (!api.addExternalDependency) return files
  // A plugin for each file, and so a list for each: Babel may be at work on several at once.
  api.cache.invalidate(() => instances++)
  api.addExternalDependency(files)
  return files
}
