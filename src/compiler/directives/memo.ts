import {
  isCall,
  isFunction,
  isFunctionLiteral,
  isJSX,
  isMember,
  propertyName,
  suspends,
} from '../../syntax/nodes.ts'
import { closest } from '../../syntax/walk.ts'
import { spell } from '../attribute-names.ts'
import { readExpression } from '../captures.ts'
import type { Context } from '../context.ts'
import {
  findAttribute,
  isTemplate,
  lowerValue,
  parseElement,
  requireValue,
  type Attribute,
  type Directive,
  type Element,
} from '../element.ts'
import type { Expr } from '../ir.ts'
import { array, arrow, callHelper, literal } from '../output.ts'
import { isNativeTag } from '../tags.ts'

/** `v-memo`, and `v-once`, which is a memo with nothing to compare. */
export function lowerMemo(
  attribute: Directive | undefined,
  context: Context,
  lowerContent: (inner: Context) => Expr,
): Expr {
  if (!attribute) return lowerContent(context)
  const values =
    attribute.directive.name === 'once'
      ? array([])
      : readExpression(requireValue(attribute, context), context)
  const content = lowerContent({ ...context, deferredBy: attribute.name })
  const index = literal(context.file.nextCacheIndex())
  const keys = array(context.rowKeys.map((read) => read()))
  const args = [index, keys, values, arrow([], content)]
  return callHelper('memo', staysInPlace(context) ? args : [...args, literal(true)])
}

/** The context within a row, if the row has a key: its own, or that of a template's one child. */
export function withRowKey(row: Element, context: Context): Context {
  const written =
    findAttribute(row, 'key') ?? (isTemplate(row) ? childKey(row, context) : undefined)
  if (!written?.value || suspends(written.value)) return context
  return { ...context, rowKeys: [...context.rowKeys, () => lowerValue(written, context)] }
}

function childKey({ node }: Element, context: Context): Attribute | undefined {
  const [child, other] = node.children.filter((item) => item.type === 'JSXElement')
  const element = child && !other ? parseElement(child, context) : undefined
  return element && !element.for && !element.branch ? findAttribute(element, 'key') : undefined
}

/**
 * Whether a kept vnode comes back at the place where it is mounted, so that Vue can skip it. In a
 * slot, a helper or an unkeyed callback it may turn up elsewhere, and must be a copy.
 */
function staysInPlace({ root, captures, rowKeys }: Context): boolean {
  if (captures) return false
  for (let trail = root.parentPath; trail; trail = trail.parentPath) {
    const { node } = trail
    if (node.type === 'JSXElement' && !isNativeTag(spell(node.openingElement.name))) return false
    if (/^(For|While|DoWhile|Class)/.test(node.type)) return false
    if (!isFunction(node)) continue
    const holder =
      node.type === 'FunctionDeclaration' || node.type === 'ObjectMethod'
        ? node
        : trail.parentPath!.node
    if (isCall(holder) && isMember(holder.callee)) {
      if (rowKeys.length === 0) return false
      continue
    }
    const variable = 'id' in holder && holder.id?.type === 'Identifier' ? holder.id.name : undefined
    const label = propertyName(holder) ?? (isFunctionLiteral(holder) ? undefined : variable)
    return !closest(trail, isJSX) && (label === undefined || /^([A-Z]|render$)/.test(label))
  }
  return false
}
