import { createTextVNode, createVNode, type VNode } from 'vue'
import type { InternalVNode } from './internals.ts'
import { HOLE, type StaticParts, type StaticElement, type Props } from './static-parts.ts'
import { fill, htmlVNode } from './server-html.ts'
import type { SsrContext } from './server-context.ts'

/** An element that no other code sees: one string, unless it holds a vnode such as a component's. */
export function element(ssr: SsrContext, staticParts: [StaticElement], values?: unknown[]): VNode {
  const html = ssr.scope === undefined ? undefined : fill(ssr, staticParts, values!)
  return html === undefined ? elementVNode(ssr, staticParts[0], values!) : htmlVNode(ssr, html)
}

/** The children of an element that stays a vnode. A string among them may leave a tag open. */
export function content(ssr: SsrContext, staticParts: StaticParts, values?: unknown[]): unknown[] {
  if (ssr.scope !== undefined) {
    const chunks: unknown[] = []
    chunks.push(htmlVNode(ssr, fill(ssr, staticParts, values!, chunks)!))
    return chunks
  }
  return staticParts.map((part) => {
    if (typeof part === 'string') return createTextVNode(part)
    if (typeof part === 'object') return elementVNode(ssr, part, values!)
    return part === HOLE ? ssr.hole(values!.shift()) : values!.shift()
  })
}

export function elementVNode(
  ssr: SsrContext,
  staticElement: StaticElement,
  values: unknown[],
): VNode {
  let props: Props | null = null
  let scopeId: string | undefined
  for (const name in staticElement[1]) {
    const fixed = staticElement[1][name]
    // The id of the file's scoped styles is no prop to code that looks at the vnode.
    if (name.indexOf('data-v-') === 0) scopeId = name
    else (props || (props = {}))[name] = fixed === undefined ? values.shift() : fixed
  }
  const children =
    staticElement[2] && staticElement[2].length > 0 ? content(ssr, staticElement[2], values) : null
  const vnode = createVNode(staticElement[0], props, children)
  if (scopeId) (vnode as InternalVNode).scopeId = scopeId
  return vnode
}
