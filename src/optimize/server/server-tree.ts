import type { Node } from '@babel/types'
import { isVoidTag } from '@vue/shared'
import type { Expr, VNode } from '../../core/ir.ts'
import { array, arrow, call, callHelper, entry, literal } from '../../core/output.ts'
import { member, object, source, type Call, type Name, type Output } from '../../core/output.ts'
import type { FileContext } from '../../lower/context.ts'
import { HOLE, OWN_COMPONENT, VALUE } from '../../runtime/static-parts.ts'
import { ownChildren } from '../facts/anchoring.ts'
import { constantValue } from '../facts/constants.ts'
import { findHoles } from '../facts/content-form.ts'
import { analyseProps, hasCustomDirective, namedEntries } from '../facts/element-props.ts'
import { joinText } from '../facts/literal-text.ts'
import type { Shape } from '../facts/shapes.ts'
import { mapParts } from '../../core/ir-parts.ts'
import type { FileFacts } from '../facts/file-facts.ts'
import { slotCallsIn } from './slot-calls.ts'
import { slotsToWrap } from './slots.ts'

/**
 * Props that Vue must render itself. They replace the children, may be a scope id, or lose their
 * order in a copy.
 */
const NEEDS_VUE = /^(innerHTML|textContent|data-v-.*|__proto__|\d*)$/

const fromRenderer = (name: string): Output => ({ kind: 'vue', name, from: 'vue/server-renderer' })

/**
 * The call that makes the SSR context of one render. `cacheOfCallable` is for a callable
 * component.
 */
export function createSsrContext(cacheOfCallable: Expr | undefined): Expr {
  const functions = [fromRenderer('ssrRenderAttrs'), fromRenderer('ssrInterpolate')]
  return callHelper(
    'createSsrContext',
    cacheOfCallable ? [...functions, cacheOfCallable] : functions,
  )
}

/** What the trees of one file share. */
export interface ServerFile {
  facts: FileFacts
  substitutions: FileContext['substitutions']
  /** The anchored JSX by a server's rules: no other code sees its vnodes. */
  unseen: Set<Node>
  nameContext: () => Name
  /** The rows whose list goes through `joinRows`, so that each may be several chunks. */
  joinedRows: Set<Node>
}

/**
 * Rewrites one tree for a server build. Elements that no other code sees become static parts and
 * values, of which the runtime makes a string. Nothing is updated on a server, so there are no
 * hints.
 */
export class ServerTree {
  readonly #file: ServerFile
  readonly #facts: FileFacts
  /**
   * Whether an SSR context is in scope. If not, only the slots are rewritten, since each makes its
   * own.
   */
  readonly #hasContext: boolean
  isUsed = false

  constructor(file: ServerFile, hasContext: boolean) {
    this.#file = file
    this.#facts = file.facts
    this.#hasContext = hasContext
  }

  /**
   * Rewrites an expression. A component's root stays a vnode, since it takes attributes and scope
   * ids from outside.
   */
  rewrite(expr: Expr, isRoot: boolean): Expr {
    if (expr.kind !== 'vnode') {
      const keepsRoot = /* check: branches of a root */ isRoot && expr.kind === 'if'
      return mapParts(expr, (part) => this.rewrite(part, keepsRoot))
    }
    if (expr.tag.kind === 'component') return this.#component(expr)
    if (/* check: the root */ isRoot || !this.#isWritable(expr)) return this.#asVNode(expr, isRoot)
    const isJoined = /* check: row in chunks */ this.#file.joinedRows.has(expr.at)
    // Vue needs one vnode here. Its content is still written around the components.
    if (!isJoined && this.#holdsComponent(expr)) return this.#asVNode(expr, false)
    const helper = isJoined ? 'rowChunks' : 'element'
    const written = this.#call(helper, (values) => array([this.#element(expr, values)]))
    return { ...written, at: expr.at }
  }

  #context(): Name {
    this.isUsed = true
    return this.#file.nameContext()
  }

  #childrenToWrite(vnode: VNode): Expr[] | undefined {
    return this.#hasContext && this.#file.unseen.has(vnode.at) ? ownChildren(vnode) : undefined
  }

  /**
   * Rewrites a component. A slot that may give strings is wrapped, to learn whether its caller
   * only shows them.
   */
  #component(vnode: VNode): VNode {
    if (!vnode.children) return vnode
    const slots = this.#file.unseen.has(vnode.at) ? slotsToWrap(vnode, this.#facts.shapes) : []
    if (slots.length === 0) return { ...vnode, children: this.rewrite(vnode.children, false) }
    const inSlots = new ServerTree(this.#file, true)
    const visit = (part: Expr): Expr => {
      if (part.kind === 'slots' || part.kind === 'object') return mapParts(part, visit)
      const slot = slots.find(({ fromSource }) => fromSource === part)
      if (!slot || part.kind !== 'arrow') return this.rewrite(part, false)
      const results = array(slot.results.map((result) => inSlots.#shown(result)))
      return {
        ...part,
        body: call(arrow([this.#file.nameContext()], results), [createSsrContext(undefined)]),
      }
    }
    const names = [...new Set(slots.map(({ name }) => name))].map((name) => literal(name))
    return { ...vnode, children: callHelper('serverSlots', [visit(vnode.children), array(names)]) }
  }

  /** Rewrites a child that goes to Vue unseen, so that a slot which it calls may give strings. */
  #shown(child: Expr): Expr {
    const scopeId = this.#facts.scopeId()
    const { substitutions } = this.#file
    for (const { slots, name } of slotCallsIn(child)) {
      if (substitutions.has(slots)) continue
      // A copy, since the node itself would be substituted again.
      const args = [this.#context(), source({ ...slots }), literal(name)]
      if (scopeId) args.push(literal(`${scopeId}-s`))
      // A mark of purity here would be taken for the call of the slot.
      substitutions.set(slots, { ...callHelper('showing', args), pure: false })
    }
    const shapes = this.#facts.shapes.of(child)
    const lists = shapes.filter((shape) => shape.kind === 'list')
    const isKnown = /* check: other list */ shapes.every(
      (shape) => shape.kind === 'list' || isOneChild(shape),
    )
    return this.#withRows(child, isKnown ? lists.flatMap(({ items }) => items) : [])
  }

  /**
   * Rewrites a list. A row that holds a component is split into chunks, if no row can be a list
   * itself.
   */
  #withRows(list: Expr, rows: Shape[]): Expr {
    const isFlat = /* check: list in a list */ rows.every(isOneChild)
    const written = isFlat ? rows.flatMap((row) => (row.kind === 'vnode' ? row.vnode : [])) : []
    const split = written.filter((row) => this.#isWritable(row) && this.#holdsComponent(row))
    for (const { at } of split) this.#file.joinedRows.add(at)
    const rewritten = this.rewrite(list, false)
    const isJoined = split.length > 0 || written.some((row) => this.#isUnseenComponent(row))
    return isJoined ? callHelper('joinRows', [this.#context(), rewritten]) : rewritten
  }

  #isUnseenComponent({ tag, at }: VNode): boolean {
    return this.#hasContext && tag.kind === 'component' && this.#file.unseen.has(at)
  }

  /** Whether the whole element can be a string. Vue applies directives, and sorts out spreads. */
  #isWritable(vnode: VNode): boolean {
    const { tag, props, directives } = vnode
    const items = tag.kind === 'element' && this.#childrenToWrite(vnode)
    if (!items || /* check: directive on a server */ directives.length > 0) return false
    if (/* check: textarea on a server */ tag.name === 'textarea') return false
    if (this.#facts.isForeign(tag.name)) return false
    if (/* check: void content */ isVoidTag(tag.name) && items.length > 0) return false
    const names = namedEntries(props)?.map(({ key }) => key)
    if (!names || new Set(names).size < names.length || items.some(isSpread)) return false
    return /* check: props that need Vue */ !names.some((name) => NEEDS_VUE.test(name))
  }

  #holdsComponent(vnode: VNode): boolean {
    return (this.#childrenToWrite(vnode) ?? []).some(
      (item) =>
        item.kind === 'vnode' && (item.tag.kind === 'component' || this.#holdsComponent(item)),
    )
  }

  #asVNode(vnode: VNode, isRoot: boolean): VNode {
    const items = this.#childrenToWrite(vnode)
    if (!items || items.length === 0) {
      const { children } = vnode
      const rows = children?.kind === 'for' ? this.#facts.shapes.of(children.body) : []
      return { ...vnode, children: children && this.#withRows(children, rows) }
    }
    // A custom directive is given the vnode, and may read its children.
    const isRead = /* check: children read on a server */ hasCustomDirective(vnode)
    const gains = items.some((item) => item.kind === 'vnode' && this.#isWritable(item))
    if (gains && !isRead && !items.some(isSpread)) {
      const children = this.#call('content', (values) => this.#content(vnode, isRoot, values))
      return { ...vnode, children }
    }
    const holes = this.#holesOf(vnode, isRoot)
    const children = items.map((item) => {
      if (isRead && item.kind === 'vnode' && item.tag.kind !== 'component') {
        return this.#asVNode(item, false)
      }
      const child = /* check: slot that is read */ isRead
        ? this.rewrite(item, false)
        : this.#shown(item)
      // check: hole in a vnode
      return holes.has(item) ? call(member(this.#context(), 'hole'), [child]) : child
    })
    return { ...vnode, children: array(children) }
  }

  /**
   * Calls a runtime helper with hoisted static parts. `staticParts` builds them, and pushes what
   * varies onto `values` in the order of evaluation.
   */
  #call(helper: 'element' | 'content' | 'rowChunks', staticParts: (values: Expr[]) => Expr): Call {
    const values: Expr[] = []
    const args = [this.#context(), this.#facts.hoist(staticParts(values))]
    return callHelper(helper, values.length > 0 ? [...args, array(values)] : args)
  }

  #element(vnode: VNode, values: Expr[]): Expr {
    const entries = namedEntries(vnode.props)!.map(({ key, value }) => {
      const constant = constantValue(value)
      if (constant === undefined) values.push(value)
      return entry(key, literal(constant))
    })
    const scopeId = this.#facts.scopeId()
    if (scopeId) entries.push(entry(scopeId, literal('')))
    const props = vnode.props || scopeId ? object(entries) : literal(null)
    const opening = [literal(vnode.tag.name), props]
    if (isVoidTag(vnode.tag.name)) return array(opening)
    return array([...opening, this.#content(vnode, false, values)])
  }

  #content(parent: VNode, isRoot: boolean, values: Expr[]): Expr {
    const holes = this.#holesOf(parent, isRoot)
    const items = ownChildren(parent)!
    // The caller of a slot may get vnodes from the static parts, and must find them as they are written.
    const isJoined = /* check: text in a slot */ this.#facts.anchored.has(parent.at)
    const parts = (isJoined ? joinText(items) : items).map((item) => {
      if (item.kind === 'text') return literal(item.value)
      if (item.kind === 'vnode' && this.#isWritable(item)) return this.#element(item, values)
      values.push(this.#shown(item))
      if (/* check: hole among static parts */ holes.has(item)) return literal(HOLE)
      return literal(item.kind === 'vnode' && this.#isUnseenComponent(item) ? OWN_COMPONENT : VALUE)
    })
    return array(parts)
  }

  /**
   * The children that are holes in the client build. The HTML must have their markers, for
   * hydration.
   */
  #holesOf(vnode: VNode, isRoot: boolean): Set<Expr> {
    if (vnode.tag.kind !== 'element' || !this.#facts.anchored.has(vnode.at)) return new Set()
    const hints = analyseProps(vnode, () => false)
    return findHoles(this.#facts, vnode, ownChildren(vnode)!, hints, isRoot ? 'root' : 'compared')
  }
}

function isOneChild({ kind }: Shape): boolean {
  return kind === 'vnode' || kind === 'text' || kind === 'empty'
}

function isSpread({ kind }: Expr): boolean {
  return kind === 'spread'
}
