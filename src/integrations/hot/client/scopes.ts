/** Reads the variable `name`, or with the key `name=` writes it and gives a list. From ../accessors.ts. */
export type Accessor = (key: string, value?: unknown) => unknown

const ACCESSOR = Symbol()

export interface Scope {
  [ACCESSOR]: Accessor
}

/**
 * Returns a function that wraps an accessor in an object with these variables as properties. They
 * are defined once, for speed.
 */
export function createScopes(names: string[]): (accessor: Accessor) => Scope {
  class Variables implements Scope {
    declare [ACCESSOR]: Accessor
    constructor(accessor: Accessor) {
      this[ACCESSOR] = accessor
    }
  }
  for (const name of new Set(names)) {
    Object.defineProperty(Variables.prototype, name, {
      get(this: Scope) {
        return this[ACCESSOR](name)
      },
      set(this: Scope, value: unknown) {
        if (!this[ACCESSOR](`${name}=`, value)) throw new TypeError(`"${name}" is a constant.`)
      },
    })
  }
  return (accessor) => new Variables(accessor)
}
