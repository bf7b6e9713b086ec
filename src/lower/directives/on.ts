import { camelize, capitalize, isOn, toHandlerKey } from '@vue/shared'
import { dynamicArgument } from '../../syntax/attribute-names.ts'
import type { Context } from '../context.ts'
import { requireValue, type Attribute, type Directive } from '../element.ts'
import { lowerValue } from '../expressions.ts'
import type { Expr } from '../../core/ir.ts'
import {
  array,
  arrow,
  binary,
  callHelper,
  callVue,
  literal,
  name,
  object,
} from '../../core/output.ts'
import { inPlace, isWrittenListener, lowerListener } from '../handlers.ts'
import type { Target } from '../props.ts'

/** `v-on={listeners}` and `v-on:event={handler}`. */
export function lowerOn(attribute: Directive, target: Target, context: Context): void {
  const { node, directive } = attribute
  const { argument, modifiers } = directive
  const malformed = (form: string) =>
    context.file.reporter.error('DIRECTIVE_FORM', node, attribute.name, form)
  if (dynamicArgument(directive)) throw malformed('v-on={{ [name]: handler }}')
  if (argument !== undefined) {
    // As in a template, a DOM event's name keeps its capitals.
    const keepsCase = target.tag.kind === 'element' && /[A-Z]/.test(argument)
    const listener = [
      keepsCase ? `on:${argument}` : toHandlerKey(camelize(argument)),
      ...modifiers,
    ].join('_')
    if (addModifiedListener(listener, attribute, target, context)) return
    requireValue(attribute, context)
    return target.props.add(listener, lowerListener(attribute, context), node, true)
  }
  if (modifiers.length > 0) throw malformed('v-on={listeners}')
  target.props.merge(toListeners(attribute, target.tag.kind === 'element', context))
}

/** `{ click: f }` as `{ onClick: f }`. A DOM event's name keeps its capitals with `keepCase`. */
export function toListeners(attribute: Attribute, keepCase: boolean, context: Context): Expr {
  const isLiteral = requireValue(attribute, context).type === 'ObjectExpression'
  const value = lowerValue(attribute, context)
  const events = isLiteral ? value : binary('||', value, object([]))
  return callVue('toHandlers', keepCase ? [events, literal(true)] : [events], attribute.node)
}

const LISTENER_OPTION = /^(passive|once|capture)$/
const GUARD = /^(stop|prevent|self|ctrl|shift|alt|meta|exact|left|middle|right)$/
const KEY_EVENT = /^onKey(up|down|press)$/
/** Vue's aliases, and the values of `KeyboardEvent.key` in kebab case. */
const KEY = new RegExp(
  `^(${[
    '.|f\\d\\d?|esc|space|up|down|left|right|delete|enter|tab|backspace|escape|home|end|insert',
    'control|alt-graph|fn|context-menu|print-screen|pause|clear|copy|cut|paste|undo|redo|help|find',
    '(caps|num|scroll)-lock|(arrow|page|audio|media|browser|launch|channel|zoom|brightness)-.+',
  ].join('|')})$`,
)

export function isModifierOf(listener: string, modifier: string): boolean {
  const isKey = KEY_EVENT.test(listener) && KEY.test(modifier)
  return isKey || LISTENER_OPTION.test(modifier) || GUARD.test(modifier)
}

/** Adds `onClick_stop` and the like. Returns false if the name is not one, as for `onRow_added`. */
export function addModifiedListener(
  written: string,
  attribute: Attribute,
  target: Target,
  context: Context,
): boolean {
  if (!written.includes('_')) return false
  const [listener = '', ...modifiers] = written.split('_')
  if (!isOn(listener) || !modifiers.every((modifier) => isModifierOf(listener, modifier))) {
    return false
  }
  const isKeyEvent = KEY_EVENT.test(listener)
  const isKey = (modifier: string) => isKeyEvent && KEY.test(modifier)
  const keys = modifiers.filter(isKey)
  const options = modifiers.filter((modifier) => LISTENER_OPTION.test(modifier))
  const guards = modifiers.filter((modifier) => GUARD.test(modifier) && !isKey(modifier))

  const guarded = (handler: Expr): Expr =>
    wrapHandler('withKeys', keys, wrapHandler('withModifiers', guards, handler))
  let handler = attribute.value
    ? lowerListener(attribute, context)
    : inPlace(arrow([], literal(undefined)))
  if (isWrittenListener(handler)) handler = inPlace(guarded(handler))
  else if (options.length < modifiers.length) {
    const each = name('handler')
    handler = callHelper('eachHandler', [handler, arrow([each], guarded(each))])
  }
  const suffix = options.map(capitalize).join('')
  target.props.add(listenerFor(listener, guards) + suffix, handler, attribute.node, true)
  return true
}

function wrapHandler(wrapper: string, modifiers: string[], handler: Expr): Expr {
  if (modifiers.length === 0) return handler
  return callVue(wrapper, [handler, array(modifiers.map((modifier) => literal(modifier)))])
}

/** The listener that hears the event. Browsers send no `click` for the other mouse buttons. */
function listenerFor(listener: string, guards: string[]): string {
  if (listener !== 'onClick') return listener
  if (guards.includes('right')) return 'onContextmenu'
  return guards.includes('middle') ? 'onMouseup' : listener
}
