import type { JSXIdentifier, JSXMemberExpression } from '@babel/types'
import { hyphenate, isHTMLTag, isMathMLTag, isSVGTag } from '@vue/shared'
import { isVariableName } from '../syntax/identifiers.ts'
import type { JSXNode } from '../syntax/nodes.ts'
import { spell } from './attribute-names.ts'
import { readVariable, type Context } from './context.ts'
import type { Expr, Tag } from './ir.ts'
import { callVue, literal, member, name, vue } from './output.ts'
import { vueExportOf } from './scope.ts'

const BUILT_INS = new Map(
  ['Fragment', 'KeepAlive', 'Teleport', 'Suspense', 'Transition', 'TransitionGroup'].flatMap(
    (exported): [string, string][] => [
      [exported, exported],
      [hyphenate(exported), exported],
    ],
  ),
)

export const FRAGMENT: Tag = { kind: 'fragment', type: vue('Fragment'), name: 'Fragment' }

export function isNativeTag(tag: string): boolean {
  return isHTMLTag(tag) || isSVGTag(tag)
}

export function lowerTag(node: JSXNode, context: Context): Tag {
  if (node.type === 'JSXFragment') return FRAGMENT
  const written = node.openingElement.name
  const tag = spell(written)
  const element: Tag = { kind: 'element', type: literal(tag, written), name: tag }
  if (isNativeTag(tag)) return element

  const { scope, file } = context
  const isMember = written.type === 'JSXMemberExpression'
  if (written.type !== 'JSXNamespacedName' && (isMember || tag === 'this' || scope.lookup(tag))) {
    const exported = vueExportOf(written, scope)
    const kind = kindOf(exported ?? (isMember ? written.property.name : tag))
    return { kind, type: readTag(written, context), name: tag, isFromVue: exported !== undefined }
  }
  if (file.options.isCustomElement(tag) || isMathMLTag(tag)) return element

  const exported = BUILT_INS.get(tag)
  const builtIn = exported ? vue(exported, written) : undefined
  const type =
    file.lateLookup?.tag(tag, builtIn, written) ??
    builtIn ??
    callVue('resolveComponent', [literal(tag, written)], written)
  return { kind: kindOf(exported), type, name: tag }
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
