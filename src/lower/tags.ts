import type { JSXIdentifier, JSXMemberExpression } from '@babel/types'
import { isMathMLTag } from '@vue/shared'
import { isVariableName } from '../syntax/identifiers.ts'
import { unwrap } from '../syntax/nodes.ts'
import { spell } from '../syntax/attribute-names.ts'
import { readVariable, type Context } from './context.ts'
import { findAttribute, type Attribute, type Element } from './element.ts'
import { lowerValue } from './expressions.ts'
import type { Expr, Tag } from '../core/ir.ts'
import type { Options } from '../core/options.ts'
import { BUILT_INS, isNativeTag } from '../syntax/tag-names.ts'
import { callHelper, callVue, literal, member, name, vue } from '../core/output.ts'
import { vueExportOf } from '../analysis/vue-exports.ts'

export const FRAGMENT: Tag = { kind: 'fragment', type: vue('Fragment'), name: 'Fragment' }

/**
 * Whether the tag is an element only while no variable has its name. Those of HTML and SVG always
 * are.
 */
function isLesserElement(tag: string, { isNativeTag, isCustomElement }: Options): boolean {
  return isCustomElement(tag) || (!isNativeTag && (tag === 'slot' || isMathMLTag(tag)))
}

/** A custom element, or one of another platform. */
export function isForeignElement(tag: string, options: Options): boolean {
  const { isNativeTag: isNative, isCustomElement } = options
  return isCustomElement(tag) || (!!isNative && isNativeTag(tag, isNative))
}

function isDynamicTag(tag: string): boolean {
  return tag === 'component' || tag === 'Component'
}

/** Whether a tag that is neither native nor a variable has a meaning without being registered. */
export function isKnownTag(tag: string, options: Options): boolean {
  return isDynamicTag(tag) || BUILT_INS.has(tag) || isLesserElement(tag, options)
}

export function lowerTag(parsed: Element, context: Context): Tag {
  const { node } = parsed
  if (node.type === 'JSXFragment') return FRAGMENT
  const written = node.openingElement.name
  const tag = spell(written)
  const element: Tag = { kind: 'element', type: literal(tag, written), name: tag }
  const { scope, file } = context
  if (isNativeTag(tag, file.options.isNativeTag)) return element

  const is = findChoice(parsed, tag, context)
  if (is) {
    const spelled = literal(tag, written)
    const own = file.lateLookup?.tag(tag, spelled, written) ?? spelled
    const type = callHelper('dynamicTag', [own, lowerValue(is, context)])
    return { kind: 'component', type, name: tag, chosenBy: is.node }
  }
  const isMember = written.type === 'JSXMemberExpression'
  if (written.type !== 'JSXNamespacedName' && (isMember || tag === 'this' || scope.lookup(tag))) {
    const exported = vueExportOf(written, scope)
    const kind = kindOf(exported ?? (isMember ? written.property.name : tag))
    return { kind, type: readTag(written, context), name: tag, isFromVue: exported !== undefined }
  }
  if (isLesserElement(tag, file.options)) return element

  const exported = BUILT_INS.get(tag)
  const builtIn = exported ? vue(exported, written) : undefined
  const type =
    file.lateLookup?.tag(tag, builtIn, written) ??
    builtIn ??
    callVue('resolveComponent', [literal(tag, written)], written)
  return { kind: kindOf(exported), type, name: tag }
}

/** The `is` of `<component is={x}>`, unless the tag is a variable or an element of that name. */
function findChoice(
  element: Element,
  tag: string,
  { scope, file }: Context,
): Attribute | undefined {
  const is = isDynamicTag(tag) ? findAttribute(element, 'is') : undefined
  if (!is?.value) return undefined
  const value = unwrap(is.value)
  // In `<component is={component}>` the variable is only the value.
  if (scope.lookup(tag)) return value.type === 'Identifier' && value.name === tag ? is : undefined
  return file.options.isCustomElement(tag) ? undefined : is
}

function kindOf(exported: string | undefined): Tag['kind'] {
  if (exported === 'Fragment') return 'fragment'
  return exported === 'KeepAlive' ? 'keep-alive' : 'component'
}

function readTag(written: JSXIdentifier | JSXMemberExpression, context: Context): Expr {
  if (written.type === 'JSXMemberExpression') {
    return member(readTag(written.object, context), written.property.name, written)
  }
  if (written.name === 'this') return name('this', written)
  if (!isVariableName(written.name)) {
    throw context.file.reporter.error('INVALID_TAG', written, written.name)
  }
  return readVariable(written.name, written, context)
}
