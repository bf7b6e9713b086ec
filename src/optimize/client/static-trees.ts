import { PatchFlags } from '@vue/shared'
import type { Expr, VNode } from '../../core/ir.ts'
import { array, callHelper, callVue, hinting, literal } from '../../core/output.ts'
import { analyseProps } from '../facts/element-props.ts'
import { joinText } from '../facts/literal-text.ts'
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
      hints !== undefined &&
      /* check: static but patched */ hints.flag === 0 &&
      /* check: static but for its key */ hints.constant !== undefined &&
      (!children ||
        (children.kind === 'array' &&
          /* check: static children */ staticItems(expr).every(isStatic)))
    verdicts.set(expr, verdict)
  }
  return verdict
}

/** A static child, flagged so that Vue copies it before mounting and never patches it. */
export function cachedVNode(child: Expr): Expr {
  const flag = literal(PatchFlags.CACHED)
  if (child.kind === 'text') {
    return hinting(callVue('createTextVNode', [literal(child.value), flag], child.at))
  }
  return staticVNode(child, [flag])
}

/** Consecutive static children, with each long run as the call that makes one vnode of it. */
export function withRuns(parentTag: string, children: Expr[], scopeId?: string): Expr[] {
  const result: Expr[] = []
  for (let start = 0; start < children.length;) {
    const run = markupRun(parentTag, children, start)
    const taken = children.slice(start, start + Math.max(run.length, 1))
    if (run.reduce((sum, part) => sum + part.elements, 0) >= MIN_ELEMENTS_FOR_HTML) {
      const plain = run.map((part) => part.html).join('')
      // Every "<" in it opens a tag.
      const html = literal(scopeId ? plain.replace(/<\w+/g, `$& ${scopeId}`) : plain, taken[0]!.at)
      result.push(callHelper('staticRun', [html, literal(run.length)]))
    } else for (const child of taken) result.push(child)
    start += taken.length
  }
  return result
}

/**
 * Whether a static tree holds a run of HTML. Such a tree is not cached whole. Vue would keep the
 * mounted run among its children, and mount it next time by cloning its DOM, with whatever other
 * code has done to that.
 */
export function holdsRun(child: Expr): boolean {
  if (child.kind !== 'vnode') return false
  return withRuns(child.tag.name, staticItems(child)).some(
    (item) => item.kind === 'call' || holdsRun(item),
  )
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

function staticVNode(child: Expr, hints: Expr[]): Expr {
  if (child.kind !== 'vnode') return child
  const items = staticItems(child)
  const [only, second] = items
  const children = !only
    ? null
    : only.kind === 'text' && !second
      ? literal(only.value, only.at)
      : array(items.map((item) => staticVNode(item, [])))
  const props = analyseProps(child, () => false).constant ?? null
  return {
    ...child,
    props,
    children,
    creation: { factory: 'createElementVNode', hints, isHinting: true },
  }
}

function staticItems({ children }: VNode): Expr[] {
  return children?.kind === 'array' ? joinText(children.items) : []
}
