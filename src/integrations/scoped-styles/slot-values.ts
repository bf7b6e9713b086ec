import type { Node } from '@babel/types'
import type { Analysis } from '../../analysis/analyse.ts'
import { initialValue } from '../../analysis/values.ts'
import {
  outcomesOf,
  isCall,
  isFunction,
  isMember,
  propertyName,
  returnedValues,
  unwrap,
} from '../../syntax/nodes.ts'
import { vueFunctionOf } from './vue-calls.ts'

/** The object of slots, one of its functions, or what such a function returns. */
type Kind = 'slots' | 'slot' | 'content'

const SLOTS = /^\$?slots$/
/** Methods that give some of a list's items. */
const SELECTS = /^(filter|slice|reverse|toReversed|sort|toSorted|flat)$/

/** Whether an expression may be the result of a slot, by way of the file's variables and helpers. */
export function isSlotContent(expression: Node, analysis: Analysis): boolean {
  const known = new Map<Node, Kind | undefined>()
  const kindOf = (value: Node | null | undefined): Kind | undefined =>
    value ? outcomesOf(value).map(remembered).find(Boolean) : undefined

  function remembered(node: Node): Kind | undefined {
    // The first entry ends a cycle.
    if (!known.has(node)) known.set(node, undefined).set(node, classify(node))
    return known.get(node)
  }

  function classify(node: Node): Kind | undefined {
    if (isMember(node)) return propertyOf(kindOf(node.object), propertyName(node))
    if (isFunction(node)) {
      return returnedValues(node).map(kindOf).includes('content') ? 'slot' : undefined
    }
    if (isCall(node)) {
      if (vueFunctionOf(node, analysis) === 'useSlots') return 'slots'
      if (kindOf(node.callee) === 'slot') return 'content'
      const callee = unwrap(node.callee)
      const selects = isMember(callee) && SELECTS.test(propertyName(callee) ?? '')
      return selects && kindOf(callee.object) === 'content' ? 'content' : undefined
    }
    if (node.type !== 'Identifier') return undefined
    if (SLOTS.test(node.name)) return 'slots'
    const declared = analysis.resolved.get(node)
    if (!declared) return undefined
    const value = initialValue(declared)
    if (value) return kindOf(value)
    const { node: declaration } = declared.declaration
    return declaration.type === 'VariableDeclarator'
      ? destructured(declaration.id, node.name, kindOf(declaration.init))
      : destructured(declaration, node.name, undefined)
  }

  return kindOf(expression) === 'content'
}

function propertyOf(object: Kind | undefined, key = ''): Kind | undefined {
  if (object === 'slots') return 'slot'
  return SLOTS.test(key) ? 'slots' : undefined
}

/** What a variable of the pattern gets, when the whole pattern gets `whole`. */
function destructured(pattern: Node, name: string, whole: Kind | undefined): Kind | undefined {
  if (pattern.type === 'Identifier') return pattern.name === name ? whole : undefined
  if (pattern.type === 'AssignmentPattern') return destructured(pattern.left, name, whole)
  if (pattern.type !== 'ObjectPattern') return undefined
  return pattern.properties
    .map((part) =>
      part.type === 'RestElement'
        ? destructured(part.argument, name, whole)
        : destructured(part.value, name, propertyOf(whole, propertyName(part))),
    )
    .find(Boolean)
}
