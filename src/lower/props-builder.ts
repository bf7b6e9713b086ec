import type { Node } from '@babel/types'
import { isOn } from '@vue/shared'
import type { FileContext } from './context.ts'
import { isWrittenListener } from './handlers.ts'
import type { Expr } from '../core/ir.ts'
import {
  array,
  binary,
  call,
  entry,
  member,
  object,
  spread,
  type Entry,
  type ObjectOutput,
} from '../core/output.ts'

interface Repeats {
  entry: Entry
  values: Expr[]
  alwaysMerge: boolean
}

/** Gathers an element's props in order, and decides what merges with what. */
export class PropsBuilder {
  readonly #file: FileContext
  /** The finished arguments of `mergeProps`. */
  readonly #groups: Expr[] = []
  #entries: ObjectOutput['entries'] = []
  readonly #named = new Map<string, Repeats>()

  constructor(file: FileContext) {
    this.#file = file
  }

  /**
   * Adds a prop. `alwaysMerge` is for listeners that merge even with the option `mergeProps` off.
   */
  add(key: string | Expr, value: Expr, at: Node, alwaysMerge = false): void {
    const earlier = typeof key === 'string' ? this.#named.get(key) : undefined
    if (typeof key !== 'string' || !earlier) {
      const added = entry(key, value, at)
      this.#entries.push(added)
      if (typeof key === 'string') {
        this.#named.set(key, { entry: added, values: [value], alwaysMerge })
      }
      return
    }
    const { options, reporter } = this.#file
    const merges = options.mergeProps && (key === 'class' || key === 'style' || isOn(key))
    earlier.alwaysMerge ||= alwaysMerge
    if (merges || earlier.alwaysMerge) earlier.values.push(value)
    else {
      reporter.warn('DUPLICATE_ATTRIBUTE', at, key, options.mergeProps ? 'first' : 'last')
      if (!options.mergeProps) earlier.values = [value]
    }
  }

  spread(value: Expr): void {
    if (this.#file.options.mergeProps) return this.merge(value)
    this.#joinRepeats()
    this.#entries.push(spread(value))
  }

  /** Merges an object after the props so far. */
  merge(value: Expr): void {
    this.#closeGroup()
    this.#groups.push(value)
  }

  /** Merges an object before the attributes since the last spread. */
  mergeEarly(value: Expr): void {
    this.#groups.push(value)
  }

  finish(): Expr | null {
    this.#closeGroup()
    const [first = null, second] = this.#groups
    if (second) return { kind: 'merge', groups: this.#groups }
    // Vue normalises `class` and `style` in place, so it must not get the user's own object.
    return first?.kind === 'source' || first?.kind === 'name' ? object([spread(first)]) : first
  }

  #closeGroup(): void {
    if (this.#entries.length === 0) return
    this.#joinRepeats()
    this.#groups.push(object(this.#entries))
    this.#entries = []
  }

  #joinRepeats(): void {
    for (const [key, { entry: joined, values }] of this.#named) {
      if (values.length === 1) joined.value = values[0]!
      else joined.value = isOn(key) ? joinListeners(values) : array(values)
    }
    this.#named.clear()
  }
}

/** Joins listeners into one flat list. Each may be absent or a list, and Vue calls every item. */
function joinListeners(values: Expr[]): Expr {
  if (values.every(isWrittenListener)) return array(values)
  const lists = values.map((value) =>
    isWrittenListener(value) ? value : binary('||', value, array([])),
  )
  return call(member(array([]), 'concat'), lists, true)
}
