import type { Node } from '@babel/types'
import type { Site } from '../../analysis/analyse.ts'
import type { LexicalScope, Variable } from '../../analysis/lexical-scope.ts'
import { binary, literal, member, name } from '../../compiler/output.ts'
import { bindsThis, isJSX, isWithin, suspends, type JSXNode } from '../../syntax/nodes.ts'
import { closest, contains, forEachChild } from '../../syntax/walk.ts'
import type { Unit } from '../../text/unit.ts'

/** Whether the JSX works the same as the body of a function at the end of the module. */
export function isMovable({ trail }: Site): boolean {
  const needsItsPlace = (node: Node): boolean =>
    node.type === 'Super' ||
    (node.type === 'Identifier' && node.name === 'arguments') ||
    (node.type === 'MetaProperty' && node.meta.name === 'new') ||
    ('property' in node && node.property.type === 'PrivateName')
  const inConstructor = closest(
    trail,
    (node) => node.type === 'ClassMethod' && node.kind === 'constructor',
  )
  return !inConstructor && !suspends(trail.node) && !contains(trail.node, needsItsPlace)
}

export function hasThis({ trail }: Site): boolean {
  return closest(trail, bindsThis) !== null
}

/** An object through which moved JSX reads and writes these variables. */
export function accessorsFor(variables: Variable[]): string {
  const accessors = variables.map(({ name: variable, kind }) => {
    const getter = `get ${variable}() { return ${variable} }`
    return kind === 'other'
      ? `${getter}, set ${variable}(${variable}$) { ${variable} = ${variable}$ }`
      : getter
  })
  return `{ ${accessors.join(', ')} }`
}

/** All the local variables in scope, since a later version of the JSX may use any of them. */
export function localsAround({ scope }: Site): Variable[] {
  const locals = new Map<string, Variable>()
  for (let current: LexicalScope = scope; current.parent; current = current.parent) {
    for (const variable of current.variables?.values() ?? []) {
      if (!locals.has(variable.name)) locals.set(variable.name, variable)
    }
  }
  return [...locals.values()]
}

/** Makes the JSX read each outer variable from the object that `holderOf` names, if it names one. */
export function redirectVariables(
  unit: Unit,
  root: Node,
  holderOf: (variable: Variable) => string | undefined,
): void {
  const { analysis, pipeline, scopeOverrides } = unit
  const outerHolder = (variable: Variable | null | undefined): string | undefined =>
    variable && !isWithin(variable.declaration.node, root) ? holderOf(variable) : undefined

  const visit = (node: Node, parent: Node | null): void => {
    const site = isJSX(node) ? analysis.roots.get(node as JSXNode) : undefined
    if (site) {
      scopeOverrides.set(node, {
        lookup(variableName) {
          const variable = site.scope.lookup(variableName)
          return variable && { ...variable, holder: outerHolder(variable) }
        },
      })
    }
    const holder = node.type === 'Identifier' && outerHolder(analysis.resolved.get(node))
    if (holder) {
      const read = member(name(holder, node), node.name, node)
      // A plain call passes no `this`.
      const isCallee = parent !== null && 'callee' in parent && parent.callee === node
      pipeline.file.substitutions.set(node, isCallee ? binary(',', literal(0), read) : read)
    }
    forEachChild(node, (child) => visit(child, node))
  }
  visit(root, null)
}
