import type * as t from '@babel/types'
import type { Analysis } from '../../analysis/analyse.ts'
import type { Variable } from '../../analysis/lexical-scope.ts'
import {
  isCall,
  isFunction,
  propertyName,
  specifierName,
  staticString,
  withWrappers,
} from '../../syntax/nodes.ts'
import { forEachChild, type Trail } from '../../syntax/walk.ts'
import { calledName, isObjectOf } from './data-reads.ts'
import type { Use } from './freshness.ts'
import { needOfWrapper, referencesOf, usesAt } from './value-uses.ts'

/** An import, an export from another module, or an `import()`. */
export interface Request {
  /** Undefined if it is computed. */
  source: string | undefined
  uses: Use[]
  /** The variable that holds what is imported, if the code reads one. */
  variable?: Variable
  /** The export without which the module cannot even start. */
  required?: string
}

export function requestsOf(program: t.Program, analysis: Analysis): Request[] {
  const requests = program.body.flatMap((node) => staticRequests(node, analysis))
  const visit = (trail: Trail): void => {
    const { node } = trail
    if (isCall(node) && node.callee.type === 'Import') {
      const source = staticString(node.arguments[0]!)
      requests.push({ source, uses: usesOfPromise(trail, analysis) })
    }
    forEachChild(node, (child) => visit({ node: child, parentPath: trail }))
  }
  visit({ node: program, parentPath: null })
  return requests
}

/** Whether the module only hands on what it imports, so that a second copy of it does no harm. */
export function isBarrel({ body }: t.Program): boolean {
  const isAlias = (value: t.Node | null | undefined): boolean =>
    value?.type === 'Identifier' ||
    (!!value && isCall(value) && !!needOfWrapper(calledName(value)) && isAlias(value.arguments[0]))
  const handsOn = (node: t.Node): boolean => {
    if (node.type === 'VariableDeclaration') {
      return node.declarations.every((it) => isAlias(it.init))
    }
    if (node.type === 'ExportDefaultDeclaration') return isAlias(node.declaration)
    if (node.type === 'ExportNamedDeclaration') {
      return !node.declaration || handsOn(node.declaration)
    }
    return node.type === 'ImportDeclaration' || node.type === 'ExportAllDeclaration'
  }
  return body.every(handsOn)
}

function staticRequests(node: t.Node, analysis: Analysis): Request[] {
  if (!('source' in node) || node.source?.type !== 'StringLiteral') return []
  if ('exportKind' in node && node.exportKind === 'type') return []
  const request = { source: node.source.value }
  if (!('specifiers' in node)) return [{ ...request, uses: [{ name: '*', exportedAs: '*' }] }]
  if (node.specifiers!.length === 0) return [{ ...request, uses: [] }]
  return node.specifiers!.map((item) => {
    if ('exported' in item) {
      const name = item.type === 'ExportSpecifier' ? item.local.name : '*'
      const uses = [{ name, exportedAs: specifierName(item.exported) }]
      return { ...request, uses, required: name === '*' ? undefined : name }
    }
    const variable = analysis.programScope.lookup(item.local.name)
    const references = variable ? referencesOf(variable) : []
    const named = item.type === 'ImportSpecifier' ? specifierName(item.imported) : 'default'
    const isWhole = item.type === 'ImportNamespaceSpecifier'
    const uses = references.flatMap((reference) =>
      isWhole ? usesOfNamespace(reference, analysis) : usesOf(named, reference, analysis),
    )
    // To mention any other would keep it, and it may be a type.
    const isRead = references.some((it) => it.parentPath!.node.type !== 'ExportSpecifier')
    if (!isRead) return { ...request, uses }
    return { ...request, uses, variable, required: isWhole ? undefined : named }
  })
}

function usesOf(name: string, trail: Trail, analysis: Analysis): Use[] {
  return usesAt(trail, analysis).map((use) => ({ name, ...use }))
}

function usesOfNamespace(given: Trail, analysis: Analysis): Use[] {
  const trail = withWrappers(given)
  const holder = trail.parentPath!
  const { node } = holder
  const key = node.type === 'JSXMemberExpression' ? node.property.name : propertyName(node)
  if (isObjectOf(trail) && key) return usesOf(key, holder, analysis)
  const isDeclared = node.type === 'VariableDeclarator' && node.id.type === 'ObjectPattern'
  return isDeclared ? usesOfPattern(node.id, analysis) : usesOf('*', trail, analysis)
}

/** The uses of a namespace that a parameter or a declaration receives. */
function usesOfPattern(pattern: t.Node, analysis: Analysis): Use[] {
  const referencesTo = (node: t.Node) => referencesOf(analysis.resolved.get(node)!)
  if (pattern.type === 'Identifier') {
    return referencesTo(pattern).flatMap((reference) => usesOfNamespace(reference, analysis))
  }
  if (pattern.type !== 'ObjectPattern') return [{ name: '*' }]
  return pattern.properties.flatMap((property) => {
    const name = propertyName(property) ?? '*'
    if (property.type !== 'ObjectProperty' || property.value.type !== 'Identifier') return { name }
    return referencesTo(property.value).flatMap((reference) => usesOf(name, reference, analysis))
  })
}

function usesOfPromise(given: Trail, analysis: Analysis): Use[] {
  const holder = withWrappers(given).parentPath!
  const { node } = holder
  if (node.type === 'ArrowFunctionExpression') return [{ name: 'default', needs: ['replaced'] }]
  if (node.type === 'AwaitExpression') {
    const taker = withWrappers(holder).parentPath!.node
    if (taker.type === 'VariableDeclarator') return usesOfPattern(taker.id, analysis)
    return usesOfNamespace(holder, analysis)
  }
  const call = holder.parentPath!.node
  const [callback] = propertyName(node) === 'then' && isCall(call) ? call.arguments : []
  const parameter = callback && isFunction(callback) && callback.params[0]
  return parameter ? usesOfPattern(parameter, analysis) : [{ name: '*', needs: ['replaced'] }]
}
