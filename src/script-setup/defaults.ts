import type * as t from '@babel/types'
import type { Analysis } from '../analysis/analyse.ts'
import type { SetupUse } from '../analysis/setups.ts'
import type { Reporter } from '../core/diagnostics.ts'
import type { Expr } from '../core/ir.ts'
import { arrow, entry, object, source } from '../core/output.ts'
import {
  bindsThis,
  isPrimitive,
  isThis,
  isWithin,
  suspends,
  withWrappers,
} from '../syntax/nodes.ts'
import { contains, type Trail } from '../syntax/walk.ts'
import { isExported } from '../analysis/values.ts'

/** The props that a setup function destructures, by their names in camel case, each with its default. */
export type DestructuredProps = Map<string, t.Node | undefined>

/**
 * A default as Vue takes it: a value that is the same for all, or a function that makes one for
 * each instance.
 */
export function defaultOrFactory(value: t.Node): Expr {
  return isPrimitive(value) ? source(value) : arrow([], source(value))
}

export function defaultsObject(props: DestructuredProps): Expr {
  return object(
    [...props].flatMap(([key, value]) => (value ? entry(key, defaultOrFactory(value)) : [])),
  )
}

/**
 * Throws unless each default means the same outside the setup function, where the props are
 * declared.
 */
export function requireMovable(
  props: DestructuredProps,
  setup: Trail,
  uses: SetupUse[],
  analysis: Analysis,
  reporter: Reporter,
): void {
  const isOutOfReach = (node: t.Node, value: t.Node): boolean => {
    const variable = analysis.resolved.get(node)
    if (!variable || isWithin(variable.declaration.node, value)) return false
    return uses.some(({ located }) => located.scope.lookup(variable.name) !== variable)
  }
  for (const value of props.values()) {
    if (!value) continue
    const needsSetup =
      suspends(value) ||
      contains(value, (node) => isOutOfReach(node, value)) ||
      contains(value, isThis, (node) => !bindsThis(node))
    if (needsSetup) {
      const reason =
        'it is made before setup runs, and so cannot use other props or local variables'
      const advice =
        'Move the value out of the function, or write computed(() => prop ?? fallback).'
      throw reporter.error('PROP_DEFAULT', value, reason, advice)
    }
    if (hasOtherCallers(setup, uses, analysis)) {
      const reason = 'other code may call this setup function'
      throw reporter.error(
        'PROP_DEFAULT',
        value,
        reason,
        'Write the function inside defineComponent.',
      )
    }
  }
}

function hasOtherCallers(setup: Trail, uses: SetupUse[], { resolved }: Analysis): boolean {
  const owner = setup.node.type === 'FunctionDeclaration' ? setup : withWrappers(setup).parentPath!
  const variable = 'id' in owner.node && owner.node.id ? resolved.get(owner.node.id) : undefined
  if (!variable) return false
  return isExported(variable) || variable.references.length > uses.length
}
