import type { JSXAttribute, Node } from '@babel/types'
import { parseAttributeName } from './attribute-names.ts'
import { unwrap } from './nodes.ts'

/** What a `v-model` or a `v-models` assigns to, casts included. Nothing for other attributes. */
export function modelTargets(attribute: JSXAttribute): Node[] {
  if (attribute.value?.type !== 'JSXExpressionContainer') return []
  const directive = parseAttributeName(attribute).directive?.name
  const { expression } = attribute.value
  if (directive === 'model') return firstOf(expression)
  const list = unwrap(expression)
  return directive === 'models' && list.type === 'ArrayExpression'
    ? list.elements.flatMap(firstOf)
    : []
}

function firstOf(value: Node | null): Node[] {
  const list = value && unwrap(value)
  const first = list?.type === 'ArrayExpression' ? list.elements[0] : value
  return first ? [first] : []
}
