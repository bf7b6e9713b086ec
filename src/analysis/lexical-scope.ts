import type { Node } from '@babel/types'
import type { Binding, Scope } from '../core/scope.ts'
import type { Trail } from '../syntax/walk.ts'

export interface Variable extends Binding {
  name: string
  scope: LexicalScope
  /** Identifiers, tags, and attributes that name it. Empty unless references were asked for. */
  references: Trail[]
  reassigned: boolean
}

/** A scope as `analyse` finds it. */
export class LexicalScope implements Scope {
  /** By name. Most scopes declare nothing, so the map is made on first use. */
  variables: Map<string, Variable> | undefined
  readonly node: Node
  readonly parent: LexicalScope | null
  /** Where `var` declarations go. */
  readonly hoistTarget: LexicalScope

  constructor(node: Node, parent: LexicalScope | null, holdsVars = false) {
    this.node = node
    this.parent = parent
    this.hoistTarget = holdsVars || !parent ? this : parent.hoistTarget
  }

  declare(name: string, kind: Binding['kind'], declaration: Trail): void {
    const variables = (this.variables ??= new Map<string, Variable>())
    const earlier = variables.get(name)
    if (earlier) earlier.reassigned = true
    else {
      variables.set(name, {
        name,
        kind,
        declaration,
        scope: this,
        references: [],
        reassigned: false,
      })
    }
  }

  lookup(name: string): Variable | undefined {
    return this.variables?.get(name) ?? this.parent?.lookup(name)
  }
}
