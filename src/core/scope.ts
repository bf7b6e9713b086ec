import type { Trail } from '../syntax/walk.ts'

/** What a name is declared as. */
export interface Binding {
  kind: 'const' | 'import' | 'other'
  /** The declarator, import specifier, function, class or parameter. */
  declaration: Trail
  scope: Scope
  /** An object to read the variable from, for JSX that was moved away from its scope. */
  holder?: string
  /** Its present name, where another plugin has renamed it. */
  renamedTo?: string
}

/** All that the compiler asks a host about names. Types and globals are not bindings. */
export interface Scope {
  lookup(name: string): Binding | undefined
}

export const GLOBAL_SCOPE: Scope = { lookup: () => undefined }
