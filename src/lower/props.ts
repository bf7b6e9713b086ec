import { isOn } from '@vue/shared'
import { lowerFirst } from '../syntax/attribute-names.ts'
import { readExpression, lowerValue } from './expressions.ts'
import type { Context } from './context.ts'
import { lowerBind } from './directives/bind.ts'
import { lowerCustomDirective } from './directives/custom.ts'
import { lowerContentDirective } from './directives/html-text.ts'
import { lowerModel, lowerModels } from './directives/model.ts'
import { addModifiedListener, lowerOn, toListeners } from './directives/on.ts'
import { lowerShow } from './directives/show.ts'
import {
  findAttribute,
  isDirective,
  isSpread,
  type Attribute,
  type Directive,
  type Element,
} from './element.ts'
import { lowerListener } from './handlers.ts'
import type { Expr, Tag, VNode } from '../core/ir.ts'
import { literal, type ArrayOutput } from '../core/output.ts'
import { PropsBuilder } from './props-builder.ts'

/** The vnode that an attribute adds to. */
export interface Target {
  element: Element
  tag: Tag
  props: PropsBuilder
  directives: ArrayOutput[]
}

type DirectiveRule = (directive: Directive, target: Target, context: Context) => void

const DIRECTIVE_RULES = new Map<string, DirectiveRule>([
  ['show', lowerShow],
  ['html', lowerContentDirective],
  ['text', lowerContentDirective],
  ['model', lowerModel],
  ['models', lowerModels],
  ['on', lowerOn],
  ['bind', lowerBind],
])

/**
 * Lowers an element's attributes to its props and run-time directives. `branchKey` is the key of a
 * `v-if` branch, which a written key overrides.
 */
export function lowerProps(
  element: Element,
  tag: Tag,
  branchKey: Expr | null,
  context: Context,
): Pick<VNode, 'props' | 'directives'> {
  if (element.attributes.length === 0 && !branchKey) return { props: null, directives: [] }
  const props = new PropsBuilder(context.file)
  const target: Target = { element, tag, props, directives: [] }
  if (branchKey && !findAttribute(element, 'key')) props.add('key', branchKey, element.node)
  if (context.inRow && mayHaveRef(element)) props.add('ref_for', literal(true), element.node)
  for (const item of element.attributes) {
    if (isSpread(item)) {
      props[item.merges ? 'merge' : 'spread'](readExpression(item.argument, context, true))
    } else if (isDirective(item)) {
      const rule = DIRECTIVE_RULES.get(item.directive.name) ?? lowerCustomDirective
      rule(item, target, context)
    } else if (item.node !== tag.chosenBy) lowerAttribute(item, target, context)
  }
  return { props: props.finish(), directives: target.directives }
}

function mayHaveRef(element: Element): boolean {
  if (findAttribute(element, 'ref_for')) return false
  return element.attributes.some((item) => isSpread(item) || item.name === 'ref')
}

function lowerAttribute(attribute: Attribute, target: Target, context: Context): void {
  const { name, node } = attribute
  const { options, reporter } = context.file
  if (options.transformOn && (name === 'on' || name === 'nativeOn')) {
    return target.props.mergeEarly(toListeners(attribute, false, context))
  }
  if (addModifiedListener(name, attribute, target, context)) return
  const vue3Form = vue3FormOf(name)
  if (vue3Form) reporter.warn('VUE2_ATTRIBUTE', node, name, vue3Form)
  const value = (isOn(name) ? lowerListener : lowerValue)(attribute, context)
  target.props.add(propName(name, target.tag), value, node)
}

function propName(written: string, tag: Tag): string {
  if (/^xlink[A-Z]/.test(written)) return `xlink:${lowerFirst(written.slice(5))}`
  const forced = tag.kind === 'element' ? /^(.+)_(prop|attr)$/.exec(written) : null
  return forced ? (forced[2] === 'prop' ? '.' : '^') + forced[1] : written
}

function vue3FormOf(name: string): string | undefined {
  if (name === 'scopedSlots') return 'v-slots'
  if (/^domProps[A-Z]/.test(name)) return lowerFirst(name.slice('domProps'.length))
  if (/^nativeOn[A-Z]/.test(name)) return `on${name.slice('nativeOn'.length)}`
  return undefined
}
