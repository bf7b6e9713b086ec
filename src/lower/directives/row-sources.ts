import type * as t from '@babel/types'
import {
  isCall,
  isFunction,
  isJSX,
  isMember,
  isWithin,
  patternIdentifiers,
  propertyName,
  unwrap,
} from '../../syntax/nodes.ts'
import { closest, contains, type Trail } from '../../syntax/walk.ts'
import { vueExportOf } from '../../analysis/vue-exports.ts'
import type { Scope } from '../../core/scope.ts'
import { asResult, callGiven, returnedBy, variableName } from '../../syntax/destinations.ts'
import { looksLikeSetup } from '../../analysis/component-functions.ts'

/** A function or a loop, which may evaluate the JSX in it once for each row. */
export interface RowSource {
  node: t.Node
  /**
   * A `list` is a loop or a list's callback. The callers of a `function` or a `slot` are out of
   * sight, and so are the lists around them.
   */
  kind: 'list' | 'function' | 'slot'
  /** What differs from row to row. Null if nothing names the row, as in a `while` loop. */
  variables: t.Identifier[] | null
  /** Whether the JSX is itself an item of the list, so that its key is the row's. */
  isItem: boolean
  /** The variable that holds the function. Vue may be rendering it as a component. */
  name?: string
}

/** The sources between a tree and the JSX or the component around it, outermost first. */
export function rowSourcesAround(root: Trail, scope: Scope): RowSource[] {
  const sources: RowSource[] = []
  for (let trail = root.parentPath; trail && !isJSX(trail.node); trail = trail.parentPath) {
    const { node } = trail
    // A setup runs once for each instance, and each instance has its own cache.
    if (isFunction(node) && looksLikeSetup(trail, scope)) break
    const isItem = (): boolean => sources.length === 0 && isItemOf(root, node, scope)
    if (isLoop(node)) {
      if (!isWithin(root.node, node.body)) continue
      sources.unshift({ node, kind: 'list', variables: loopVariables(node), isItem: isItem() })
    } else if (isFunction(node)) {
      const kind = isListCallback(trail, scope) ? 'list' : isSlot(trail) ? 'slot' : 'function'
      const variables = readsArguments(node) ? null : node.params.flatMap(patternIdentifiers)
      const name = variableName(trail)
      sources.unshift({ node, kind, variables, isItem: kind === 'list' && isItem(), name })
    }
  }
  return sources
}

const LOOPS = new Set<t.Node['type']>([
  'ForStatement',
  'ForInStatement',
  'ForOfStatement',
  'WhileStatement',
  'DoWhileStatement',
])

function isLoop(node: t.Node): node is t.Loop {
  return LOOPS.has(node.type)
}

function loopVariables(loop: t.Loop): t.Identifier[] | null {
  const head = 'left' in loop ? loop.left : 'init' in loop ? loop.init : null
  const patterns =
    head?.type === 'VariableDeclaration'
      ? head.declarations.map(({ id }) => id)
      : [head?.type === 'AssignmentExpression' ? head.left : head]
  const variables = patterns.flatMap(patternIdentifiers)
  return variables.length > 0 ? variables : null
}

function readsArguments(fn: t.Function): boolean {
  if (fn.type === 'ArrowFunctionExpression') return false
  return contains(
    fn.body,
    (node) => node.type === 'Identifier' && node.name === 'arguments',
    (node) => !isFunction(node) || node.type === 'ArrowFunctionExpression',
  )
}

const LIST_METHODS = new Set(['map', 'flatMap', 'forEach', 'from'])

export function isListCallback(fn: Trail, scope: Scope): boolean {
  const callee = callGiven(fn)?.callee
  if (!callee) return false
  const method = propertyName(unwrap(callee))
  return LIST_METHODS.has(method ?? '') || vueExportOf(callee, scope) === 'renderList'
}

/**
 * Whether the function is written in JSX as a value: `{(scope) => …}` or
 * `{{ name: (scope) => … }}`.
 */
function isSlot(fn: Trail): boolean {
  const holder = closest(fn, (node) => isJSX(node) || isFunction(node) || isCall(node))
  return holder !== null && isJSX(holder.node)
}

/**
 * Whether the JSX is an item of the list: returned by the callback, or pushed to an array that is
 * declared outside the loop or callback. A row's own `cells.push(<td key="a" />)` is not.
 */
function isItemOf(root: Trail, source: t.Node, scope: Scope): boolean {
  if (returnedBy(root)?.node === source) return true
  const written = callGiven(asResult(root))?.callee
  const callee = written && unwrap(written)
  if (!callee || !isMember(callee) || propertyName(callee) !== 'push') return false
  const array = callee.object.type === 'Identifier' ? scope.lookup(callee.object.name) : undefined
  return array !== undefined && !isWithin(array.declaration.node, source)
}
