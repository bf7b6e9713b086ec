import { isReservedProp, PatchFlags } from '@vue/shared'
import type { Expr, VNode } from '../../core/ir.ts'
import { array, literal } from '../../core/output.ts'
import { ownChildren } from '../facts/anchoring.ts'
import { normalised } from './normalised-props.ts'
import { constantValue } from '../facts/constants.ts'
import { analyseProps, namedEntries } from '../facts/element-props.ts'
import type { FileFacts, Reach } from '../facts/file-facts.ts'
import { ANY, isOwnComponent, keyOf } from '../facts/identity.ts'
import { mapParts } from '../../core/ir-parts.ts'
import { AnchoredChildren } from './anchored-children.ts'
import { CallSites, type TreeContext } from './call-sites.ts'
import type { InstanceCache } from './instance-cache.ts'
import { KeptRows } from './kept-rows.ts'

const BAIL = [literal(PatchFlags.BAIL)]
/** Tags whose children are in another namespace, which Vue takes from the nearest block. */
const NAMESPACE_BORDER = /^(svg|math|foreignObject|annotation-xml)$/

/** Rewrites one tree of IR. Without a `cache`, the owner is unknown and nothing is anchored. */
export class TreeOptimizer {
  readonly #facts: FileFacts
  readonly #cache: InstanceCache | null
  readonly #children: AnchoredChildren | null
  readonly #callSites: CallSites
  readonly #rows: KeptRows | null
  #isInRow: boolean

  constructor(facts: FileFacts, tree: TreeContext, isInRow: boolean) {
    const { cache, rows } = tree
    this.#facts = facts
    this.#cache = cache
    this.#callSites = new CallSites(facts, tree)
    this.#rows = cache && rows && new KeptRows(facts, tree, cache, rows)
    this.#isInRow = isInRow
    this.#children =
      cache && new AnchoredChildren(facts, cache, (child, reach) => this.optimize(child, reach))
  }

  optimize(expr: Expr, reach: Reach): Expr {
    const rows = this.#rows
    if (expr.kind === 'source') return rows ? rows.child(expr) : expr
    if (expr.kind === 'vnode') {
      return rows ? rows.vnode(expr, () => this.#vnode(expr, reach)) : this.#vnode(expr, reach)
    }
    const inner =
      /* check: v-if as the root */ expr.kind === 'if' && reach === 'root' ? reach : 'compared'
    const outer = this.#isInRow
    this.#isInRow ||= expr.kind === 'for' || (expr.kind === 'arrow' && expr.params.length > 0)
    const optimised = mapParts(expr, (part) => this.optimize(part, inner))
    this.#isInRow = outer
    return optimised
  }

  #isAnchored({ at }: VNode): boolean {
    return this.#cache !== null && this.#facts.usesVueFactory && this.#facts.anchored.has(at)
  }

  #vnode(lowered: VNode, reach: Reach): Expr {
    const { usesVueFactory } = this.#facts
    const isAnchored = this.#isAnchored(lowered)
    const isComponent = lowered.tag.kind === 'component'
    const position = { isAnchored, isInRow: this.#isInRow }
    const skipping =
      isComponent && usesVueFactory ? this.#callSites.ofComponent(lowered, position) : null
    const props = isComponent
      ? (skipping ?? lowered).props
      : this.#callSites.ofElement(lowered, usesVueFactory && !isAnchored)
    const vnode = { ...lowered, props, advice: skipping?.advice }
    const items = isAnchored ? ownChildren(vnode) : undefined
    if (items && vnode.tag.kind === 'element') return this.#anchoredElement(vnode, items, reach)

    const children = items
      ? this.#children!.compared(items)
      : vnode.children && this.optimize(vnode.children, 'compared')
    if (/* check: a custom pragma */ !usesVueFactory) return { ...vnode, children }
    const hasSameSlots = !vnode.children || !!skipping?.hasSameSlots
    const hints =
      /* check: in a block */ reach === 'block' ? this.#hintsInBlock(vnode, hasSameSlots) : []
    const hinted = withHints({ ...vnode, children }, hints)
    return skipping?.wrap?.(hinted) ?? hinted
  }

  /**
   * The hints of a vnode that a block lists. An unknown tag may be a string or a Teleport at run
   * time, so it gets no flags to trust.
   */
  #hintsInBlock(vnode: VNode, hasSameSlots: boolean): Expr[] {
    const entries = namedEntries(vnode.props)
    if (!entries || /* check: new slots */ !hasSameSlots || !this.#isAnchored(vnode)) return BAIL
    if (/* check: an unknown tag */ !isOwnComponent(vnode, this.#facts.analysis)) return BAIL
    const names = entries
      .filter(({ value }) => constantValue(value) === undefined && !this.#cache!.holds(value))
      .map(({ key }) => key)
    // check: reserved props. Vue's quick update of props would make them attributes.
    if (names.some(isReservedProp)) return BAIL
    return names.length === 0
      ? [literal(PatchFlags.NEED_PATCH)]
      : [literal(PatchFlags.PROPS), this.#hoistNames(names)]
  }

  #hoistNames(names: string[]): Expr {
    return this.#facts.hoist(array(names.map((name) => literal(name))))
  }

  #anchoredElement(vnode: VNode, items: Expr[], reach: Reach): Expr {
    const hints = analyseProps(vnode, (value) => this.#cache!.holds(value), reach === 'root')
    const { children, mode } = this.#children!.content(vnode, items, hints, reach)
    const flag = hints.flag | (mode === 'text' ? PatchFlags.TEXT : 0)
    const mustBail = /* check: compared in a block */ mode === 'compared' && reach === 'block'
    const flags: Expr[] = mustBail ? BAIL : flag === 0 ? [] : [literal(flag)]
    if (!mustBail && hints.dynamicNames.length > 0) {
      flags.push(this.#hoistNames(hints.dynamicNames))
    }
    const constant = !this.#facts.isForeign(vnode.tag.name) && hints.constant
    const created = constant
      ? withHints({ ...vnode, children, props: null }, flags, this.#facts.hoist(constant))
      : withHints({ ...vnode, children }, flags)
    if (/* check: compared children make no block */ mode === 'compared') return created

    // An element that is patched itself is a block too, so that its children come first as usual.
    const isPatched = /* check: children first */ (flag & ~PatchFlags.NEED_HYDRATION) !== 0
    const isBlock =
      reach !== 'block' ||
      /* check: a changing key */ keyOf(vnode.props) === ANY ||
      (mode === 'block' && (isPatched || /* check: svg */ NAMESPACE_BORDER.test(vnode.tag.name)))
    return isBlock ? this.#facts.block(created) : created
  }
}

/** The vnode with its hints and the cheapest factory. `constantProps` are normalised already. */
function withHints(vnode: VNode, hints: Expr[], constantProps?: Expr): VNode {
  const entries = vnode.tag.kind === 'element' ? namedEntries(vnode.props) : undefined
  const props = constantProps ?? (entries && vnode.props && normalised(entries))
  const factory = props === undefined ? 'createVNode' : 'createElementVNode'
  const isHinting = props !== undefined || hints.length > 0
  return { ...vnode, props: props ?? vnode.props, creation: { factory, hints, isHinting } }
}
