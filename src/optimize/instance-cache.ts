import type { FileContext } from '../compiler/context.ts'
import type { Expr } from '../compiler/ir.ts'
import { arrow, binary, call, callHelper, member, type Name } from '../compiler/output.ts'

/** One tree's use of the cache of the instance that renders it. */
export class InstanceCache {
  readonly #file: FileContext
  readonly #name: () => Name
  readonly #reads = new Set<Expr>()

  constructor(file: FileContext, name: () => Name) {
    this.#file = file
    this.#name = name
  }

  get isUsed(): boolean {
    return this.#reads.size > 0
  }

  /** `value`, evaluated once for each instance. */
  keep(value: Expr): Expr {
    const place = member(this.#name(), this.#file.nextCacheIndex())
    const read = binary('||', place, binary('=', place, value))
    this.#reads.add(read)
    return read
  }

  holds(expr: Expr): boolean {
    return this.#reads.has(expr)
  }

  /** The tree, with the cache in scope for it and for the JSX in its expressions. */
  provideTo(tree: Expr): Expr {
    return call(arrow([this.#name()], tree), [callHelper('renderCache', [])])
  }
}
