// What the source proves a variable or a function to be.
import type * as t from '@babel/types'
import { analyse, type Analysis } from '../analysis/analyse.ts'
import type { LexicalScope, Variable } from '../analysis/lexical-scope.ts'
import { vueExportOf } from '../analysis/vue-exports.ts'
import { initialValue } from '../analysis/values.ts'
import { parameterOf, type Setups } from '../analysis/setups.ts'
import type { Reporter } from '../core/diagnostics.ts'
import type { Options } from '../core/options.ts'
import {
  isCall,
  outcomesOf,
  patternIdentifiers,
  isFunction,
  isJSX,
  isMember,
  propertyName,
  returnedValues,
  unwrap,
  withWrappers,
} from '../syntax/nodes.ts'
import { contains, type Trail } from '../syntax/walk.ts'
import { isComponentName } from '../analysis/component-functions.ts'

export interface CheckContext {
  analysis: Analysis
  options: Options
  reporter: Reporter
  setups: Setups
  /** The variables that `ref`, `toRefs` and the like give a value to, by name. */
  refs: Map<string, Variable[]>
  /** The uses of refs that have had their warning. */
  reported: Set<t.Node>
  /** The same file with its references, once a check has needed them. */
  resolved?: Analysis
  /** The names that the file calls, likewise. */
  called?: Set<string>
  /** The names whose options it makes other components of, likewise. */
  reused?: Set<string>
}

/** The same variable, with its references. That takes a second walk of the file. */
export function withReferences(variable: Variable, context: CheckContext): Variable | undefined {
  const { analysis, options } = context
  context.resolved ??= analyse(analysis.programScope.node, 'references', '', options.isNativeTag)
  const { resolved } = context.resolved
  let found: Variable | undefined
  contains(variable.declaration.node, (node) => {
    const other = resolved.get(node)
    if (other?.name === variable.name && other.declaration.node === variable.declaration.node) {
      found = other
    }
    return !!found
  })
  return found
}

function isFixed(variable: Variable, context: CheckContext): boolean {
  return variable.kind === 'const' || withReferences(variable, context)?.reassigned === false
}

/** Which of Vue's functions a declaration calls for its value. */
export function makerOf({ declaration: { node }, scope }: Variable): string | undefined {
  const value = node.type === 'VariableDeclarator' && node.init && unwrap(node.init)
  return value && value.type === 'CallExpression' ? vueExportOf(value.callee, scope) : undefined
}

const MAKES_REF = /^(ref|shallowRef|customRef|toRef|computed|useModel|useTemplateRef)$/

export function findRefs({ callResults }: Analysis): CheckContext['refs'] {
  const refs: CheckContext['refs'] = new Map()
  for (const { trail, scope } of callResults) {
    const { id, init } = trail.node as t.VariableDeclarator
    const maker = vueExportOf((unwrap(init!) as t.CallExpression).callee, scope)
    if (!maker || !(id.type === 'Identifier' ? MAKES_REF.test(maker) : maker === 'toRefs')) continue
    for (const { name } of patternIdentifiers(id)) {
      const variable = scope.lookup(name)
      if (variable?.declaration !== trail) continue
      if (!refs.get(name)?.push(variable)) refs.set(name, [variable])
    }
  }
  return refs
}

export function isRef(variable: Variable, context: CheckContext): boolean {
  if (!context.refs.get(variable.name)?.includes(variable)) return false
  return (!!initialValue(variable) || isFromRefs(variable, context)) && isFixed(variable, context)
}

/**
 * Whether the variable is a ref from `const { size } = toRefs(props)`. Of another object, only the
 * keys that it has by then give one.
 */
function isFromRefs({ name, declaration, scope }: Variable, context: CheckContext): boolean {
  const { id, init } = declaration.node as t.VariableDeclarator
  const key = keyIn(id, name)
  const [given] = (unwrap(init!) as t.CallExpression).arguments
  const source = given && variableOf(given, scope)
  if (key === undefined || !source) return false
  if (isParameter(source, 0, context)) return true
  if (!/^(shallowR|r)eactive$/.test(makerOf(source) ?? '')) return false
  const [state] = (initialValue(source) as t.CallExpression | undefined)?.arguments ?? []
  const literal = state && unwrap(state)
  return (
    literal?.type === 'ObjectExpression' &&
    literal.properties.some((item) => propertyName(item) === key)
  )
}

export function variableOf(wrapped: t.Node, scope: LexicalScope): Variable | undefined {
  const node = unwrap(wrapped)
  return node.type === 'Identifier' ? scope.lookup(node.name) : undefined
}

/** The key that a pattern takes a variable from, at its first level. */
export function keyIn(pattern: t.Node, variable: string): string | undefined {
  if (pattern.type === 'AssignmentPattern') return keyIn(pattern.left, variable)
  if (pattern.type !== 'ObjectPattern') return undefined
  const property = pattern.properties.find((item) => {
    const value = item.type === 'ObjectProperty' ? item.value : undefined
    const target = value?.type === 'AssignmentPattern' ? value.left : value
    return target?.type === 'Identifier' && target.name === variable
  })
  return property && propertyName(property)
}

/** Whether the variable is declared in this parameter of a setup function or a functional component. */
function isInParameter(
  { declaration: { node, parentPath } }: Variable,
  index: number,
  context: CheckContext,
): boolean {
  const fn = parentPath?.node
  if (!fn || !isFunction(fn) || fn.params[index] !== node) return false
  if (context.setups.has(fn)) return true
  // A default export may as well be a helper that is given state, but then it is given no slots.
  const isUnnamed =
    !('id' in fn && fn.id) &&
    withWrappers(parentPath).parentPath?.node.type === 'ExportDefaultDeclaration'
  return !(isUnnamed && index === 0) && isFunctionalComponent(parentPath, context)
}

/** Whether the variable holds a component's props (0) or its context (1). */
export function isParameter(variable: Variable, index: 0 | 1, context: CheckContext): boolean {
  if (!isInParameter(variable, index, context)) return false
  const param = parameterOf(variable.declaration.parentPath!.node as t.Function, index)
  return param?.type === 'Identifier' && isFixed(variable, context)
}

/** The member of a component's props (0) or context (1) that an expression is, if it is one. */
export function memberOfParameter(
  wrapped: t.Node,
  index: 0 | 1,
  scope: LexicalScope,
  context: CheckContext,
): string | undefined {
  const node = unwrap(wrapped)
  if (isMember(node)) {
    const owner = variableOf(node.object, scope)
    return owner && isParameter(owner, index, context) ? propertyName(node) : undefined
  }
  const variable = variableOf(node, scope)
  if (!variable) return undefined
  const declared = variable.declaration.node
  if (isInParameter(variable, index, context)) return keyIn(declared, variable.name)
  if (declared.type !== 'VariableDeclarator' || !declared.init) return undefined
  const owner = variableOf(declared.init, variable.scope)
  return owner && isParameter(owner, index, context) ? keyIn(declared.id, variable.name) : undefined
}

/** A function that returns JSX, has a capital or is the default export, and that this file only renders. */
export function isFunctionalComponent(fn: Trail, context: CheckContext): boolean {
  const node = fn.node as t.Function
  const owner =
    node.type === 'FunctionDeclaration' && node.id ? node : withWrappers(fn).parentPath?.node
  const name = owner && 'id' in owner && owner.id?.type === 'Identifier' ? owner.id.name : ''
  if (!isComponentName(name) && owner?.type !== 'ExportDefaultDeclaration') return false
  if (context.setups.has(node) || !returnedBranches(node).some(isJSX)) return false
  return !(context.called ??= calledNames(context.analysis.programScope.node)).has(name)
}

/**
 * The names that the file calls, or hands to what may call them: `rows.map(Cell)`,
 * `{ render: Cell }`.
 */
function calledNames(program: t.Node): Set<string> {
  const called = new Set<string>()
  const add = (node: t.Node): unknown => node.type === 'Identifier' && called.add(node.name)
  contains(program, (node) => {
    if (node.type === 'ObjectProperty' && /^[a-z]/.test(propertyName(node) ?? '')) add(node.value)
    else if (node.type === 'JSXExpressionContainer') add(node.expression)
    else if (isCall(node)) {
      add(node.callee)
      const rendersIt =
        node.callee.type === 'Identifier' && /^(h|create(SSR)?App)$/.test(node.callee.name)
      if (!rendersIt) node.arguments.forEach(add)
    }
    return false
  })
  return called
}

/** The values that a function may return, through its conditions. */
export function returnedBranches(fn: t.Function): t.Node[] {
  return returnedValues(fn).flatMap(outcomesOf)
}
