import type { Node } from '@babel/types'
import type { Analysis } from '../analysis/analyse.ts'
import type { Scope } from '../core/scope.ts'
import { CompileError, Reporter } from '../core/diagnostics.ts'
import type { Expr } from '../core/ir.ts'
import type { FileContext } from '../lower/context.ts'
import { lowerRoot } from '../lower/lower.ts'
import type { JSXNode } from '../syntax/nodes.ts'

/** Lowers trees ahead of their turn, for the optimiser to see their shape, with no effect on the file. */
export class Previews {
  readonly #analysis: Analysis
  readonly #file: FileContext
  readonly #scratch: FileContext
  readonly #trees = new Map<Node, Expr | undefined>()
  /** The trees that took no name or number from the file, and left no warning or rows in it. */
  readonly #selfContained = new Set<Node>()
  #requests = 0

  constructor(analysis: Analysis, file: FileContext) {
    this.#analysis = analysis
    this.#file = file
    this.#scratch = {
      ...file,
      reporter: new Reporter(),
      uniqueName: (hint) => (this.#requests++, hint),
      nextCacheIndex: () => (this.#requests++, 0),
      branchKey: () => `preview:${this.#requests++}`,
      substitutions: new Map(),
      earlyReads: new Set(),
      rowsAround: new Map(),
    }
  }

  of(root: JSXNode): Expr | undefined {
    const located = this.#analysis.roots.get(root)
    if (located && !this.#trees.has(root)) {
      const before = this.#countEffects()
      try {
        this.#trees.set(root, lowerRoot(located.trail, located.scope, this.#scratch))
        if (this.#countEffects() === before) this.#selfContained.add(root)
      } catch (error) {
        // It is reported in its turn, unless another plugin mends the JSX first.
        if (!(error instanceof CompileError)) throw error
        this.#trees.set(root, undefined)
      }
    }
    return this.#trees.get(root)
  }

  /** The preview, if lowering the tree now would give the same. Babel's scopes are never the analysis's. */
  reusable(root: Node, scope: Scope): Expr | undefined {
    const { earlyReads, rowsAround, lateLookup } = this.#file
    const isAffected = earlyReads.size + rowsAround.size > 0 || lateLookup
    if (isAffected || !this.#selfContained.has(root)) return undefined
    const hasSameScope = this.#analysis.roots.get(root as JSXNode)!.scope === scope
    return hasSameScope ? this.#trees.get(root) : undefined
  }

  #countEffects(): number {
    const { reporter, rowsAround } = this.#scratch
    return this.#requests + reporter.warnings.length + rowsAround.size
  }
}
