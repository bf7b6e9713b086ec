import type { Node } from '@babel/types'
import { parseAttributeName } from '../../syntax/attribute-names.ts'

const FIELD_TAGS = new Set(['input', 'textarea', 'select'])
const VALUE = /^(value|modelValue|model-value)([_-]prop)?$/

/**
 * Whether the JSX is, or may wrap, a form field or an option. Each render undoes what was typed
 * into `<input value={text} />`, and a `select` is given its value only after its options.
 */
export function isField(node: Node): boolean {
  if (node.type !== 'JSXElement') return false
  const { name: tag, attributes } = node.openingElement
  const tagName = tag.type === 'JSXIdentifier' ? tag.name : ''
  if (tagName === 'option') return true
  return attributes.some((attribute) => {
    if (attribute.type === 'JSXSpreadAttribute') return FIELD_TAGS.has(tagName)
    const { name, directive } = parseAttributeName(attribute)
    if (directive?.name === 'bind') {
      return FIELD_TAGS.has(tagName) || VALUE.test(directive.argument ?? '')
    }
    return directive ? directive.name.startsWith('model') : VALUE.test(name)
  })
}
