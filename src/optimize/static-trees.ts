import { PatchFlags } from '@vue/shared'
import type { Expr, VNode } from '../compiler/ir.ts'
import { array, callHelper, callVue, literal } from '../compiler/output.ts'
import { analyseProps } from './element-props.ts'
import { markupIn, type Markup } from './static-html.ts'

/** From this many elements on, parsing HTML is faster than creating each. */
const MIN_ELEMENTS_FOR_HTML = 10

const verdicts = new WeakMap<VNode, boolean>()

/** Whether a child is the same in every render, and needs no code to run when it is hydrated. */
export function isStatic(expr: Expr): boolean {
  if (expr.kind !== 'vnode') return expr.kind === 'text'
  let verdict = verdicts.get(expr)
  if (verdict === undefined) {
    const { tag, children } = expr
    const hints = tag.kind === 'element' ? analyseProps(expr, () => false) : undefined
    verdict =
      hints?.flag === 0 &&
      hints.constant !== undefined &&
      (!children || (children.kind === 'array' && children.items.every(isStatic)))
    verdicts.set(expr, verdict)
  }
  return verdict
}

/** A static element, flagged so that Vue copies it before mounting and never patches it. */
export function cachedVNode(vnode: VNode): VNode {
  return staticVNode(vnode, [literal(PatchFlags.CACHED)])
}

/** Consecutive static children of a block, with long runs joined to one vnode. */
export function staticChildren(parentTag: string, children: Expr[], isCacheRoot: boolean): Expr[] {
  const create = (child: Expr): Expr => {
    if (child.kind === 'vnode') return isCacheRoot ? cachedVNode(child) : staticVNode(child, [])
    if (!isCacheRoot || child.kind !== 'text') return child
    return callVue('createTextVNode', [literal(child.value), literal(PatchFlags.CACHED)], child.at)
  }
  const result: Expr[] = []
  for (let start = 0; start < children.length;) {
    const run = markupRun(parentTag, children, start)
    const taken = children.slice(start, start + Math.max(run.length, 1))
    if (run.reduce((sum, part) => sum + part.elements, 0) >= MIN_ELEMENTS_FOR_HTML) {
      const html = literal(run.map((part) => part.html).join(''), taken[0]!.at)
      result.push(callHelper('staticRun', [html, literal(run.length)]))
    } else for (const child of taken) result.push(create(child))
    start += taken.length
  }
  return result
}

function markupRun(parentTag: string, children: Expr[], start: number): Markup[] {
  const run: Markup[] = []
  for (let index = start; index < children.length; index++) {
    const markup = markupIn(parentTag, children[index]!)
    if (!markup) break
    run.push(markup)
  }
  return run
}

function staticVNode(vnode: VNode, hints: Expr[]): VNode {
  const items = vnode.children?.kind === 'array' ? joinText(vnode.children.items) : []
  const [only, second] = items
  const children = !only
    ? null
    : only.kind === 'text' && !second
      ? literal(only.value, only.at)
      : array(staticChildren(vnode.tag.name, items, false))
  const props = analyseProps(vnode, () => false).constant ?? null
  return { ...vnode, props, children, creation: { factory: 'createElementVNode', hints } }
}

/** A comment leaves two pieces of text side by side, which a block cannot hydrate. */
export function joinText(children: Expr[]): Expr[] {
  const joined: Expr[] = []
  for (const child of children) {
    const last = joined.at(-1)
    if (child.kind === 'text' && last?.kind === 'text') {
      joined[joined.length - 1] = { ...last, value: last.value + child.value }
    } else joined.push(child)
  }
  return joined
}
