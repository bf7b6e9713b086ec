/**
 * A callable component is a capitalised function that Vue may render and other code may call, as in
 * `failed ? Failure() : Empty()`. Its JSX adds hints only through its cache, and the runtime helper
 * `callableCache` hands out one that adds none unless Vue made the call.
 */
import type * as t from '@babel/types'
import type { LexicalScope, Variable } from '../../analysis/lexical-scope.ts'
import type { Expr } from '../../core/ir.ts'
import {
  callHelper,
  entry,
  member,
  object,
  THIS_FILE,
  type Name,
  type Output,
} from '../../core/output.ts'
import { initialValue } from '../../analysis/values.ts'
import { spell } from '../../syntax/attribute-names.ts'
import { propertyName } from '../../syntax/nodes.ts'
import { contains } from '../../syntax/walk.ts'

/** Reads a variable where the tree is printed, which hot reload may have moved. */
export type Read = (variable: string) => Expr

/**
 * The call that gets a callable component's cache, if the names that it needs can be read in
 * `scope`. The props tell Vue's call from one that the component makes of itself while Vue renders
 * it.
 */
export function cacheOfCallable(
  callable: Variable,
  scope: LexicalScope,
  read: Read,
): Expr | undefined {
  const fn = initialValue(callable) as t.Function
  const readParameter = (pattern: t.Node): Expr | undefined => {
    const node = pattern.type === 'AssignmentPattern' ? pattern.left : pattern
    if (node.type === 'Identifier') {
      const variable = scope.lookup(node.name)
      if (/* check: hidden props */ variable?.scope.node !== fn) return undefined
      return /* check: reassigned props */ variable.reassigned ? undefined : read(node.name)
    }
    if (node.type !== 'ObjectPattern') return undefined
    const entries = node.properties.flatMap((property) => {
      const key = propertyName(property)
      // A default or a nested pattern does not hold what was given.
      if (property.type !== 'ObjectProperty' || property.value.type !== 'Identifier') return []
      const value = readParameter(property.value)
      return key !== undefined && value ? [entry(key, value)] : []
    })
    return entries.length > 0 ? object(entries) : undefined
  }
  if (/* check: hidden callable */ scope.lookup(callable.name) !== callable) return undefined
  const [first] = fn.params
  const props = first && readParameter(first)
  if (first && /* check: unreadable props */ !props) return undefined
  return callHelper('callableCache', [THIS_FILE, read(callable.name), ...(props ? [props] : [])])
}

/**
 * Makes a test for whether a function holds a foreign element. It is then left alone, since Taro
 * does not see a call through the cache.
 */
export function createForeignTest(
  isForeign: (tag: string) => boolean,
): (callable: t.Node) => boolean {
  const verdicts = new Map<t.Node, boolean>()
  const opensForeign = (node: t.Node) =>
    node.type === 'JSXOpeningElement' && isForeign(spell(node.name))
  return (callable) => {
    if (!verdicts.has(callable)) verdicts.set(callable, contains(callable, opensForeign))
    return verdicts.get(callable)!
  }
}

/** Turns a call that adds hints into a call of the cache's function of that name. */
export function throughCache(output: Output, cache: () => Name): Output {
  if (output.kind !== 'call' || !('name' in output.callee)) return output
  // check: hints in a callable
  if (output.isHinting) return { ...output, callee: member(cache(), output.callee.name) }
  return output
}
