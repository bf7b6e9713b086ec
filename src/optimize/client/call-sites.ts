import { isOn, isReservedProp } from '@vue/shared'
import type { Expr, VNode } from '../../core/ir.ts'
import { array, arrow, callHelper, literal, THIS_FILE, type Entry } from '../../core/output.ts'
import { isInPlace } from '../../lower/handlers.ts'
import { INERT, LONE, PROVED, RERUN, TRUSTED } from '../../runtime/slot-calls.ts'
import { constantCopy } from '../facts/constants.ts'
import type { Dependency } from '../facts/dependencies.ts'
import { namedEntries } from '../facts/element-props.ts'
import type { FileFacts } from '../facts/file-facts.ts'
import { isFixedSet, isFunctionInPlace, nestedLiterals } from '../facts/literals.ts'
import type { InstanceCache } from './instance-cache.ts'

export interface TreeContext {
  cache: InstanceCache | null
  nextSite(): number
  /** Reads a dependency where the tree is printed. */
  read(dependency: Dependency): Expr
  /** The call that warns in development if a trusted slot has changed. */
  audit(skipping: Expr, vnode: VNode): Expr
}

/** What stands in for a component's vnode, once the tree in it has been optimised. */
export interface Skipping extends Pick<VNode, 'props' | 'advice'> {
  /** Whether each render gives the component one object of slots. */
  hasSameSlots?: boolean
  wrap(vnode: VNode): Expr
}

export interface Position {
  isAnchored: boolean
  /** Whether it may be in a row, a loop, a scoped slot or a helper. A template trusts no slot there. */
  isInRow: boolean
}

/** Tells the runtime where one tree's functions, literals and slots are written. See runtime/skipping.ts. */
export class CallSites {
  readonly #facts: FileFacts
  readonly #tree: TreeContext
  /** A view's cache may be a stand-in, which is of no instance. */
  readonly #instance: InstanceCache | null

  constructor(facts: FileFacts, tree: TreeContext) {
    this.#facts = facts
    this.#tree = tree
    this.#instance = tree.cache?.isInView ? null : tree.cache
  }

  /** A listener with no dependencies is made once. Another gets its origin, if the element may be in a slot. */
  ofElement({ props }: VNode, mayBeInSlot: boolean): Expr | null {
    const { cache } = this.#tree
    return mapProps(props, (name, value) => {
      if (!isListenerInPlace(name, value) || !(cache || mayBeInSlot)) return value
      const listed = this.#facts.dependencies.list(this.#facts.reads.of(value), !!cache)
      if (cache && Array.isArray(listed) && listed.length === 0) return cache.keep(value)
      return mayBeInSlot ? this.#withOrigin(value) : value
    })
  }

  ofComponent(vnode: VNode, position: Position): Skipping {
    const { reads, dependencies } = this.#facts
    const { children } = vnode
    const unchecked = (advice?: string): Skipping => ({
      props: vnode.props,
      advice,
      wrap: (same) => same,
    })
    // Vue always updates a component that has a directive.
    if (vnode.directives.length > 0) return unchecked('it has a directive')
    const isWritten = children?.kind === 'slots' && isFixedSet(children.object)
    if (children && !isWritten && children.kind !== 'lone') {
      return unchecked('its slots come and go, or are not written in place')
    }
    const read = isWritten ? reads.of(children) : undefined
    const listed = read ? dependencies.list(read, !!this.#instance) : []
    if (typeof listed === 'string') return unchecked(listed)

    const isProved = !!read && dependencies.isProved(read)
    const settled = isProved && read.isInert && listed.length === 0 && this.#settle(vnode, position)
    if (settled) return settled

    let mayTrust = this.#facts.trustsSlots && !position.isInRow
    let hasOrigins = false
    // New slots make Vue ask for a check, so listeners need not be new to do so.
    const written = children && !position.isInRow ? this.ofElement(vnode, false) : vnode.props
    const props = mapProps(written, (name, value) => {
      const marked = this.#markProp(name, value)
      hasOrigins ||= marked !== value
      // A template makes such a prop anew too, and so runs the slots.
      if (marked !== value && !isOn(name) && value.kind === 'source' && !constantCopy(value))
        mayTrust = false
      return marked
    })
    if (!children) {
      return { props, wrap: (made) => (hasOrigins ? callHelper('skipByProps', [made]) : made) }
    }
    const showsReassigned = [...(read?.variables ?? [])].some(
      ([{ reassigned }, looksInto]) => reassigned && looksInto,
    )
    const unproved = mayTrust && !showsReassigned ? TRUSTED : RERUN
    const mode = !read ? LONE : isProved ? (read.isInert ? INERT : PROVED) : unproved
    const wrap = (made: VNode): Expr => {
      const slots =
        children.kind === 'lone' ? callHelper('loneChild', [children.value]) : made.children
      const args = [
        { ...made, children: slots },
        ...this.#site(),
        literal(mode),
        ...this.#lazy(listed),
      ]
      const skipping = callHelper('skipBySlots', args)
      return mode === TRUSTED ? this.#tree.audit(skipping, vnode) : skipping
    }
    return { props, advice: listed.map((item) => (item === 'this' ? item : item.name)), wrap }
  }

  /** Where the mounted vnode is sure to be from this place, equivalent values can be the same ones. */
  #settle(vnode: VNode, { isAnchored, isInRow }: Position): Skipping | undefined {
    const cache = this.#instance
    if (!cache || !isAnchored || isInRow) return undefined
    const props = this.ofElement(vnode, false)
    const entries = namedEntries(props)
    const isNew = ({ key, value }: Entry & { key: string }): boolean =>
      isInPlace(value) || isFunctionInPlace(value) || (key !== 'class' && !!nestedLiterals(value))
    if (!entries || entries.some(isNew)) return undefined
    const wrap = (made: VNode): Expr => {
      const args = [{ ...made, children: cache.keep(made.children!) }, cache.use(), cache.reserve()]
      const isTrusted = this.#facts.trustsSlots
      return callHelper('skipSettled', isTrusted ? [...args, literal(true)] : args)
    }
    return { props, advice: [], hasSameSlots: true, wrap }
  }

  /** A child may call any other function than a listener while it renders, so that must be proved. */
  #markProp(name: string, value: Expr): Expr {
    if (isReservedProp(name) || name === 'class') return value
    const { reads, dependencies, hoist } = this.#facts
    const isProved = isFunctionInPlace(value) && dependencies.isProved(reads.of(value))
    if (isProved || isListenerInPlace(name, value)) return this.#withOrigin(value)
    const nested = !isOn(name) && nestedLiterals(value)
    if (!nested) return value
    const shape = nested.entries.length > 0 ? [hoist(nested)] : []
    return callHelper('literalProp', [value, ...this.#site(), ...shape])
  }

  #withOrigin(value: Expr): Expr {
    const listed = this.#facts.dependencies.list(this.#facts.reads.of(value), !!this.#instance)
    if (typeof listed === 'string') return value
    return callHelper('inPlace', [value, ...this.#site(), ...this.#lazy(listed)])
  }

  #site(): Expr[] {
    return [this.#instance?.use() ?? THIS_FILE, literal(this.#tree.nextSite())]
  }

  #lazy(listed: Dependency[]): Expr[] {
    return listed.length > 0 ? [arrow([], array(listed.map(this.#tree.read)))] : []
  }
}

/** A vnode hook runs because it is new, so it must stay new. */
function isListenerInPlace(name: string, value: Expr): boolean {
  const handlers = value.kind === 'array' ? value.items : [value]
  return isOn(name) && !name.startsWith('onVnode') && handlers.every(isInPlace)
}

/** Changes each prop that has a fixed name, in the groups around a spread too. */
function mapProps(props: Expr | null, change: (name: string, value: Expr) => Expr): Expr | null {
  if (props?.kind === 'merge') {
    return { ...props, groups: props.groups.map((group) => mapProps(group, change)!) }
  }
  if (props?.kind !== 'object') return props
  const entries = props.entries.map((item) =>
    item.kind === 'entry' && typeof item.key === 'string'
      ? { ...item, value: change(item.key, item.value) }
      : item,
  )
  return { ...props, entries }
}
