import {
  Comment,
  createElementVNode,
  Fragment,
  isVNode,
  normalizeClass,
  normalizeStyle,
  Static,
  type VNode,
} from 'vue'
import { CACHED, COMPONENT } from './internals.ts'
import {
  HOLE,
  OWN_COMPONENT,
  VALUE,
  type Outline,
  type Props,
  type ValuePlace,
} from './outlines.ts'
import type { Page } from './server-page.ts'
import { waitingHtml, type WaitingHtml } from './server-slot-ids.ts'

/** An outline as HTML, made once. Each gap follows its text, and `end` follows the last. */
interface Written {
  scope: string
  gaps: Gap[]
  end: string
}

/** The place of a child, or of the attribute `name` of `tag`. */
interface Gap {
  before: string
  index: number
  place: ValuePlace
  tag: string
  name: string
}

/**
 * The HTML of an outline, or undefined if Vue must render one of the values. With `pieces`, such a
 * value and the HTML before it go there, and the result is the HTML after the last.
 */
export function fill(
  page: Page,
  outline: Outline & { written?: Written },
  values: unknown[],
  pieces?: unknown[],
): string | undefined {
  let written = outline.written
  // check: another scope id
  if (!written || written.scope !== page.scope) written = outline.written = write(page, outline)
  let html = ''
  for (let at = 0; at < written.gaps.length; at++) {
    const gap = written.gaps[at]!
    const value = values[gap.index]
    let text: string | undefined
    if (!gap.tag) text = childHtml(page, value, gap.place === HOLE)
    else if (gap.name === 'class') text = /* check: safe class */ page.escape(normalizeClass(value))
    else text = attributeHtml(page, gap.tag, gap.name, value)
    html += gap.before
    if (text !== undefined) html += text
    else if (!pieces) return undefined
    else {
      if (html) pieces.push(htmlVNode(page, html))
      if (gap.place === OWN_COMPONENT) renderAsCopy(value)
      pieces.push(gap.place === HOLE ? page.hole(value) : value)
      html = ''
    }
  }
  return html + written.end
}

/**
 * Vue renders a copy of a cached vnode, and so frees the component at once, as under a template.
 * Else the tree would hold every instance until the page is done.
 */
export function renderAsCopy(vnode: unknown): void {
  if (!isVNode(vnode) || !(vnode.shapeFlag & COMPONENT)) return
  // In development, Vue would copy a list of children too, and take each item for a vnode.
  if (!Array.isArray(vnode.children)) vnode.patchFlag = CACHED
}

/** Cheaper than `createStaticVNode`, whose count of nodes only a browser needs. */
export function htmlVNode(page: Page, html: string): VNode {
  const ids = page.slotIds
  return typeof ids === 'object' ? waitingHtml(html, ids) : createElementVNode(Static, null, html)
}

/** A string that waits for slot ids can join only those that will get the same. */
export function htmlOf(page: Page, vnode: VNode): string | undefined {
  const held = vnode as Partial<WaitingHtml>
  // check: foreign HTML
  if (typeof page.slotIds === 'object') return held.waiting === page.slotIds ? held.html : undefined
  return vnode.type === Static ? (vnode.children as string) : undefined
}

export function write(page: Page, whole: Outline): Written {
  const gaps: Gap[] = []
  // Joined, since a string made with `+` would be walked part by part in every response.
  const texts: string[] = []
  let index = 0
  const leaveGap = (place: ValuePlace, tag: string, name: string) =>
    gaps.push({ before: texts.splice(0).join(''), index: index++, place, tag, name })
  const visit = (part: Outline[number]): unknown => {
    if (typeof part === 'string') return texts.push(/* check: safe text */ page.escape(part))
    if (typeof part === 'number') return leaveGap(part, '', '')
    const tag = part[0]
    const props = part[1]
    texts.push('<' + tag)
    for (const name in props) {
      if (props[name] !== undefined) texts.push(attributeHtml(page, tag, name, props[name]))
      else if (name === 'class') {
        // It is always written, so its gap is only the value.
        texts.push(' class="')
        leaveGap(VALUE, tag, name)
        texts.push('"')
      } else if (attributeHtml(page, tag, name, 'a')) leaveGap(VALUE, tag, name)
      // Vue writes no key, ref or listener, whatever its value.
      else index++
    }
    texts.push(page.scope + '>')
    if (!part[2]) return
    part[2].forEach(visit)
    texts.push('</' + tag + '>')
  }
  whole.forEach(visit)
  return { scope: page.scope!, gaps, end: texts.join('') }
}

export function attributeHtml(page: Page, tag: string, name: string, value: unknown): string {
  const props: Props = {}
  // check: list of styles. As `createVNode` does.
  props[name] = name === 'style' && Array.isArray(value) ? normalizeStyle(value) : value
  return page.attributes(props, tag)
}

/** What Vue would write for a child, unless it takes Vue to know. */
export function childHtml(page: Page, value: unknown, isHole: boolean): string | undefined {
  if (typeof value === 'string' || typeof value === 'number') {
    const text = typeof value === 'string' ? /* check: safe value */ page.escape(value) : '' + value
    return isHole ? '<!--[-->' + text + '<!--]-->' : text
  }
  if (value == null || typeof value === 'boolean') return '<!---->'
  if (Array.isArray(value)) return listHtml(page, value)
  if (!isVNode(value)) return undefined
  // check: another comment
  if (value.type === Comment && value.children === 'v-if') return '<!--v-if-->'
  if (value.type !== Fragment) return htmlOf(page, value)
  return Array.isArray(value.children) ? listHtml(page, value.children) : undefined
}

/** Only a list of strings is sure to be ours. A component's `setup` may still add to another. */
export function listHtml(page: Page, items: unknown[]): string | undefined {
  let html = ''
  for (let index = 0; index < items.length; index++) {
    const item = items[index]
    const more = isVNode(item) ? htmlOf(page, item) : undefined
    if (more === undefined) return undefined
    html += more
  }
  return /* check: list that grows */ items.length > 0 ? '<!--[-->' + html + '<!--]-->' : undefined
}
