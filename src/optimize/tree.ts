import type { Node } from '@babel/types'
import { isReservedProp, PatchFlags } from '@vue/shared'
import type { Analysis } from '../analysis/analyse.ts'
import type { Expr, VNode } from '../compiler/ir.ts'
import {
  array,
  binary,
  callHelper,
  callVue,
  literal,
  spread,
  type Name,
} from '../compiler/output.ts'
import { ownChildren } from './anchoring.ts'
import { constantValue } from './constants.ts'
import { analyseProps, namedEntries, normalised, type PropHints } from './element-props.ts'
import { cacheHandlers } from './handlers.ts'
import { ANY, isOwnComponent, keyOf } from './identity.ts'
import type { InstanceCache } from './instance-cache.ts'
import { layOut, type Layout } from './layout.ts'
import { flatten, type Shape, type Shapes } from './shapes.ts'
import type { Stability } from './stability.ts'
import { hasStableSlots, withCachedSlots, withCheckedSlots } from './stable-slots.ts'
import { cachedVNode, isStatic, joinText, staticChildren } from './static-trees.ts'

export interface FileFacts {
  analysis: Analysis
  anchored: Set<Node>
  shapes: Shapes
  stability: Stability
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

/** An anchored element's children. Only `compared` ones need Vue to look at them on an update. */
interface Content {
  children: Expr | null
  mode: 'fixed' | 'text' | 'block' | 'compared'
}

/** Longer runs share one place in the cache, which is less code but costs a spread. */
const MAX_SEPARATE_STATICS = 4
const BAIL = [literal(PatchFlags.BAIL)]
/** Their children are in another namespace, which Vue takes from the nearest block. */
const NAMESPACE_BORDER = /^(svg|math|foreignObject|annotation-xml)$/

/** Rewrites one tree of IR. Without a `cache`, the owning instance is unknown and nothing is anchored. */
export class TreeOptimizer {
  readonly #facts: FileFacts
  readonly #cache: InstanceCache | null

  constructor(facts: FileFacts, cache: InstanceCache | null) {
    this.#facts = facts
    this.#cache = cache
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
    const cache = this.#cache
    const { stability, usesVueFactory } = this.#facts
    const props =
      written.props && cache ? cacheHandlers(written.props, cache, stability) : written.props
    const vnode = { ...written, props }
    const items = this.#isAnchored(vnode) ? ownChildren(vnode) : undefined
    if (items && vnode.tag.kind === 'element') return this.#anchoredElement(vnode, items, place)

    const children = items
      ? this.#comparedChildren(items)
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
    )
      return BAIL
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
    const hints = analyseProps(vnode, (value) => this.#cache!.holds(value))
    const { children, mode } = this.#content(vnode, joinText(items), hints, place)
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

  #content(vnode: VNode, items: Expr[], { isExposed, hasId }: PropHints, place: Place): Content {
    const [only, second] = items
    if (!only) return { children: null, mode: 'fixed' }
    if (isExposed && vnode.directives.length > 0) {
      return { children: this.#comparedChildren(items), mode: 'compared' }
    }
    if (only.kind === 'text' && !second)
      return { children: literal(only.value, only.at), mode: 'fixed' }

    const layout = layOut(items, this.#facts.shapes, this.#facts.analysis)
    // Setting an element's text removes what a directive, a ref or a Teleport put in it. A
    // component's root gets the directives that its parent puts on the component.
    if (!isExposed && !hasId && place !== 'root') {
      if (layout.shapes.every(isText)) return { children: concatenate(items), mode: 'text' }
      const mayAllBeText = flatten(layout.shapes.flat()).every(
        ({ kind }) => kind !== 'vnode' && kind !== 'list',
      )
      if (mayAllBeText && items.every(({ kind }) => kind === 'text' || kind === 'source')) {
        const children = second
          ? callHelper('text', [array(items.map(textOrValue))])
          : callHelper('loneText', [only])
        return { children, mode: 'compared' }
      }
    }
    if (!layout.isPositional) return { children: this.#comparedChildren(items), mode: 'compared' }
    const children = this.#blockChildren(vnode.tag.name, items, layout)
    return { children, mode: items.every(isStatic) ? 'fixed' : 'block' }
  }

  #comparedChildren(items: Expr[]): Expr {
    return array(
      items.map((item) =>
        item.kind === 'vnode' && this.#isAnchored(item) && isStatic(item)
          ? this.#cache!.keep(callHelper('block', [cachedVNode(item)]))
          : this.optimize(item, 'compared'),
      ),
    )
  }

  #blockChildren(tag: string, items: Expr[], { shapes }: Layout): Expr {
    const children: Expr[] = []
    let statics: Expr[] = []
    const closeStatics = (): void => {
      const created = staticChildren(tag, statics, true)
      if (created.length > MAX_SEPARATE_STATICS)
        children.push(spread(this.#cache!.keep(array(created))))
      else children.push(...created.map((child) => this.#cache!.keep(child)))
      statics = []
    }
    for (let index = 0; index < items.length;) {
      // Neighbouring text is one node in server-rendered HTML, so it must be one vnode.
      let end = index + 1
      const isTextRun = isText(shapes[index]!)
      while (isTextRun && end < items.length && isText(shapes[end]!)) end++
      const run = items.slice(index, end)
      const item = run[0]!
      index = end
      if (run.every(isStatic)) {
        statics.push(item)
        continue
      }
      closeStatics()
      if (isTextRun)
        children.push(callVue('createTextVNode', [concatenate(run), literal(PatchFlags.TEXT)]))
      else if (item.kind === 'vnode') children.push(this.optimize(item, 'block'))
      else children.push(callHelper('hole', [this.optimize(item, 'compared')]))
    }
    closeStatics()
    return array(children)
  }
}

/** `constantProps` are normalised already. */
function withHints(vnode: VNode, hints: Expr[], constantProps?: Expr): VNode {
  const props =
    constantProps ?? (vnode.tag.kind === 'element' ? normalised(vnode.props) : undefined)
  if (props === undefined) return { ...vnode, creation: { factory: 'createVNode', hints } }
  return { ...vnode, props, creation: { factory: 'createElementVNode', hints } }
}

function isText(possible: Shape[]): boolean {
  return flatten(possible).every(({ kind }) => kind === 'text')
}

function textOrValue(item: Expr): Expr {
  return item.kind === 'text' ? literal(item.value, item.at) : item
}

function concatenate(items: Expr[]): Expr {
  const parts = items.map(textOrValue)
  const start = parts[0]!.kind === 'literal' ? parts.shift()! : literal('')
  return parts.reduce((text, part) => binary('+', text, part), start)
}
