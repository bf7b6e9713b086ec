import type * as t from '@babel/types'
import { capitalize, hyphenate } from '@vue/shared'
import { withFix, type Span, type Reporter } from '../core/diagnostics.ts'
import { editDistance, nearest } from '../core/spelling.ts'
import { isModifierOf } from '../lower/directives/on.ts'
import { spell, type AttributeName } from '../syntax/attribute-names.ts'
import { isDottedName } from '../syntax/identifiers.ts'
import { dottedPath, propertyName } from '../syntax/nodes.ts'

/** The common DOM events. An element may get events of any other name too, by `dispatchEvent`. */
const DOM_EVENT = new RegExp(
  `^(${[
    '(dbl|aux)?click|contextmenu|wheel|scroll(end)?|key(up|down|press)|focus(in|out)?|blur',
    '(mouse|pointer)(down|up|move|over|out|enter|leave)|pointercancel|(got|lost)pointercapture',
    'touch(start|move|end|cancel)|drag(start|end|enter|leave|over)?|drop|copy|cut|paste',
    '(before)?input|change|submit|reset|invalid|select|toggle|cancel|close|load(start)?|error',
    'composition(start|update|end)|animation(start|iteration|end)|transition(start|run|end|cancel)',
    'play(ing)?|pause|ended|canplay(through)?|loaded(meta)?data|timeupdate|(volume|rate|duration)change',
  ].join('|')})$`,
)
/** A listener such as `onMouseEnter`, which Vue would listen to as "mouse-enter". */
const SEVERAL_WORDS = /^on([A-Z][a-z]+(?:[A-Z][a-z]+)+?)((?:Once|Passive|Capture)*(?:_.*)?)$/
const LISTENER_MODIFIERS =
  'stop prevent self once capture passive ctrl shift alt meta exact left middle right'.split(' ')
const KEYS = 'enter tab delete esc escape space up down backspace home end'.split(' ')
const MODEL_MODIFIERS = ['trim', 'number', 'lazy']

/** Warns of React's names and of misspelt modifiers, on an element of HTML or SVG. */
export function checkAttributeName(
  attribute: t.JSXAttribute,
  parsed: AttributeName,
  tag: t.JSXOpeningElement,
  reporter: Reporter,
): void {
  const { name } = parsed
  if (name.includes('_')) checkSuffixes(attribute, parsed, reporter)
  if (name === 'dangerouslySetInnerHTML') {
    reporter.warn('REACT_ATTRIBUTE', withHtmlFix(attribute), name, 'v-html={html}')
  } else if (name === 'className' && has(tag, 'class')) {
    // Alone it works, as a property of the element.
    const form = 'class={[first, second]}'
    reporter.warn('REACT_ATTRIBUTE', attribute.name, 'className beside class', form)
  } else if (name[0] === 'o') {
    const parts = SEVERAL_WORDS.exec(name)
    const event = parts?.[1] === 'DoubleClick' ? 'dblclick' : parts?.[1]!.toLowerCase()
    if (!event || !DOM_EVENT.test(event)) return
    const form = `on${capitalize(event)}${parts![2]}`
    const span = withFix(attribute.name, has(tag, form) ? undefined : form)
    reporter.warn('REACT_ATTRIBUTE', span, name, form)
  }
}

function has({ attributes }: t.JSXOpeningElement, name: string): boolean {
  return attributes.some((item) => item.type === 'JSXAttribute' && spell(item.name) === name)
}

function checkSuffixes(
  attribute: t.JSXAttribute,
  { name, directive }: AttributeName,
  reporter: Reporter,
): void {
  if (directive?.name === 'model') {
    const isValid = (modifier: string) => MODEL_MODIFIERS.includes(modifier)
    return checkModifiers(attribute, MODEL_MODIFIERS, isValid, reporter)
  }
  const written = directive?.name === 'on' ? directive.argument : /^on([A-Z][^_]*)/.exec(name)?.[1]
  const event = written?.toLowerCase()
  if (!event || !DOM_EVENT.test(event)) return
  const known = event.startsWith('key') ? [...LISTENER_MODIFIERS, ...KEYS] : LISTENER_MODIFIERS
  const isValid = (modifier: string) => isModifierOf(`on${capitalize(event)}`, modifier)
  checkModifiers(attribute, known, isValid, reporter)
}

function checkModifiers(
  attribute: t.JSXAttribute,
  known: string[],
  isValid: (modifier: string) => boolean,
  reporter: Reporter,
): void {
  const [head, ...modifiers] = spell(attribute.name).split('_')
  const mended = modifiers.map((modifier) => {
    if (isValid(modifier)) return modifier
    const respelt = [
      modifier.toLowerCase(),
      hyphenate(modifier),
      modifier.replace(/Default$|Propagation$/, ''),
    ].find(isValid)
    const other = nearest(modifier, known)
    // Two steps make another word of a short one.
    const isNear = editDistance(modifier.toLowerCase(), other) <= (modifier.length > 3 ? 2 : 1)
    return respelt ?? (isNear ? other : undefined)
  })
  const wrong = modifiers.find((modifier, index) => modifier !== mended[index])
  if (wrong === undefined || mended.includes(undefined)) return
  const form = [head, ...mended].join('_')
  reporter.warn('UNKNOWN_MODIFIER', withFix(attribute.name, form), wrong, form)
}

/**
 * The span of `dangerouslySetInnerHTML={{ __html: a }}`, with a fix if the value is a variable or
 * a path.
 */
function withHtmlFix(attribute: t.JSXAttribute): Span {
  const value =
    attribute.value?.type === 'JSXExpressionContainer' ? attribute.value.expression : undefined
  const [only, other] = value?.type === 'ObjectExpression' ? value.properties : []
  const isPlain = only?.type === 'ObjectProperty' && !other && propertyName(only) === '__html'
  const path = (isPlain && dottedPath(only.value)?.join('.')) || ''
  return withFix(attribute, isDottedName(path) ? `v-html={${path}}` : undefined)
}
