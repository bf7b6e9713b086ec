/** Where an expression's value goes: into a call, a property, a variable or a `return`. */
import type * as t from '@babel/types'
import { isCall, isFunction, propertyName, withWrappers } from './nodes.ts'
import { closest, type Trail } from './walk.ts'

/** The call that has this value among its arguments. */
export function callGiven(value: Trail): t.CallExpression | t.OptionalCallExpression | undefined {
  const { node, parentPath } = withWrappers(value)
  const call = parentPath?.node
  return call && isCall(call) && call.callee !== node ? call : undefined
}

/** The name of the property or method that a function is written as. */
export function propertyOf(fn: Trail): string | undefined {
  return propertyName(
    fn.node.type === 'ObjectMethod' ? fn.node : (withWrappers(fn).parentPath ?? fn).node,
  )
}

/** The name that a function is declared with, or of the variable that it initialises. */
export function variableName(fn: Trail): string | undefined {
  const holder = fn.node.type === 'FunctionDeclaration' ? fn : (withWrappers(fn).parentPath ?? fn)
  const { node } = holder
  const declares = node.type === 'FunctionDeclaration' || node.type === 'VariableDeclarator'
  return declares && node.id?.type === 'Identifier' ? node.id.name : undefined
}

/**
 * The widest expression whose value may be this one: `a && <p />` for the `<p />`. The test of a
 * `?:` is taken for one of its branches.
 */
export function asResult(value: Trail): Trail {
  const trail = withWrappers(value)
  const parent = trail.parentPath
  if (!parent) return trail
  const passesOn =
    parent.node.type === 'LogicalExpression' || parent.node.type === 'ConditionalExpression'
  return passesOn ? asResult(parent) : trail
}

/** The function that returns this value. */
export function returnedBy(value: Trail): Trail | null {
  const { node, parentPath } = asResult(value)
  const parent = parentPath?.node
  if (parent?.type === 'ReturnStatement') return closest(value, isFunction)
  return parent?.type === 'ArrowFunctionExpression' && parent.body === node ? parentPath : null
}
