/** What a module does with one imported value, in the terms of freshness.ts. */
import type { Node } from '@babel/types'
import type { Analysis } from '../../analysis/analyse.ts'
import type { Variable } from '../../analysis/lexical-scope.ts'
import { isListener } from '../../syntax/attribute-names.ts'
import {
  isCall,
  isFunction,
  propertyName,
  specifierName,
  withWrappers,
} from '../../syntax/nodes.ts'
import { closest, type Trail } from '../../syntax/walk.ts'
import { isInAccessor } from './accessors.ts'
import { calledName, isObjectOf, isWritten, onlyReadsData } from './data-reads.ts'
import type { Finding, Use } from './freshness.ts'

export type ValueUse = Omit<Use, 'name'>

const MOUNTS = /^_?(h|create(VNode|Block|(SSR)?App)|resolveDynamicComponent|component)\d*$/
const KEEPS = /^_?(markRaw|shallowRef|unref)$/
/**
 * Functions such as `withInstall`. One may also make a copy, so the client must have seen the
 * component extended.
 */
const INSTALLS = /install|^assign$/i

export function referencesOf({ references }: Variable): Trail[] {
  return references.filter((reference) => !isInAccessor(reference))
}

export function usesAt(given: Trail, analysis: Analysis): ValueUse[] {
  const use = withWrappers(given)
  const holder = use.parentPath!
  const { node } = holder
  if (node.type === 'ExportSpecifier') return [{ exportedAs: specifierName(node.exported) }]
  if (node.type === 'ExportDefaultDeclaration') return [{ exportedAs: 'default' }]
  if (node.type === 'ExpressionStatement') return []
  if (node.type === 'ConditionalExpression' || node.type === 'LogicalExpression') {
    return [{ needs: ['replaced'] }, ...usesAt(holder, analysis)]
  }
  const need = isCall(node) && node.arguments[0] === use.node && needOfWrapper(calledName(node))
  if (need) return [{ needs: [need] }, ...usesAt(holder, analysis)]
  const alias = aliasOf(holder, analysis)
  if (alias) {
    const isExported = holder.parentPath!.parentPath!.node.type === 'ExportNamedDeclaration'
    const uses = referencesOf(alias).flatMap((reference) => usesAt(reference, analysis))
    return isExported ? [{ exportedAs: alias.name }, ...uses] : uses
  }
  const asData: Finding[] = onlyReadsData(use) ? ['equal'] : []
  return [{ needs: asData.concat(needOfComponent(use, analysis) ?? []) }]
}

/**
 * The finding that a wrapper needs, if it is one that gives back the component that it is given.
 */
export function needOfWrapper(called: string): Finding | undefined {
  return KEEPS.test(called) ? 'replaced' : INSTALLS.test(called) ? 'extended' : undefined
}

/** The variable of a top-level `const Alias = …`. */
function aliasOf({ node }: Trail, { resolved }: Analysis): Variable | undefined {
  const variable = node.type === 'VariableDeclarator' && resolved.get(node.id)
  return variable && !variable.scope.parent && variable.kind === 'const' ? variable : undefined
}

/**
 * The finding that a use of a component needs. Undefined where it takes something out:
 * `{ ...Row.props }`, `Row()`.
 */
function needOfComponent(use: Trail, analysis: Analysis): Finding | undefined {
  const holder = use.parentPath!
  const { node } = holder
  if (isObjectOf(use)) {
    const isHarmless = propertyName(node) === 'name' || isWritten(holder)
    return isHarmless || isCommand(holder, analysis) ? 'replaced' : undefined
  }
  if (use.node.type === 'JSXIdentifier') return 'replaced'
  if (isCall(node)) {
    return node.callee !== use.node && MOUNTS.test(calledName(node)) ? 'replaced' : undefined
  }
  const isTakenApart = node.type === 'VariableDeclarator' && node.id.type !== 'Identifier'
  const around = [holder, holder.parentPath, holder.parentPath?.parentPath]
  const keys = around.map((trail) => trail && propertyName(trail.node))
  if (isTakenApart || /Spread/.test(node.type)) return undefined
  if (keys.includes('extends') || keys.includes('mixins')) return undefined
  if (closest(use, isFunction) || keys[0] === 'component' || keys[2] === 'components') {
    return 'replaced'
  }
  // Whoever gets it from a table may read its options.
  return /^(ObjectProperty|ArrayExpression|AssignmentExpression)$/.test(node.type)
    ? 'alike'
    : undefined
}

/** Whether it is `Modal.confirm()` in a handler, which looks the method up each time. */
function isCommand(method: Trail, analysis: Analysis): boolean {
  const call = method.parentPath!.node
  return isCall(call) && call.callee === method.node && isInHandler(method, analysis)
}

function isInHandler(use: Trail, { resolved }: Analysis): boolean {
  const takesHandler = (node: Node) => isListener(node) || /^on[A-Z]/.test(propertyName(node) ?? '')
  const fn = closest(use, isFunction)
  if (!fn) return false
  if (closest(fn, takesHandler)) return true
  const declaration = fn.node.type === 'FunctionDeclaration' ? fn.node : fn.parentPath!.node
  const variable = 'id' in declaration && declaration.id && resolved.get(declaration.id)
  return !!variable && referencesOf(variable).every((it) => closest(it, takesHandler))
}
