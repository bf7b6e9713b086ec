import type { JSXAttribute, JSXElement, Node } from '@babel/types'
import { isCustomDirective, parseAttributeName, spell } from '../../syntax/attribute-names.ts'
import { isCall, isFunction, isJSX, propertyName, unwrap } from '../../syntax/nodes.ts'
import { attributesOf, type Piece } from './pieces.ts'
import type { SyntaxId } from './syntax-ids.ts'

/** What `v-model` reads of a field when it mounts, and later only if the model has changed. */
const READ_BY_MODEL = /^(value|true-value|false-value|multiple)$/

/**
 * A key for what an edit must leave alone for the piece to stay mounted, since Vue acts on it only
 * at the mount.
 */
export function kindOf({ node, content }: Piece, idOf: SyntaxId): string {
  if (isCall(node)) {
    const callee = unwrap(node.callee)
    const [callback] = node.arguments
    const index = callback && isFunction(callback) ? callback.params[1] : undefined
    const isKeyed = content.length > 0 && content.every((row) => hasOwnKey(row.node, index))
    // Other rows go by position, and in an edited list would get each other's state.
    return `${(isKeyed && propertyName(callee)) || idOf(callee)}()`
  }
  if (node.type !== 'JSXElement') {
    return isJSX(node) || node.type === 'JSXText' ? node.type : String(idOf(node))
  }
  const fixed = namedAttributes(node).flatMap((attribute) => {
    const { name, directive } = parseAttributeName(attribute)
    if (hasFixedValue(attribute, node)) return `${name}=${idOf(attribute)}`
    return directive && !/^(slots?|on|bind)$/.test(directive.name) ? name : []
  })
  return JSON.stringify([spell(node.openingElement.name), ...fixed.sort()])
}

function hasFixedValue(attribute: JSXAttribute, element: JSXElement): boolean {
  const { name, directive } = parseAttributeName(attribute)
  if (!directive) {
    return /^(ref$|onVnode)/.test(name) || (READ_BY_MODEL.test(name) && isBoundField(element))
  }
  const value = valueOf(attribute)
  // `v-model={[text, ['trim']]}`
  if (directive.name === 'model') return value?.type === 'ArrayExpression'
  if (directive.name === 'for') {
    const names = value?.type === 'BinaryExpression' ? value.left : undefined
    const index = names?.type === 'SequenceExpression' ? names.expressions.at(-1) : undefined
    return !hasOwnKey(element, index)
  }
  // It may have no hook but `mounted`.
  return isCustomDirective(directive)
}

function isBoundField(element: JSXElement): boolean {
  const isModel = (item: JSXAttribute) => parseAttributeName(item).directive?.name === 'model'
  const isField = /^(input|select)$/.test(spell(element.openingElement.name))
  return isField && namedAttributes(element).some(isModel)
}

/** Whether a row has a key that is more than its index. */
function hasOwnKey(row: Node, index: Node | undefined): boolean {
  const attribute = namedAttributes(row).find((item) => parseAttributeName(item).name === 'key')
  const key = attribute && valueOf(attribute)
  const nameOf = (node?: Node) => (node?.type === 'Identifier' ? node.name : undefined)
  return !!key && (!nameOf(key) || nameOf(key) !== nameOf(index))
}

function namedAttributes(node: Node): JSXAttribute[] {
  return attributesOf(node).filter((item) => item.type === 'JSXAttribute')
}

function valueOf({ value }: JSXAttribute): Node | undefined {
  return value?.type === 'JSXExpressionContainer' ? unwrap(value.expression) : undefined
}
