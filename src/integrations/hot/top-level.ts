import type * as t from '@babel/types'
import type { Analysis } from '../../analysis/analyse.ts'
import type { Variable } from '../../analysis/lexical-scope.ts'
import { fixedValue } from '../../analysis/values.ts'
import {
  isCall,
  isFunction,
  patternIdentifiers,
  propertyName,
  specifierName,
  unwrap,
} from '../../syntax/nodes.ts'
import { contains } from '../../syntax/walk.ts'

/** Each export's name, with its variable's if it has one. `export *` counts as the name `*`. */
export function exportsOf({ body }: t.Program): [exported: string, local?: string][] {
  return body.flatMap((node): [string, string?][] => {
    if (node.type === 'ExportAllDeclaration') return node.exportKind === 'type' ? [] : [['*']]
    if (node.type === 'ExportDefaultDeclaration') {
      const value = unwrap(node.declaration)
      const id = value.type === 'FunctionDeclaration' ? value.id : value
      return [['default', id?.type === 'Identifier' ? id.name : undefined]]
    }
    if (node.type !== 'ExportNamedDeclaration' || node.exportKind === 'type') return []
    const { declaration, specifiers, source } = node
    const declared = declaration?.type === 'VariableDeclaration' ? declaration.declarations : []
    const ids = [declaration, ...declared].map((item) => (item && 'id' in item ? item.id : null))
    return [
      ...ids.flatMap(patternIdentifiers).map(({ name }): [string, string] => [name, name]),
      ...specifiers.map((item): [string, string?] => [
        specifierName(item.exported),
        !source && 'local' in item ? item.local.name : undefined,
      ]),
    ]
  })
}

/**
 * Whether the value may be a component that this file makes, and so may change in place. Not so for
 * `markRaw(Imported)`. Whether it is one shows only in the client.
 */
export function mayBeOwnComponent(wrapped: t.Node, { resolved }: Analysis): boolean {
  const node = unwrap(wrapped)
  if (node.type === 'ObjectExpression') {
    const renders = (item: t.Node) => /^(setup|render|template|extends)$/.test(propertyName(item)!)
    return node.properties.some((item) => item.type === 'SpreadElement' || renders(item))
  }
  const isOwn = (part: t.Node) => isFunction(part) || resolved.get(part)?.scope.parent === null
  const isOwnCode = (part: t.Node) => isOwn(part) && resolved.get(part)?.kind !== 'import'
  return isFunction(node) || (isCall(node) && contains(node, isOwnCode))
}

export function ownComponentCandidates(analysis: Analysis): Variable[] {
  return [...(analysis.programScope.variables?.values() ?? [])].filter((variable) => {
    const value = fixedValue(variable)
    return value && mayBeOwnComponent(value, analysis)
  })
}
