import type { Node } from '@babel/types'
import { isReservedProp, PatchFlags } from '@vue/shared'
import type { Expr, VNode } from '../../core/ir.ts'
import { array, callHelper, literal } from '../../core/output.ts'
import { forEachChild } from '../../syntax/walk.ts'
import { AnchoredChildren } from './anchored-children.ts'
import { ownChildren } from '../facts/anchoring.ts'
import { normalised } from '../facts/class-and-style.ts'
import { constantValue } from '../facts/constants.ts'
import { analyseProps, namedEntries } from '../facts/element-props.ts'
import { isField } from '../facts/fields.ts'
import { cacheHandlers } from './handlers.ts'
import { ANY, isOwnComponent, keyOf } from '../facts/identity.ts'
import type { InstanceCache } from './instance-cache.ts'
import { mapParts } from '../parts.ts'
import type { FileFacts, Place } from '../facts/file-facts.ts'
import { unlessStale } from './staleness.ts'
import type { TemplateRules } from './template-rules.ts'
import {
  comparedLoneChild,
  hasStableSlots,
  mayBeText,
  withCachedSlots,
  withCallersNoted,
  withCheckedSlots,
} from './stable-slots.ts'

/** Gives a component's vnode its hints, which depend on whether its slots can change. */
type Create = (hasFixedSlots: boolean, slots?: Expr | null) => VNode

const BAIL = [literal(PatchFlags.BAIL)]
/** Their children are in another namespace, which Vue takes from the nearest block. */
const NAMESPACE_BORDER = /^(svg|math|foreignObject|annotation-xml)$/

/** Rewrites one tree of IR. Without a `cache`, the owning instance is unknown and nothing is anchored. */
export class TreeOptimizer {
  readonly #facts: FileFacts
  readonly #cache: InstanceCache | null
  readonly #children: AnchoredChildren | null
  readonly #rules: TemplateRules | null

  constructor(facts: FileFacts, cache: InstanceCache | null, rules: TemplateRules | null) {
    this.#rules = rules
    this.#facts = facts
    this.#cache = cache
    this.#children =
      cache && new AnchoredChildren(facts, cache, (child, place) => this.optimize(child, place))
  }

  optimize(expr: Expr, place: Place): Expr {
    if (expr.kind === 'vnode') return this.#vnode(expr, place)
    const inner = expr.kind === 'if' && place === 'root' ? place : 'compared'
    return mapParts(expr, (part) => this.optimize(part, inner))
  }

  #isAnchored({ at }: VNode): boolean {
    return this.#cache !== null && this.#facts.usesVueFactory && this.#facts.anchored.has(at)
  }

  #vnode(lowered: VNode, place: Place): Expr {
    const { closures, inFields, usesVueFactory } = this.#facts
    const cache = this.#cache
    const written = usesVueFactory && (cache || this.#rules) ? withCallersNoted(lowered) : lowered
    const isWrapper = !inFields.has(written.at) && isField(written.at)
    if (isWrapper) addTree(written.at, inFields)
    let props =
      written.props && cache ? cacheHandlers(written.props, cache, closures) : written.props
    if (props && written.tag.kind === 'component') props = this.#rules?.keepProps(props) ?? props
    const vnode = { ...written, props }
    const items = this.#isAnchored(vnode) ? ownChildren(vnode) : undefined
    if (items && vnode.tag.kind === 'element') return this.#anchoredElement(vnode, items, place)

    const children = items
      ? this.#children!.compared(items)
      : vnode.children && this.optimize(vnode.children, 'compared')
    if (!usesVueFactory) return { ...vnode, children }
    const create = (hasFixedSlots: boolean, slots = children): VNode =>
      withHints(
        { ...vnode, children: slots },
        place === 'block' ? this.#hintsInBlock(vnode, hasFixedSlots) : [],
      )
    if (vnode.tag.kind === 'element') return create(!children)
    if (this.#rules) return this.#byTemplateRules(this.#rules, written, create)
    return cache ? this.#byProof(cache, written, vnode, isWrapper, create) : create(!children)
  }

  #keepsSlots(vnode: VNode): boolean {
    return this.#isAnchored(vnode) && !this.#cache!.isInView
  }

  /** A component under `optimize: true`. */
  #byProof(
    cache: InstanceCache,
    written: VNode,
    vnode: VNode,
    isWrapper: boolean,
    create: Create,
  ): Expr {
    const { inFields, stability } = this.#facts
    const guarded = (created: Expr, skips: boolean) =>
      unlessStale(created, vnode, skips, cache, this.#facts)
    if (!written.children) return guarded(create(true), false)
    const isInField = inFields.has(written.at)
    const lone =
      written.tag.kind === 'component' && !isInField && comparedLoneChild(written.children)
    if (lone && mayBeText(lone.value)) {
      return guarded(withCheckedSlots(create(false, lone.slots), cache), true)
    }
    const keepsSlots = this.#keepsSlots(written)
    const mayStayOut = !isInField || (isWrapper && keepsSlots)
    if (!mayStayOut || !hasStableSlots(written, stability)) return create(false)
    const stable = guarded(
      (keepsSlots ? withCachedSlots : withCheckedSlots)(create(true), cache),
      true,
    )
    return isWrapper ? callHelper('unlessTyped', [cache.variable, cache.reserve(), stable]) : stable
  }

  /** A component under `optimize: 'template'`. Slots that are proved stable need no comparison. */
  #byTemplateRules(rules: TemplateRules, written: VNode, create: Create): Expr {
    const isProved =
      this.#keepsSlots(written) &&
      !rules.hasUnprovedProps(written) &&
      hasStableSlots(written, this.#facts.stability)
    if (!isProved) return rules.withCheck(create(!written.children), written)
    const cache = this.#cache!
    const args = [cache.variable, withCachedSlots(create(true), cache), this.#hoistNames([])]
    return { ...callHelper('unlessStale', args), at: written.at }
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
    const constant = !this.#facts.isForeign(vnode.tag.name) && hints.constant
    const created = constant
      ? withHints({ ...vnode, children, props: null }, flags, this.#facts.hoist(constant))
      : withHints({ ...vnode, children }, flags)
    if (mode === 'compared') return created

    // An element that is patched itself is a block too, so that its children come first as usual.
    const isPatched = (flag & ~PatchFlags.NEED_HYDRATION) !== 0
    const isBlock =
      place !== 'block' ||
      keyOf(vnode.props) === ANY ||
      (mode === 'block' && (isPatched || NAMESPACE_BORDER.test(vnode.tag.name)))
    return isBlock ? this.#facts.block(created) : created
  }
}

function addTree(node: Node, nodes: Set<Node>): void {
  if (nodes.has(node)) return
  nodes.add(node)
  forEachChild(node, (child) => addTree(child, nodes))
}

/** `constantProps` are normalised already. */
function withHints(vnode: VNode, hints: Expr[], constantProps?: Expr): VNode {
  const entries = vnode.tag.kind === 'element' ? namedEntries(vnode.props) : undefined
  const props = constantProps ?? (entries && vnode.props && normalised(entries))
  if (props === undefined) return { ...vnode, creation: { factory: 'createVNode', hints } }
  return { ...vnode, props, creation: { factory: 'createElementVNode', hints } }
}
