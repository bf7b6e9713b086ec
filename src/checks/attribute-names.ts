import type * as t from '@babel/types'
import { capitalize, hyphenate } from '@vue/shared'
import { withFix, type Place, type Reporter } from '../core/diagnostics.ts'
import { editDistance, nearest } from '../core/spelling.ts'
import { isModifierOf } from '../lower/directives/on.ts'
import { spell, type AttributeName } from '../syntax/attribute-names.ts'
import { isDottedName } from '../syntax/identifiers.ts'
import { dottedPath, propertyName } from '../syntax/nodes.ts'

/** An element may get events of any other name too, by `dispatchEvent`. */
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
const LISTENER_MODIFIERS =
  'stop prevent self once capture passive ctrl shift alt meta exact left middle right'.split(' ')
const KEYS = 'enter tab delete esc escape space up down backspace home end'.split(' ')
const MODEL_MODIFIERS = ['trim', 'number', 'lazy']

/** Warns of React's names and of misspelt modifiers, on an element of HTML or SVG. */
export function checkAttributeName(
  attribute: t.JSXAttribute,
  { name, directive }: AttributeName,
  tag: t.JSXOpeningElement,
  reporter: Reporter,
): void {
  if (name.includes('_')) {
    const [head = ''] = name.split('_')
    if (directive?.name === 'model') {
      checkModifiers(
        attribute,
        MODEL_MODIFIERS,
        (modifier) => MODEL_MODIFIERS.includes(modifier),
        reporter,
      )
    }
    const event = (
      directive?.name === 'on' ? directive.argument : /^on([A-Z].*)/.exec(head)?.[1]
    )?.toLowerCase()
    if (event && DOM_EVENT.test(event)) {
      const known = event.startsWith('key') ? [...LISTENER_MODIFIERS, ...KEYS] : LISTENER_MODIFIERS
      checkModifiers(
        attribute,
        known,
        (modifier) => isModifierOf(`on${capitalize(event)}`, modifier),
        reporter,
      )
    }
  }
  const has = (other: string): boolean =>
    tag.attributes.some((item) => item.type === 'JSXAttribute' && spell(item.name) === other)
  if (name === 'dangerouslySetInnerHTML') {
    reporter.warn('REACT_ATTRIBUTE', withHtmlFix(attribute), name, 'v-html={html}')
  } else if (name === 'className' && has('class')) {
    // Alone it works, as a property of the element.
    reporter.warn(
      'REACT_ATTRIBUTE',
      attribute.name,
      'className beside class',
      'class={[first, second]}',
    )
  } else if (name[0] === 'o') {
    // Vue would listen to `onMouseEnter` as "mouse-enter".
    const [, words, rest = ''] =
      /^on([A-Z][a-z]+(?:[A-Z][a-z]+)+?)((?:Once|Passive|Capture)*(?:_.*)?)$/.exec(name) ?? []
    const event = words === 'DoubleClick' ? 'dblclick' : words?.toLowerCase()
    if (!event || !DOM_EVENT.test(event)) return
    const form = `on${capitalize(event)}${rest}`
    reporter.warn(
      'REACT_ATTRIBUTE',
      withFix(attribute.name, has(form) ? undefined : form),
      name,
      form,
    )
  }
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

/** `dangerouslySetInnerHTML={{ __html: a }}`, where the value is a variable or a path. */
function withHtmlFix(attribute: t.JSXAttribute): Place {
  const value =
    attribute.value?.type === 'JSXExpressionContainer' ? attribute.value.expression : undefined
  const [only, other] = value?.type === 'ObjectExpression' ? value.properties : []
  const isPlain = only?.type === 'ObjectProperty' && !other && propertyName(only) === '__html'
  const path = (isPlain && dottedPath(only.value)?.join('.')) || ''
  return withFix(attribute, isDottedName(path) ? `v-html={${path}}` : undefined)
}
