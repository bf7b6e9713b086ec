import { createElementVNode, createTextVNode, createVNode, toRaw, type VNode } from 'vue'
import { block, hole, loneText, text } from './blocks.ts'
import { renderCache, type File } from './cache.ts'
import { renderingInstance } from './internals.ts'

/**
 * The cache of a callable component, with the functions that add hints. Unless Vue is rendering
 * this very call, it is one that stores nothing, and whose functions add none.
 */
export function callableCache(
  from: File,
  callable: unknown,
  given?: Record<string, unknown>,
): object {
  const owner = renderingInstance()
  const props = toRaw(given) || {}
  const isOwners = (name: string) => Object.is(props[name], toRaw(owner!.props)[name])
  if (!owner || /* check: another caller */ owner.type !== callable) return hintlessCache()
  if (/* check: a callable calls itself */ !Object.keys(props).every(isOwners)) {
    return hintlessCache()
  }
  const cache = renderCache(from)
  if ('block' in cache) return cache
  const create = { createVNode, createElementVNode, createTextVNode }
  return Object.assign(cache, create, { block, hole, text, loneText })
}

export function hintlessCache(): object {
  const same = (value: unknown) => value
  const create = (type: string, props: object | null, children: unknown): VNode =>
    createVNode(
      type,
      props && Object.assign({}, props as Record<string, unknown>),
      /* check: a callable's text */ typeof children === 'string'
        ? [createTextVNode(children)]
        : children,
    )
  const functions = {
    createVNode: create,
    createElementVNode: create,
    createTextVNode: (content: string) => createTextVNode(content),
    block: same,
    hole: same,
    text: same,
    loneText: (value: unknown) => [value],
  }
  return new Proxy(functions, /* check: the cache of a called component */ { set: () => true })
}
