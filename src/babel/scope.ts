import type { NodePath } from '@babel/core'
import { isTypeOnly } from '../syntax/type-only.ts'
import type { Binding, Scope } from '../core/scope.ts'

export type BabelScope = NodePath['scope']
export type BabelBinding = BabelScope['bindings'][string]

/** Babel's scope, less the types that it records as bindings. */
export function adaptScope(scope: BabelScope, original?: Map<string, BabelBinding>): Scope {
  return {
    lookup(name): Binding | undefined {
      let binding = original?.get(name) ?? scope.getBinding(name)
      while (binding?.path.node && isTypeOnly(binding.path)) {
        binding = (binding.scope.parent as BabelScope | undefined)?.getBinding(name)
      }
      if (!binding) return undefined
      const { path } = binding
      const kind =
        binding.kind === 'module' ? 'import' : binding.kind === 'const' ? 'const' : 'other'
      // Another plugin may have removed the declaration and kept the name alive.
      const declaration = path.node ? path : { node: binding.identifier, parentPath: null }
      return {
        kind,
        declaration,
        scope: adaptScope(binding.scope),
        renamedTo: original?.has(name) ? binding.identifier.name : undefined,
      }
    },
  }
}
