import { createTextVNode, createVNode, type VNode } from 'vue'
import { HOLE, type Outline, type OutlinedElement, type Props } from './outlines.ts'
import { fill, htmlVNode } from './server-html.ts'
import type { Page } from './server-page.ts'

/** An element that no other code sees: one string, unless it holds a vnode such as a component's. */
export function element(page: Page, outline: [OutlinedElement], values?: unknown[]): VNode {
  const html = page.scope === undefined ? undefined : fill(page, outline, values!)
  return html === undefined ? elementVNode(page, outline[0], values!) : htmlVNode(html)
}

/** The children of an element that stays a vnode. A string among them may leave a tag open. */
export function content(page: Page, outline: Outline, values?: unknown[]): unknown[] {
  if (page.scope !== undefined) {
    const pieces: unknown[] = []
    pieces.push(htmlVNode(fill(page, outline, values!, pieces)!))
    return pieces
  }
  return outline.map((part) => {
    if (typeof part === 'string') return createTextVNode(part)
    if (typeof part === 'object') return elementVNode(page, part, values!)
    return part === HOLE ? page.hole(values!.shift()) : values!.shift()
  })
}

export function elementVNode(page: Page, outlined: OutlinedElement, values: unknown[]): VNode {
  const props: Props | null = outlined[1] && Object.assign({}, outlined[1])
  for (const name in props) if (props[name] === undefined) props[name] = values.shift()
  const children = outlined[2] && outlined[2].length > 0 ? content(page, outlined[2], values) : null
  return createVNode(outlined[0], props, children)
}
