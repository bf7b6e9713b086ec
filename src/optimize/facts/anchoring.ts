import type * as t from '@babel/types'
import type { Analysis } from '../../analysis/analyse.ts'
import type { Variable } from '../../analysis/lexical-scope.ts'
import type { Expr, VNode } from '../../core/ir.ts'
import { initialValue, isExported } from '../../analysis/values.ts'
import { layOut, withoutRivals } from './layout.ts'
import type { ComponentFunctions } from '../../analysis/render-functions.ts'
import type { Shape, Shapes } from './shapes.ts'

/**
 * The JSX that Vue always compares with JSX from the same call site, and the functions that lead
 * to it.
 */
export interface Anchoring {
  /** Elements that meet only their own previous render, and that no other code can get at. */
  elements: Set<t.Node>
  /** Render functions and anchored local helpers: each call belongs to the instance that is rendering. */
  rendering: Set<t.Node>
  /** The `.map` callbacks of anchored lists. */
  callbacks: Set<t.Node>
}

/**
 * Finds the anchored JSX, by following each render function's result down through elements,
 * branches, lists and local helpers. A server build gives `intoSlots`, to go on into slots. It
 * updates nothing, so it has no rivals.
 */
export function findAnchored(
  { renders, callables }: ComponentFunctions,
  shapes: Shapes,
  analysis: Analysis,
  intoSlots?: (component: VNode) => Shape[],
): Anchoring {
  const isUpdated = !intoSlots
  const anchoring: Anchoring = {
    elements: new Set(),
    rendering: new Set(renders),
    callbacks: new Set(),
  }
  const anchoredCalls = new Map<Variable, Set<t.Node>>()
  /**
   * Whether the render function is a callable component. Its local helpers cannot tell who called
   * it.
   */
  let isInCallable = false

  const anchorAmong = (rivals: Shape[]): void =>
    (isUpdated ? /* check: look-alikes */ withoutRivals(rivals, analysis) : rivals).forEach(anchor)

  function anchor(shape: Shape): void {
    if (shape.kind === 'vnode') anchorVNode(shape.vnode)
    else if (shape.kind === 'list') {
      anchoring.callbacks.add(shape.callback)
      anchorAmong(shape.items)
    } else if (shape.kind === 'helper' && /* check: helper of a callable */ !isInCallable) {
      const { variable, callee, results } = shape
      const calls = anchoredCalls.get(variable) ?? new Set()
      anchoredCalls.set(variable, calls.add(callee))
      if (/* check: every call of a helper */ calls.size < variable.references.length) return
      if (/* check: exported helper */ isExported(variable)) return
      anchoring.rendering.add(initialValue(variable)!)
      results.forEach(anchor)
    }
  }

  function anchorVNode(vnode: VNode): void {
    const { children } = vnode
    // The Fragment of a v-for has the same element as its rows.
    if (children?.kind === 'for') return anchorAmong(shapes.of(children.body))
    const items = ownChildren(vnode)
    if (items || vnode.tag.kind === 'component') anchoring.elements.add(vnode.at)
    if (!items) return intoSlots?.(vnode).forEach(anchor)
    const layout = layOut(items, shapes, analysis)
    for (const shape of isUpdated ? layout.unrivalled : layout.shapes.flat()) anchor(shape)
  }

  for (const render of renders) {
    isInCallable = callables.has(render)
    anchorAmong(shapes.returnedBy(render))
  }
  return anchoring
}

/**
 * The children that Vue itself patches: an element's or a Fragment's. A component's are handed to
 * other code.
 */
export function ownChildren({ tag, props, children }: VNode): Expr[] | undefined {
  const isVueFragment =
    tag.kind === 'fragment' &&
    /* check: Fragment in name only */ (tag.type.kind === 'vue' || tag.isFromVue)
  if (tag.kind !== 'element' && !isVueFragment) return undefined
  if (!children) return []
  const isOverwritten =
    /* check: children under v-html */ props?.kind === 'object' &&
    props.entries.some(
      (item) =>
        item.kind === 'entry' && /^\.?(innerHTML|textContent|innerText)$/.test(String(item.key)),
    )
  return children.kind === 'array' && !isOverwritten ? children.items : undefined
}
