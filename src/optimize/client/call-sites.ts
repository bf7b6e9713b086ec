import { isOn, isReservedProp } from '@vue/shared'
import type { Expr, VNode } from '../../core/ir.ts'
import { array, arrow, callHelper, literal, name, THIS_FILE } from '../../core/output.ts'
import { labelCallSite } from '../../core/call-site-label.ts'
import type { FileContext } from '../../lower/context.ts'
import { isWrittenListener } from '../../lower/handlers.ts'
import { INCOMPARABLE } from '../../runtime/origins.ts'
import { INERT, LONE, PROVED, RERUN, TRUSTED } from '../../runtime/slot-calls.ts'
import { constantCopy } from '../facts/constants.ts'
import type { Dependency } from '../facts/dependencies.ts'
import { namedEntries } from '../facts/element-props.ts'
import type { FileFacts } from '../facts/file-facts.ts'
import { isFixedSet, isFunctionInPlace, nestedLiterals } from '../facts/literals.ts'
import type { Reads } from '../facts/reads.ts'
import type { InstanceCache } from './instance-cache.ts'
import type { RowLists } from './row-lists.ts'
import type { Read } from './callables.ts'

export interface TreeContext {
  file: FileContext
  cache: InstanceCache | null
  /** Null where no rows are kept. */
  rows: RowLists | null
  read: Read
  nextCallSite(): number
}

/** How a component is skipped: its new props, and a call to wrap its optimised vnode in. */
export interface Skipping extends Pick<VNode, 'props' | 'advice'> {
  /** Whether each render gives the component one object of slots. */
  hasSameSlots?: boolean
  wrap?: (vnode: VNode) => Expr
}

type Marked = { props: Expr | null; hasOrigins: boolean; makesNewProp: boolean }

export interface Position {
  isAnchored: boolean
  /** Whether it may be in a row, a loop, a scoped slot or a local helper. A template trusts no slot there. */
  isInRow: boolean
}

/** Tells the runtime where one tree's functions, literals and slots are written. See runtime/skipping.ts. */
export class CallSites {
  readonly #facts: FileFacts
  readonly #tree: TreeContext
  /** The instance's cache. Null in a callable component, whose cache may be of no instance. */
  readonly #instance: InstanceCache | null

  constructor(facts: FileFacts, tree: TreeContext) {
    this.#facts = facts
    this.#tree = tree
    this.#instance = tree.cache?.isInCallable ? null : tree.cache
  }

  /**
   * An element's props. A listener with no dependencies is cached; another gets its origin, if the
   * element may be in a slot.
   */
  ofElement({ props }: VNode, mayBeInSlot: boolean): Expr | null {
    const { cache } = this.#tree
    return mapProps(props, (key, value) => {
      if (!isListenerInPlace(key, value) || !(cache || mayBeInSlot)) return value
      const listed = this.#facts.dependencies.list(this.#facts.reads.of(value), !!cache)
      if (cache && Array.isArray(listed) && listed.length === 0) return cache.once(value)
      return mayBeInSlot ? this.#withOrigin(value) : value
    })
  }

  ofComponent(vnode: VNode, position: Position): Skipping {
    const { props, children } = vnode
    if (!children) {
      if (vnode.directives.length > 0) return { props }
      const marked = this.#markProps(props)
      const wrap = (made: VNode): Expr => callHelper('skipByProps', [made])
      return { props: marked.props, wrap: marked.hasOrigins ? wrap : undefined }
    }
    if (children.kind === 'lone') {
      const slots = callHelper('loneChild', [children.value])
      const wrap = (made: VNode): Expr => this.#skipBySlots({ ...made, children: slots }, LONE, [])
      return { props: this.#markProps(props).props, advice: [], wrap }
    }
    if (children.kind !== 'slots' || /* check: a fixed set */ !isFixedSet(children.object)) {
      return { props, advice: 'its slots come and go, or are not written in place' }
    }
    return this.#withWrittenSlots(vnode, this.#facts.reads.of(children), position)
  }

  #withWrittenSlots(vnode: VNode, reads: Reads, position: Position): Skipping {
    const { dependencies, trustsSlots } = this.#facts
    const listed = dependencies.list(reads, !!this.#instance)
    if (typeof listed === 'string') {
      // It always updates, but must signal whatever shows its slots.
      const args = [THIS_FILE, literal(INCOMPARABLE), literal(RERUN)]
      const wrap = (made: VNode): Expr => callHelper('skipBySlots', [made, ...args])
      return { props: vnode.props, advice: listed, wrap }
    }
    // New slots make Vue ask for a check, so the listeners need not be new too.
    const props = position.isInRow ? vnode.props : this.ofElement(vnode, false)
    const isProved = dependencies.isProved(reads)
    const isInert = isProved && reads.isInert
    const settled =
      isInert && listed.length === 0 && !vnode.directives[0] && this.#settle(props, position)
    if (settled) return settled

    const marked = this.#markProps(props)
    const isTrusted =
      trustsSlots &&
      /* check: trust in a row */ !position.isInRow &&
      !marked.makesNewProp &&
      ![...reads.variables].some(([{ reassigned }, looksInto]) => reassigned && looksInto)
    const mode = isInert ? INERT : isProved ? PROVED : isTrusted ? TRUSTED : RERUN
    const advice = listed.map((item) => (item === 'this' ? item : item.name))
    return { props: marked.props, advice, wrap: (made) => this.#skipBySlots(made, mode, listed) }
  }

  #skipBySlots(vnode: VNode, mode: number, listed: Dependency[]): Expr {
    const { options, reporter } = this.#tree.file
    const args = [vnode, ...this.#callSite(), literal(mode), ...this.#lazy(listed)]
    const skipping = callHelper('skipBySlots', args)
    if (mode !== TRUSTED || !options.development) return skipping
    return callHelper('warnIfStale', [skipping, literal(labelCallSite(vnode, reporter))])
  }

  /**
   * Skips a component by giving it the same cached slots in each render. The mounted vnode must be
   * sure to come from this call site.
   */
  #settle(props: Expr | null, { isAnchored, isInRow }: Position): Skipping | undefined {
    const cache = this.#instance
    const entries = namedEntries(props)
    if (!cache || !entries || /* check: settled, unanchored */ !isAnchored || isInRow) {
      return undefined
    }
    if (entries.some(({ key, value }) => isWrittenListener(value) || isLiteralProp(key, value))) {
      return undefined
    }
    const wrap = (made: VNode): Expr => {
      const args = [{ ...made, children: cache.once(made.children!) }, cache.use(), cache.reserve()]
      const isTrusted = this.#facts.trustsSlots
      return callHelper('skipSettled', isTrusted ? [...args, literal(true)] : args)
    }
    return { props, advice: [], hasSameSlots: true, wrap }
  }

  /**
   * Gives the props their origins. With `makesNewProp`, a template would make a prop anew too, and
   * so run the slots.
   */
  #markProps(written: Expr | null): Marked {
    const marked = { hasOrigins: false, makesNewProp: false }
    const props = mapProps(written, (key, value) => {
      const changed = this.#markProp(key, value)
      marked.hasOrigins ||= changed !== value
      marked.makesNewProp ||= changed !== value && value.kind === 'source' && !constantCopy(value)
      return changed
    })
    return { ...marked, props }
  }

  /**
   * Gives an origin to a listener, a literal or a proved function. Any other function gets none,
   * since the child may call it while it renders.
   */
  #markProp(key: string, value: Expr): Expr {
    const { reads, dependencies, hoist } = this.#facts
    if (isListenerInPlace(key, value)) return this.#withOrigin(value)
    if (!isLiteralProp(key, value)) return value
    const nested = nestedLiterals(value)
    if (!nested) {
      const isProved = /* check: a function prop */ dependencies.isProved(reads.of(value))
      return isProved ? this.#withOrigin(value) : value
    }
    const shape = nested.entries.length > 0 ? [hoist(nested)] : []
    return callHelper('literalProp', [value, ...this.#callSite(), ...shape])
  }

  #withOrigin(value: Expr): Expr {
    const listed = this.#facts.dependencies.list(this.#facts.reads.of(value), !!this.#instance)
    if (typeof listed === 'string') return value
    return callHelper('inPlace', [value, ...this.#callSite(), ...this.#lazy(listed)])
  }

  #callSite(): Expr[] {
    return [this.#instance?.use() ?? THIS_FILE, literal(this.#tree.nextCallSite())]
  }

  #lazy(listed: Dependency[]): Expr[] {
    const values = listed.map((item) => readDependency(item, this.#tree.read))
    return values.length > 0 ? [arrow([], array(values))] : []
  }
}

/**
 * Reads a dependency. The names of a `v-for` or `v-slot` are unknown to the scope around the tree.
 */
export function readDependency(item: Dependency, read: Read): Expr {
  if (item === 'this') return name(item)
  return item.scope.node.type === 'JSXAttribute' ? name(item.name) : read(item.name)
}

/** An object, array or function literal that reaches the component as it is. */
function isLiteralProp(key: string, value: Expr): boolean {
  if (isOn(key) || isReservedProp(key) || key === 'class') return false
  return isFunctionInPlace(value) || !!nestedLiterals(value)
}

/**
 * Whether the prop is a listener that is written in place. Not a vnode hook, which runs because it
 * is new.
 */
export function isListenerInPlace(key: string, value: Expr): boolean {
  const handlers = value.kind === 'array' ? value.items : [value]
  return (
    isOn(key) &&
    /* check: a vnode hook */ !key.startsWith('onVnode') &&
    handlers.every(isWrittenListener)
  )
}

/** Changes each prop that has a fixed name, in the groups around a spread too. */
export function mapProps(
  props: Expr | null,
  change: (key: string, value: Expr) => Expr,
): Expr | null {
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
