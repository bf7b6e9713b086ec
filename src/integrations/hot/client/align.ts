/** Prepares the trees of two versions of the code, so that Vue's patch pairs what the server has paired. */
import * as vue from 'vue'
import { toVNode } from '../../../runtime/blocks.ts'
import { CACHED } from '../../../runtime/internals.ts'
import type { VNode } from './internals.ts'
import { lendKey, ownKey } from './lent-keys.ts'
import { ownMark, sourceOf } from './marks.ts'

interface Sibling {
  vnode: VNode
  source: string
  /** For a wrapper, such as a list's Fragment or an element around a slot: the sources of its content. */
  holds: Set<string>
}

export function alignTrees(shown: VNode, next: VNode): void {
  alignSiblings([shown], [next])
}

function alignSiblings(shown: VNode[], next: VNode[]): void {
  const pairs = pair(shown.map(describe), next.map(describe))
  if (shown.length !== next.length || next.some((vnode, at) => pairs.get(vnode) !== shown[at])) {
    const keys = new Map(shown.map((vnode) => [vnode, Symbol()]))
    for (const [vnode, key] of keys) lendKey(vnode, key)
    for (const vnode of next) lendKey(vnode, keys.get(pairs.get(vnode)!) ?? Symbol())
  }
  for (const [vnode, old] of pairs) {
    dropHints(old, vnode)
    alignChildren(old, vnode)
  }
}

function alignChildren(shown: VNode, next: VNode): void {
  const branch = shown.suspense?.pendingBranch ?? shown.suspense?.activeBranch
  if (branch && next.ssContent) return alignTrees(branch as VNode, next.ssContent)
  const [old, children] = [shown.children, next.children]
  if (!Array.isArray(old) || !Array.isArray(children) || old === children) return
  if (sourcesIn([old, children]).size === 0) return
  children.forEach((child, at) => (children[at] = asPatched(child)))
  alignSiblings(old.filter(vue.isVNode) as VNode[], children as VNode[])
}

/** The vnode that the patch will use. Vue would make it only then, and a clone has no lent key. */
function asPatched(child: unknown): VNode {
  const isCloned = vue.isVNode(child) && (child.el || child.patchFlag === CACHED)
  if (!isCloned || (child as VNode).memo) return toVNode(child) as VNode
  const copy = vue.cloneVNode(child) as VNode
  copy.el = null
  if (copy.patchFlag === CACHED) copy.patchFlag = 0
  if (Array.isArray(copy.children)) copy.children = [...copy.children]
  return copy
}

/**
 * Takes the optimiser's hints off a vnode. They hold only between two renders of one version of
 * the code.
 */
function dropHints(shown: VNode, next: VNode): void {
  if (!ownMark(next)) return
  if (next.patchFlag > 0) next.patchFlag = 0
  if (ownMark(next) === ownMark(shown)) return
  const slots = next.children as { $stable?: boolean } | null
  if (slots?.$stable) next.children = { ...slots, $stable: false }
}

function describe(vnode: VNode): Sibling {
  const source = sourceOf(vnode)
  // A template's block is patched by position, whatever it holds.
  const content = vnode.dynamicChildren ? [] : vnode.children
  return { vnode, source, holds: sourcesIn(content, source ? vnode.ctx : undefined) }
}

/** The sources of the outermost marked vnodes, apart from what `skipped` has made. */
function sourcesIn(content: unknown, skipped?: unknown, found = new Set<string>()): Set<string> {
  if (Array.isArray(content)) for (const item of content) sourcesIn(item, skipped, found)
  else if (vue.isVNode(content)) {
    const vnode = content as VNode
    const source = vnode.ctx !== skipped && sourceOf(vnode)
    if (source) found.add(source)
    else sourcesIn(vnode.ssContent ?? vnode.children, skipped, found)
  }
  return found
}

/**
 * Pairs vnodes by their source. Where that does not decide, they go by what they hold, or else by
 * order.
 */
function pair(shown: Sibling[], next: Sibling[]): Map<VNode, VNode> {
  const pairs = new Map<VNode, VNode>()
  const free = new Set(shown)
  const take = ({ vnode, source }: Sibling, fits: (old: Sibling) => boolean): void => {
    for (const old of free) {
      if (old.source !== source || !canContinue(old.vnode, vnode, !!source) || !fits(old)) continue
      pairs.set(vnode, old.vnode)
      return void free.delete(old)
    }
  }
  for (const item of next.filter(({ holds }) => holds.size > 0)) {
    take(item, (old) => [...item.holds].some((source) => old.holds.has(source)))
  }
  for (const item of next) if (!pairs.has(item.vnode)) take(item, () => true)
  return pairs
}

/**
 * Whether `next` can take over the element. The source does not show what a local helper or a
 * spread makes of `type` and the directives.
 */
function canContinue(shown: VNode, next: VNode, isOurs: boolean): boolean {
  if (shown.type !== next.type || ownKey(shown) !== ownKey(next)) return false
  if (!isOurs) return true
  const hooksOf = ({ dirs }: VNode) =>
    (dirs ?? []).map(({ dir }) => dir.created ?? dir.beforeMount ?? dir.mounted)
  const [old, now] = [hooksOf(shown), hooksOf(next)]
  const hasSameHooks = old.length === now.length && old.every((hook, at) => hook === now[at])
  return hasSameHooks && shown.props?.type === next.props?.type
}
