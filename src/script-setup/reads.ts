import type * as t from '@babel/types'
import type { Analysis } from '../analysis/analyse.ts'
import type { Variable } from '../analysis/lexical-scope.ts'
import { vueExportOf } from '../analysis/vue-exports.ts'
import { withFix, type Reporter } from '../core/diagnostics.ts'
import {
  isMember,
  propertyName,
  staticString,
  unwrap,
  valueOf,
  withWrappers,
} from '../syntax/nodes.ts'
import { spell } from '../syntax/attribute-names.ts'
import { isPropertyName } from '../syntax/identifiers.ts'
import type { Trail } from '../syntax/walk.ts'

/** A use of a destructured prop. */
export interface PropRead {
  /** An identifier; a tag's first name, opening or closing; or an attribute's name with `$argument$`. */
  trail: Trail
  variable: string
  key: string
}

/** The uses of one destructured prop. Those that cannot work are errors. */
export function readsOf(
  prop: Variable,
  key: string,
  { written }: Analysis,
  reporter: Reporter,
): PropRead[] {
  return prop.references
    .flatMap((use): Trail[] => {
      const { node } = use
      if (written.has(node)) throw reporter.error('PROP_ASSIGNED', node, key)
      if (node.type === 'Identifier') {
        requireGetter(use, prop, reporter)
        return [use]
      }
      if (!canSpell(node, key)) {
        const instead = 'a variable of the render function, copied from the prop,'
        throw reporter.error('PROPS_PATTERN', node, 'a tag or an attribute of this name', instead)
      }
      return node.type === 'JSXIdentifier' ? tagNames(use) : [use]
    })
    .map((trail) => ({ trail, variable: prop.name, key }))
}

/** Throws for `props.count++`, where the variable holds the props or their rest. */
export function requireNoWrites(props: Variable, { written }: Analysis, reporter: Reporter): void {
  for (const use of props.references) {
    const { node, parentPath } = withWrappers(use)
    const read = parentPath!.node
    if (!isMember(read) || read.object !== node || !written.has(read)) continue
    // `v-model` on it has a warning of its own, with or without the option.
    if (isModel(parentPath!)) continue
    throw reporter.error('PROP_ASSIGNED', read, propertyName(read) ?? '…')
  }
}

function isModel(target: Trail): boolean {
  let above = withWrappers(target).parentPath!
  while (above.node.type === 'ArrayExpression') above = withWrappers(above).parentPath!
  return above.node.type === 'JSXExpressionContainer'
}

function requireGetter(use: Trail, { name, scope }: Variable, reporter: Reporter): void {
  const { node, parentPath } = withWrappers(use)
  const call = parentPath!.node
  if (call.type !== 'CallExpression' || call.arguments[0] !== node) return
  const callee = vueExportOf(call.callee, scope)
  if (callee !== 'watch' && callee !== 'toRef') return
  const isPlain = node === use.node && (callee === 'watch' || call.arguments.length === 1)
  const span = withFix(use.node, isPlain ? `() => ${name}` : undefined)
  const key = callee === 'toRef' && call.arguments[1] && (staticString(call.arguments[1]) ?? 'key')
  throw reporter.error('PROP_NOT_GETTER', span, name, callee, key ? `${name}.${key}` : name)
}

/**
 * Whether the node can name the prop. A tag can say `props.key`, and an argument `$props_key$`; a
 * directive's name cannot.
 */
function canSpell({ type }: t.Node, key: string): boolean {
  if (type === 'JSXAttribute' || !isPropertyName(key)) return false
  return type === 'JSXIdentifier' || !key.includes('_')
}

function tagNames(use: Trail): Trail[] {
  let opening = use.parentPath!
  while (opening.node.type !== 'JSXOpeningElement') opening = opening.parentPath!
  if (isDynamicTag(opening.node)) return []
  const { closingElement } = opening.parentPath!.node as t.JSXElement
  if (!closingElement) return [use]
  let closing: Trail = {
    node: closingElement.name,
    parentPath: { node: closingElement, parentPath: null },
  }
  while (closing.node.type === 'JSXMemberExpression') {
    closing = { node: closing.node.object, parentPath: closing }
  }
  return [use, closing]
}

/** Whether it is `<component is={component}>`, where the variable is only the value. */
function isDynamicTag({ name, attributes }: t.JSXOpeningElement): boolean {
  const tag = spell(name)
  const choosesIt = (attribute: t.Node): boolean => {
    const value =
      attribute.type === 'JSXAttribute' && spell(attribute.name) === 'is' && valueOf(attribute)
    const chosen = value && unwrap(value)
    return !!chosen && chosen.type === 'Identifier' && chosen.name === tag
  }
  return /^[cC]omponent$/.test(tag) && attributes.some(choosesIt)
}

/** `$name_first$_trim` as `$props_key_first$_trim`. */
export function argumentThrough(holder: string, { trail, variable, key }: PropRead): string {
  const { name } = (trail.node as t.JSXNamespacedName).name
  return `$${holder}_${key}${name.slice(variable.length + 1)}`
}
