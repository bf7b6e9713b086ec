import type * as t from '@babel/types'
import { isWithin, patternIdentifiers, patternTargets, suspends } from '../../syntax/nodes.ts'
import type { Context } from '../context.ts'
import type { Directive } from '../element.ts'
import { source, type Name, type Source } from '../../core/output.ts'
import type { Binding, Scope } from '../../core/scope.ts'
import { toParameter } from '../../syntax/directive-params.ts'

/** A scope in which `element` declares `names`. What is declared further inside it still wins. */
export function declareNames(names: t.Identifier[], element: t.Node, outer: Scope): Scope {
  if (names.length === 0) return outer
  const scope: Scope = {
    lookup(name): Binding | undefined {
      const found = outer.lookup(name)
      const node = names.find((identifier) => identifier.name === name)
      if (!node || (found && isWithin(found.declaration.node, element))) return found
      return { kind: 'other', declaration: { node, parentPath: null }, scope }
    },
  }
  return scope
}

/** Checks what `v-for` or `v-slot` declares, and gives the context for the content under it. */
export function lowerParams(
  written: t.Node[],
  attribute: Directive,
  element: t.Node,
  context: Context,
): { params: (Source | Name)[]; inner: Context } {
  const invalid = (at: t.Node) => context.file.reporter.error('INVALID_BINDING', at, attribute.name)
  const patterns = written.map((node) => {
    const pattern = toParameter(node)
    if (!pattern || patternTargets(pattern).some(isNotVariable)) throw invalid(node)
    if (suspends(node)) throw invalid(node)
    return pattern
  })
  const names = patterns.flatMap(patternIdentifiers)
  if (new Set(names.map(({ name }) => name)).size < names.length) throw invalid(attribute.node)
  const scope = declareNames(names, element, context.scope)
  return { params: patterns.map(source), inner: { ...context, scope, deferredBy: attribute.name } }
}

function isNotVariable(target: t.Node): boolean {
  return target.type !== 'Identifier'
}
