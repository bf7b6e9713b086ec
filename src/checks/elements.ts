import type * as t from '@babel/types'
import { scopeOfAttribute, type Located } from '../analysis/analyse.ts'
import type { LexicalScope } from '../analysis/lexical-scope.ts'
import { splitFor } from '../syntax/directive-params.ts'
import { evidentlyHoldsSlots } from '../lower/slots.ts'
import { isNativeTag } from '../syntax/tag-names.ts'
import { parseAttributeName, spell, type AttributeName } from '../syntax/attribute-names.ts'
import { isFunction, isJSX, type JSXNode } from '../syntax/nodes.ts'
import { closest, contains } from '../syntax/walk.ts'
import { checkAttributeName } from './attribute-names.ts'
import type { CheckContext } from './known.ts'
import { checkModels } from './models.ts'
import { misusedRef, warnOfRef } from './refs.ts'
import { checkShownSlot } from './slots.ts'
import { forEachUse, type Role } from './uses.ts'

/** Checks the attributes and the children of one element, component or fragment. */
export function checkElement({ trail, scope }: Located, context: CheckContext): void {
  const node = trail.node as JSXNode
  const tag = node.type === 'JSXElement' ? node.openingElement : undefined
  const isElement = !!tag && isNativeTag(spell(tag.name), context.options.isNativeTag)
  for (const attribute of tag?.attributes ?? []) {
    if (attribute.type !== 'JSXAttribute') continue
    const name = parseAttributeName(attribute)
    // Another platform's elements have other events.
    if (isElement && !context.options.isNativeTag) {
      checkAttributeName(attribute, name, tag, context.reporter)
    }
    if (attribute.value?.type !== 'JSXExpressionContainer') continue
    const { expression } = attribute.value
    if (!name.directive && context.refs.size === 0) continue
    const around = scopeOfAttribute(attribute, tag!, scope)
    if (name.directive?.name.startsWith('model')) checkModels(attribute, trail, around, context)
    const value = name.directive?.name === 'for' ? splitFor(expression)?.list : expression
    if (value) checkValue(value, roleOf(name, isElement), around, context)
  }
  for (const child of node.children) {
    if (child.type !== 'JSXExpressionContainer') continue
    const showsIt =
      (isElement || !tag || spell(tag.name) === 'Fragment') &&
      !evidentlyHoldsSlots(child.expression)
    if (!showsIt && context.refs.size === 0) continue
    checkValue(child.expression, showsIt ? 'content' : 'value', scope, context)
  }
}

const CHOOSES = new Set(['ConditionalExpression', 'LogicalExpression', 'ParenthesizedExpression'])

/** Checks the conditions outside JSX: those that choose it, and each `if` of a function that holds some. */
export function checkConditions(context: CheckContext): void {
  const { roots, ifStatements } = context.analysis
  const seen = new Set<t.Node>()
  for (const { trail, scope } of roots.values()) {
    let choice = trail
    while (choice.parentPath && CHOOSES.has(choice.parentPath.node.type)) choice = choice.parentPath
    const isInJSX = choice.parentPath?.node.type === 'JSXExpressionContainer'
    if (choice === trail || isInJSX || seen.has(choice.node)) continue
    seen.add(choice.node)
    checkValue(choice.node, 'passed', scope, context)
  }
  for (const { trail, scope } of ifStatements) {
    const { test } = trail.node as t.IfStatement
    forEachUse(test, 'condition', (use) => {
      const ref = misusedRef(use, test, scope, context)
      const fn = ref && closest(trail, isFunction)
      if (fn && contains(fn.node, isJSX)) warnOfRef(ref, use, context)
    })
  }
}

const DIRECTIVE_ROLES = new Map<string, Role>([
  ['if', 'condition'],
  ['else-if', 'condition'],
  ['show', 'condition'],
  ['for', 'value'],
  ['html', 'value'],
  ['text', 'value'],
])

function roleOf({ name, directive }: AttributeName, isElement: boolean): Role {
  if (directive) return DIRECTIVE_ROLES.get(directive.name) ?? 'passed'
  if (name === 'class' || name === 'style') return name
  return isElement && name !== 'ref' && !name.endsWith('_prop') ? 'value' : 'passed'
}

function checkValue(value: t.Node, role: Role, scope: LexicalScope, context: CheckContext): void {
  forEachUse(value, role, (use) => {
    const ref = misusedRef(use, value, scope, context)
    if (ref) warnOfRef(ref, use, context)
    else if (use.role === 'content') checkShownSlot(use.wrapped, scope, context)
  })
}
