import { escapeHtml, isKnownSvgAttr, isVoidTag } from '@vue/shared'
import type { Expr, VNode } from '../../core/ir.ts'
import { constantValue } from '../facts/constants.ts'
import { namedEntries } from '../facts/element-props.ts'
import { joinText } from '../facts/literal-text.ts'

/** Static content as HTML that the parser turns into the DOM that Vue would have built. */
export interface Markup {
  html: string
  /** Which parents may hold it: `text`, `phrasing`, `flow`, `svg`, or a tag such as `li`. */
  category: string
  elements: number
  hasLink: boolean
}

const words = (list: string): string[] => list.split(' ')
const PHRASING = words(
  'a abbr b br cite code del em i img ins kbd mark q s samp small span strong sub sup time u',
)
const HOLDS_PHRASING = words('p pre h1 h2 h3 h4 h5 h6')
const HOLDS_FLOW = words(
  'div section article aside header footer main nav blockquote figure figcaption',
)
const SVG = words(
  'g path circle ellipse line polygon polyline rect defs linearGradient radialGradient stop',
)

const INLINE = words('text phrasing')
const FLOW = [...INLINE, 'flow']

/**
 * Each tag's category and what it may hold. Only nestings that the parser leaves alone are listed:
 * it would close a `p` at a `div`, move text out of a table, and add a missing `tbody`.
 */
const CONTENT = new Map<string, [category: string, holds: string[]]>([
  ...PHRASING.map((tag) => rule(tag, 'phrasing', INLINE)),
  ...HOLDS_PHRASING.map((tag) => rule(tag, 'flow', INLINE)),
  ...HOLDS_FLOW.map((tag) => rule(tag, 'flow', FLOW)),
  ...SVG.map((tag) => rule(tag, 'svg', ['svg'])),
  ...words('thead tbody tfoot').map((tag) => rule(tag, 'rows', ['tr'])),
  rule('svg', 'phrasing', ['svg']),
  rule('hr', 'flow', []),
  rule('ul', 'flow', ['li']),
  rule('ol', 'flow', ['li']),
  rule('li', 'li', FLOW),
  rule('dl', 'flow', ['term']),
  rule('dt', 'term', FLOW),
  rule('dd', 'term', FLOW),
  rule('table', 'flow', ['rows']),
  rule('tr', 'tr', ['cell']),
  rule('td', 'cell', FLOW),
  rule('th', 'cell', FLOW),
])

function rule(tag: string, category: string, holds: string[]): [string, [string, string[]]] {
  return [tag, [category, holds]]
}

/** Attributes that end up the same whether Vue sets them or the parser does. `style` does not. */
const PLAIN_ATTRIBUTE = /^(class|id|title|lang|role|colspan|rowspan|(data|aria)-[a-z\d-]+)$/
const TAG_ATTRIBUTE = /^(a (href|target|rel)|img (src|alt))$/
/** Characters that the HTML parser would rewrite. */
const UNSAFE_TEXT = /[\0\r]/

const markups = new WeakMap<VNode, Markup | undefined>()

/** The markup of a static child of `parentTag`, if it is safe to write as HTML. */
export function markupIn(parentTag: string, child: Expr): Markup | undefined {
  let markup: Markup | undefined
  if (child.kind === 'vnode') {
    if (!markups.has(child)) markups.set(child, elementMarkup(child))
    markup = markups.get(child)
  } else if (child.kind === 'text' && /* check: unsafe text */ !UNSAFE_TEXT.test(child.value)) {
    const html = /* check: escaped static text */ escapeHtml(child.value)
    markup = { html, category: 'text', elements: 0, hasLink: false }
  }
  const holds = CONTENT.get(parentTag)?.[1]
  return markup && /* check: safe nesting */ holds?.includes(markup.category) ? markup : undefined
}

function elementMarkup({ tag: { name: tag }, props, children }: VNode): Markup | undefined {
  const category = CONTENT.get(tag)?.[0]
  if (!category) return undefined
  let html = `<${tag}`
  for (const { key, value } of namedEntries(props)!) {
    const text = constantValue(value)
    const isSvgName =
      /* check: SVG attribute in HTML */ (category === 'svg' || tag === 'svg') &&
      /* check: unknown SVG attribute */ isKnownSvgAttr(key) &&
      /* check: style in SVG */ !/:|^style$|^xmlns/.test(key)
    const isSafeName = PLAIN_ATTRIBUTE.test(key) || TAG_ATTRIBUTE.test(`${tag} ${key}`) || isSvgName
    if (/* check: unsafe attribute */ !isSafeName) return undefined
    if (/* check: value that is not text */ typeof text !== 'string') return undefined
    if (/* check: unsafe attribute value */ UNSAFE_TEXT.test(text)) return undefined
    // A server sends this string, so it is spelled as Vue spells the attribute there.
    if (key === 'class' && /^\s|\s$/.test(text)) return undefined
    const escaped = /* check: escaped attribute */ escapeHtml(text)
    html += text || key === 'class' ? ` ${key}="${escaped}"` : ` ${key}`
  }
  const items = children?.kind === 'array' ? joinText(children.items) : []
  const parts = items.map((child) => markupIn(tag, child))
  if (!parts.every((part) => part !== undefined)) return undefined
  const content = parts.map((part) => part.html).join('')
  const holdsLink = parts.some((part) => part.hasLink)
  // The parser drops a line break after <pre>, and ends a link at the next one.
  if (/* check: line break after pre */ tag === 'pre' && content[0] === '\n') return undefined
  if (tag === 'a' && /* check: link in a link */ holdsLink) return undefined
  if (/* check: static void content */ isVoidTag(tag) && content) return undefined
  return {
    html: /* check: void end tag */ isVoidTag(tag) ? `${html}>` : `${html}>${content}</${tag}>`,
    category,
    elements: parts.reduce((sum, part) => sum + part.elements, 1),
    hasLink: /* check: link deep in a link */ holdsLink || tag === 'a',
  }
}
