import { createRequire } from 'node:module'
import { join } from 'node:path'

interface Manifest {
  version: string
  exports: { './types': { types: string } }
}

const MANIFEST = 'babel-plugin-vue3-jsx/package.json'

/** The absolute path of a file of this package, wherever it is installed. */
export function ownPath(file: string): string {
  return join(createRequire(import.meta.url).resolve(MANIFEST), '..', file)
}

export function ownManifest(): Manifest {
  return createRequire(import.meta.url)(MANIFEST) as Manifest
}
