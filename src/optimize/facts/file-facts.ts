import type { Node } from '@babel/types'
import type { Analysis } from '../../analysis/analyse.ts'
import type { Expr } from '../../core/ir.ts'
import type { Dependencies } from './dependencies.ts'
import type { ReadsAnalysis } from './reads.ts'
import type { Shapes } from './shapes.ts'

/** What the optimiser knows of a file, and the settings that its rewriting needs. */
export interface FileFacts {
  analysis: Analysis
  anchored: Set<Node>
  shapes: Shapes
  reads: ReadsAnalysis
  dependencies: Dependencies
  /** Under `optimize: 'template'`. */
  trustsSlots: boolean
  /** False with a custom pragma, which takes no hints and need not return vnodes. */
  usesVueFactory: boolean
  /** Evaluates a constant once for the file. It must hold none of the user's code. */
  hoist(value: Expr): Expr
  /**
   * Whether a tag is a custom element or another platform's. Tools such as Taro find its props
   * only in a plain call with a literal.
   */
  isForeign(tag: string): boolean
  /** Whether static content may become a string of HTML. */
  writesHtml: boolean
  /** What scoped styles add to each tag in such a string. */
  scopeId(): string | undefined
  block(vnode: Expr): Expr
}

/**
 * How Vue reaches a vnode. A `block` parent patches only the descendants that it lists, and trusts
 * their flags. Any other parent compares all its children, as Vue does with a component's `root`.
 */
export type Reach = 'root' | 'block' | 'compared'
