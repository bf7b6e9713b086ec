import { createTextVNode, createVNode, type VNode } from 'vue'
import type { InternalVNode } from './internals.ts'
import { HOLE, type Outline, type OutlinedElement, type Props } from './outlines.ts'
import { fill, htmlVNode } from './server-html.ts'
import type { Page } from './server-page.ts'

/** An element that no other code sees: one string, unless it holds a vnode such as a component's. */
export function element(page: Page, outline: [OutlinedElement], values?: unknown[]): VNode {
  const html = page.scope === undefined ? undefined : fill(page, outline, values!)
  return html === undefined ? elementVNode(page, outline[0], values!) : htmlVNode(page, html)
}

/** The children of an element that stays a vnode. A string among them may leave a tag open. */
export function content(page: Page, outline: Outline, values?: unknown[]): unknown[] {
  if (page.scope !== undefined) {
    const pieces: unknown[] = []
    pieces.push(htmlVNode(page, fill(page, outline, values!, pieces)!))
    return pieces
  }
  return outline.map((part) => {
    if (typeof part === 'string') return createTextVNode(part)
    if (typeof part === 'object') return elementVNode(page, part, values!)
    return part === HOLE ? page.hole(values!.shift()) : values!.shift()
  })
}

export function elementVNode(page: Page, outlined: OutlinedElement, values: unknown[]): VNode {
  let props: Props | null = null
  let scopeId: string | undefined
  for (const name in outlined[1]) {
    const fixed = outlined[1][name]
    // The id of the file's scoped styles is no prop to code that looks at the vnode.
    if (name.indexOf('data-v-') === 0) scopeId = name
    else (props || (props = {}))[name] = fixed === undefined ? values.shift() : fixed
  }
  const children = outlined[2] && outlined[2].length > 0 ? content(page, outlined[2], values) : null
  const vnode = createVNode(outlined[0], props, children)
  if (scopeId) (vnode as InternalVNode).scopeId = scopeId
  return vnode
}
