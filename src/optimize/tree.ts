import type { Node } from '@babel/types'
import { isReservedProp, PatchFlags } from '@vue/shared'
import type { Analysis } from '../analysis/analyse.ts'
import type { Expr, VNode } from '../compiler/ir.ts'
import { array, callHelper, literal, spread, type Name } from '../compiler/output.ts'
import { isWithin } from '../syntax/nodes.ts'
import { AnchoredChildren } from './anchored-children.ts'
import { ownChildren } from './anchoring.ts'
import { normalised } from './class-and-style.ts'
import type { Closures } from './closures.ts'
import { constantValue } from './constants.ts'
import { analyseProps, namedEntries } from './element-props.ts'
import { cacheHandlers } from './handlers.ts'
import { ANY, isOwnComponent, keyOf } from './identity.ts'
import type { InstanceCache } from './instance-cache.ts'
import type { Shapes } from './shapes.ts'
import type { Stability } from './stability.ts'
import { hasStableSlots, withCachedSlots, withCheckedSlots } from './stable-slots.ts'

export interface FileFacts {
  analysis: Analysis
  anchored: Set<Node>
  shapes: Shapes
  closures: Closures
  stability: Stability
  /**
   * Code whose components must render with their parent: a setup that lends its slots, and each
   * `select` met so far, which needs its options before its value is set.
   */
  eager: Node[]
  /** False with a custom pragma, which takes no hints and need not return vnodes. */
  usesVueFactory: boolean
  /** Names a constant that holds none of the user's code. */
  hoist(value: Expr): Name
}

/**
 * How Vue reaches a vnode. A `block` parent patches only the descendants that it lists, and trusts
 * their flags. Any other parent compares all its children, as Vue does with a component's `root`.
 */
export type Place = 'root' | 'block' | 'compared'

const BAIL = [literal(PatchFlags.BAIL)]
/** Their children are in another namespace, which Vue takes from the nearest block. */
const NAMESPACE_BORDER = /^(svg|math|foreignObject|annotation-xml)$/

/** Rewrites one tree of IR. Without a `cache`, the owning instance is unknown and nothing is anchored. */
export class TreeOptimizer {
  readonly #facts: FileFacts
  readonly #cache: InstanceCache | null
  readonly #children: AnchoredChildren | null

  constructor(facts: FileFacts, cache: InstanceCache | null) {
    this.#facts = facts
    this.#cache = cache
    this.#children =
      cache && new AnchoredChildren(facts, cache, (child, place) => this.optimize(child, place))
  }

  optimize(expr: Expr, place: Place): Expr {
    const each = (inner: Expr): Expr => this.optimize(inner, 'compared')
    switch (expr.kind) {
      case 'vnode':
        return this.#vnode(expr, place)
      case 'if': {
        const branches = expr.branches.map(({ test, body }) => ({
          test,
          body: this.optimize(body, place === 'root' ? place : 'compared'),
        }))
        return { ...expr, branches }
      }
      case 'for':
      case 'arrow':
        return { ...expr, body: each(expr.body) }
      case 'array':
        return { ...expr, items: expr.items.map(each) }
      case 'call':
        return { ...expr, callee: each(expr.callee), args: expr.args.map(each) }
      case 'spread':
        return { ...expr, argument: each(expr.argument) }
      case 'slots':
        return { ...expr, object: each(expr.object) as typeof expr.object }
      case 'object': {
        const entries = expr.entries.map((item) =>
          item.kind === 'entry'
            ? { ...item, value: each(item.value) }
            : spread(each(item.argument)),
        )
        return { ...expr, entries }
      }
      default:
        return expr
    }
  }

  #isAnchored({ at }: VNode): boolean {
    return this.#cache !== null && this.#facts.usesVueFactory && this.#facts.anchored.has(at)
  }

  #vnode(written: VNode, place: Place): Expr {
    const { closures, eager, stability, usesVueFactory } = this.#facts
    if (written.tag.name === 'select') eager.push(written.at)
    const mustRender =
      written.tag.kind !== 'element' &&
      (closures.isGivenPlainObject(written.at) || eager.some((code) => isWithin(written.at, code)))
    const cache = mustRender ? null : this.#cache
    const props =
      written.props && cache ? cacheHandlers(written.props, cache, closures) : written.props
    const vnode = { ...written, props }
    const items = this.#isAnchored(vnode) ? ownChildren(vnode) : undefined
    if (items && vnode.tag.kind === 'element') return this.#anchoredElement(vnode, items, place)

    const children = items
      ? this.#children!.compared(items)
      : vnode.children && this.optimize(vnode.children, 'compared')
    if (!usesVueFactory) return { ...vnode, children }
    const isStable = cache !== null && hasStableSlots(written, stability)
    const hints = place === 'block' ? this.#hintsInBlock(vnode, isStable || !children) : []
    const created = withHints({ ...vnode, children }, hints)
    if (!isStable) return created
    return this.#isAnchored(vnode)
      ? withCachedSlots(created, cache)
      : withCheckedSlots(created, cache)
  }

  /** An unknown tag may be a string or a Teleport at run time, so it gets no flags to trust. */
  #hintsInBlock(vnode: VNode, hasFixedSlots: boolean): Expr[] {
    const entries = namedEntries(vnode.props)
    if (
      !entries ||
      !hasFixedSlots ||
      !this.#isAnchored(vnode) ||
      !isOwnComponent(vnode, this.#facts.analysis)
    ) {
      return BAIL
    }
    const names = entries
      .filter(({ value }) => constantValue(value) === undefined && !this.#cache!.holds(value))
      .map(({ key }) => key)
    // Vue's quick update of props would hand these to the component as attributes.
    if (names.some(isReservedProp)) return BAIL
    return names.length === 0
      ? [literal(PatchFlags.NEED_PATCH)]
      : [literal(PatchFlags.PROPS), this.#hoistNames(names)]
  }

  #hoistNames(names: string[]): Expr {
    return this.#facts.hoist(array(names.map((name) => literal(name))))
  }

  #anchoredElement(vnode: VNode, items: Expr[], place: Place): Expr {
    const hints = analyseProps(vnode, (value) => this.#cache!.holds(value), place === 'root')
    const { children, mode } = this.#children!.content(vnode, items, hints, place)
    const flag = hints.flag | (mode === 'text' ? PatchFlags.TEXT : 0)
    const mustBail = mode === 'compared' && place === 'block'
    const flags: Expr[] = mustBail ? BAIL : flag === 0 ? [] : [literal(flag)]
    if (!mustBail && hints.dynamicNames.length > 0) {
      flags.push(this.#hoistNames(hints.dynamicNames))
    }
    const created = hints.constant
      ? withHints({ ...vnode, children, props: null }, flags, this.#facts.hoist(hints.constant))
      : withHints({ ...vnode, children }, flags)
    if (mode === 'compared') return created

    // An element that is patched itself is a block too, so that its children come first as usual.
    const isPatched = (flag & ~PatchFlags.NEED_HYDRATION) !== 0
    const isBlock =
      place !== 'block' ||
      keyOf(vnode.props) === ANY ||
      (mode === 'block' && (isPatched || NAMESPACE_BORDER.test(vnode.tag.name)))
    return isBlock ? callHelper('block', [created]) : created
  }
}

/** `constantProps` are normalised already. */
function withHints(vnode: VNode, hints: Expr[], constantProps?: Expr): VNode {
  const entries = vnode.tag.kind === 'element' ? namedEntries(vnode.props) : undefined
  const props = constantProps ?? (entries && vnode.props && normalised(entries))
  if (props === undefined) return { ...vnode, creation: { factory: 'createVNode', hints } }
  return { ...vnode, props, creation: { factory: 'createElementVNode', hints } }
}
