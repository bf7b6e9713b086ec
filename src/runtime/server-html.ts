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
  type StaticParts,
  type Props,
  type Placeholder,
} from './static-parts.ts'
import type { SsrContext } from './server-context.ts'
import { waitingHtml, type WaitingHtml } from './server-slot-ids.ts'

/** Static parts as HTML, made once. Each gap follows its text, and `end` follows the last. */
interface Written {
  scope: string
  gaps: Gap[]
  end: string
}

/** The position of a child, or of the attribute `name` of `tag`. */
interface Gap {
  before: string
  index: number
  placeholder: Placeholder
  tag: string
  name: string
}

/**
 * The HTML of static parts and their values, or undefined if Vue must render one of the values. With `chunks`, such a
 * value and the HTML before it go there, and the result is the HTML after the last.
 */
export function fill(
  ssr: SsrContext,
  staticParts: StaticParts & { written?: Written },
  values: unknown[],
  chunks?: unknown[],
): string | undefined {
  let written = staticParts.written
  // check: another scope id
  if (!written || written.scope !== ssr.scope) {
    written = staticParts.written = write(ssr, staticParts)
  }
  let html = ''
  for (let at = 0; at < written.gaps.length; at++) {
    const gap = written.gaps[at]!
    const value = values[gap.index]
    let text: string | undefined
    if (!gap.tag) text = childHtml(ssr, value, gap.placeholder === HOLE)
    else if (gap.name === 'class') text = /* check: safe class */ ssr.escape(normalizeClass(value))
    else text = attributeHtml(ssr, gap.tag, gap.name, value)
    html += gap.before
    if (text !== undefined) html += text
    else if (!chunks) return undefined
    else {
      if (html) chunks.push(htmlVNode(ssr, html))
      if (gap.placeholder === OWN_COMPONENT) renderAsCopy(value)
      chunks.push(gap.placeholder === HOLE ? ssr.hole(value) : value)
      html = ''
    }
  }
  return html + written.end
}

/**
 * Makes Vue render a copy of a component's vnode, by marking it as cached. The component is then
 * freed at once, as under a template; else the tree would hold every instance until the response
 * is done.
 */
export function renderAsCopy(vnode: unknown): void {
  if (!isVNode(vnode) || !(vnode.shapeFlag & COMPONENT)) return
  // In development, Vue would copy a list of children too, and take each item for a vnode.
  if (!Array.isArray(vnode.children)) vnode.patchFlag = CACHED
}

/**
 * A vnode for a string of HTML. It is cheaper than `createStaticVNode`, whose count of nodes only
 * a browser needs.
 */
export function htmlVNode(ssr: SsrContext, html: string): VNode {
  const ids = ssr.slotIds
  return typeof ids === 'object' ? waitingHtml(html, ids) : createElementVNode(Static, null, html)
}

/**
 * The HTML of one of our string vnodes. One that waits for slot ids can join only those that will
 * get the same.
 */
export function htmlOf(ssr: SsrContext, vnode: VNode): string | undefined {
  const held = vnode as Partial<WaitingHtml>
  // check: foreign HTML
  if (typeof ssr.slotIds === 'object') return held.waiting === ssr.slotIds ? held.html : undefined
  return vnode.type === Static ? (vnode.children as string) : undefined
}

export function write(ssr: SsrContext, whole: StaticParts): Written {
  const gaps: Gap[] = []
  // Joined, since a string made with `+` would be walked part by part in every response.
  const texts: string[] = []
  let index = 0
  const leaveGap = (placeholder: Placeholder, tag: string, name: string) =>
    gaps.push({ before: texts.splice(0).join(''), index: index++, placeholder, tag, name })
  const visit = (part: StaticParts[number]): unknown => {
    if (typeof part === 'string') return texts.push(/* check: safe text */ ssr.escape(part))
    if (typeof part === 'number') return leaveGap(part, '', '')
    const tag = part[0]
    const props = part[1]
    texts.push('<' + tag)
    for (const name in props) {
      if (props[name] !== undefined) texts.push(attributeHtml(ssr, tag, name, props[name]))
      else if (name === 'class') {
        // It is always written, so its gap is only the value.
        texts.push(' class="')
        leaveGap(VALUE, tag, name)
        texts.push('"')
      } else if (attributeHtml(ssr, tag, name, 'a')) leaveGap(VALUE, tag, name)
      // Vue writes no key, ref or listener, whatever its value.
      else index++
    }
    texts.push(ssr.scope + '>')
    if (!part[2]) return
    part[2].forEach(visit)
    texts.push('</' + tag + '>')
  }
  whole.forEach(visit)
  return { scope: ssr.scope!, gaps, end: texts.join('') }
}

export function attributeHtml(ssr: SsrContext, tag: string, name: string, value: unknown): string {
  const props: Props = {}
  // check: list of styles. As `createVNode` does.
  props[name] = name === 'style' && Array.isArray(value) ? normalizeStyle(value) : value
  return ssr.attributes(props, tag)
}

/** What Vue would write for a child, unless it takes Vue to know. */
export function childHtml(ssr: SsrContext, value: unknown, isHole: boolean): string | undefined {
  if (typeof value === 'string' || typeof value === 'number') {
    const text = typeof value === 'string' ? /* check: safe value */ ssr.escape(value) : '' + value
    return isHole ? '<!--[-->' + text + '<!--]-->' : text
  }
  if (value == null || typeof value === 'boolean') return '<!---->'
  if (Array.isArray(value)) return listHtml(ssr, value)
  if (!isVNode(value)) return undefined
  // check: another comment
  if (value.type === Comment && value.children === 'v-if') return '<!--v-if-->'
  if (value.type !== Fragment) return htmlOf(ssr, value)
  return Array.isArray(value.children) ? listHtml(ssr, value.children) : undefined
}

/**
 * The HTML of a list of our strings. Undefined for any other list, which a component's `setup` may
 * still add to.
 */
export function listHtml(ssr: SsrContext, items: unknown[]): string | undefined {
  let html = ''
  for (let index = 0; index < items.length; index++) {
    const item = items[index]
    const more = isVNode(item) ? htmlOf(ssr, item) : undefined
    if (more === undefined) return undefined
    html += more
  }
  return /* check: list that grows */ items.length > 0 ? '<!--[-->' + html + '<!--]-->' : undefined
}
