import type { FileContext } from '../../lower/context.ts'
import type { Expr } from '../../core/ir.ts'
import { binary, literal, member, type Name } from '../../core/output.ts'

/** One tree's use of the cache of the instance that renders it. */
export class InstanceCache {
  readonly #file: FileContext
  readonly #name: () => Name
  readonly #reads = new Set<Expr>()
  /** Whether the tree must be able to give plain vnodes instead; see callables.ts. */
  readonly isInCallable: boolean
  isUsed = false

  constructor(file: FileContext, name: () => Name, isInCallable: boolean) {
    this.isInCallable = isInCallable
    this.#file = file
    this.#name = name
  }

  /** `value`, evaluated once for each instance. */
  once(value: Expr): Expr {
    const entry = member(this.use(), this.#file.nextCacheIndex())
    const read = binary('||', entry, binary('=', entry, value))
    this.#reads.add(read)
    return read
  }

  /** A cache index for a runtime helper's own use. */
  reserve(): Expr {
    return literal(this.#file.nextCacheIndex())
  }

  use(): Name {
    this.isUsed = true
    return this.#name()
  }

  holds(expr: Expr): boolean {
    return this.#reads.has(expr)
  }
}
