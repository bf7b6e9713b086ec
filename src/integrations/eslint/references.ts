import type * as t from '@babel/types'
import type { Scope } from 'eslint'
import { rangeOf } from './tree.ts'

/** What eslint-scope and typescript-eslint's scope manager both have, and the latter's own flags. */
export interface Reference extends Scope.Reference {
  isValueReference?: boolean
}

type Access = 'read' | 'write'

/** The variable of this name in scope. `isValueVariable` is false for a type. */
export function findVariable(from: Scope.Scope, name: string): Scope.Variable | undefined {
  for (let scope: Scope.Scope | null = from; scope; scope = scope.upper) {
    const variable = scope.set.get(name)
    if (variable && (variable as { isValueVariable?: boolean }).isValueVariable !== false) {
      return variable
    }
  }
  return undefined
}

/** Records a use of a name. With no variable of that name, `no-undef` reports it. */
export function addReference(
  from: Scope.Scope,
  identifier: t.Identifier | t.JSXIdentifier,
  access: Access = 'read',
): void {
  const reference = {
    identifier,
    from,
    resolved: null,
    writeExpr: null,
    init: false,
    isValueReference: true,
    isTypeReference: false,
    isRead: () => access === 'read',
    isReadOnly: () => access === 'read',
    isWrite: () => access === 'write',
    isWriteOnly: () => access === 'write',
    isReadWrite: () => false,
  } as unknown as Reference
  from.references.push(reference)
  link(reference, findVariable(from, identifier.name) ?? null)
}

export function link(reference: Reference, variable: Scope.Variable | null): void {
  reference.resolved = variable
  if (variable) {
    // Some rules rely on the order of the source.
    const [at] = rangeOf(reference.identifier)
    const before = variable.references.findLastIndex((other) => rangeOf(other.identifier)[0] <= at)
    variable.references.splice(before + 1, 0, reference)
  }
  for (const scope of scopesPassedBy(reference)) scope.through.push(reference)
}

/** Takes a reference from its variable, or from the names that are not defined. */
export function unlink(reference: Reference): void {
  if (reference.resolved) remove(reference.resolved.references, reference)
  for (const scope of scopesPassedBy(reference)) remove(scope.through, reference)
  reference.resolved = null
}

export function removeReference(reference: Reference): void {
  unlink(reference)
  remove(reference.from.references, reference)
}

function* scopesPassedBy({ from, resolved }: Reference): Generator<Scope.Scope> {
  let scope: Scope.Scope | null = from
  for (; scope && scope !== resolved?.scope; scope = scope.upper) yield scope
}

function remove<Item>(list: Item[], item: Item): void {
  const index = list.indexOf(item)
  if (index >= 0) list.splice(index, 1)
}
