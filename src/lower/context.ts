import type { Node } from '@babel/types'
import type { Trail } from '../syntax/walk.ts'
import type { EarlyValues } from './early-values.ts'
import type { Reporter } from '../core/diagnostics.ts'
import type { Rows } from './directives/rows.ts'
import type { Expr } from '../core/ir.ts'
import type { Options } from '../core/options.ts'
import { member, name, type Output } from '../core/output.ts'
import type { Scope } from '../core/scope.ts'

/** What the JSX trees of one file share. */
export interface FileContext {
  options: Options
  reporter: Reporter
  /** A name that nothing else in the file uses. */
  uniqueName(hint: string): string
  /** The next free index in the instance's cache. */
  nextCacheIndex(): number
  /** A key for a `v-if` branch. It is unique in the file, since a component may render two slots as siblings. */
  branchKey(branch: Node): string
  /** Nodes inside the user's expressions that the host must print as something else. */
  substitutions: Map<Node, Expr>
  /**
   * Reads that an outer tree has made early values: the inner `x` of
   * `x = <A>{ok && <B>{x}</B>}</A>`.
   */
  earlyReads: Set<Node>
  /** The rows around each tree that stands in an expression of another. */
  rowsAround: Map<Node, Rows>
  /** False if the file is known to have no `v-once` or `v-memo`, which spares a walk of each tree. */
  mayHaveMemo: boolean
  /** The deepest nesting of elements so far. */
  deepest: number
  /**
   * Whether to make blocks. Off where two versions of the code will be compared, as under a dev
   * server.
   */
  usesBlocks: boolean
  /** For hot reload: puts a call around each vnode, given the JSX that it comes from. */
  wrapVNode?: (vnode: Output, from: Node) => Output
  /** The attribute of the file's scoped styles. An integration sets it before any tree is compiled. */
  scopeId?: string
  /** Finds unbound tags and directives, where variables are known only at run time. */
  lateLookup?: LateLookup
}

export interface LateLookup {
  tag(tag: string, builtIn: Expr | undefined, at: Node): Expr
  directive(variable: string, registered: string, at: Node): Expr
  variable(variable: string, at: Node): Expr
}

/** The state of lowering at one node of a tree. */
export interface Context {
  file: FileContext
  scope: Scope
  /** The tree's outermost element, with its ancestors. */
  root: Trail
  depth: number
  /** Whether a `v-for` is around. */
  inRow: boolean
  /** The rows around, for `v-once` and `v-memo`. Null in a tree that holds neither. */
  rows: Rows | null
  /** Collects the early values. Set only inside slots, which run later than the JSX around them. */
  earlyValues: EarlyValues | null
  /** The directive, if any, whose content this is and which cannot be evaluated ahead. */
  deferredBy: string | null
}

/** Reads a variable that a tag or an attribute's name stands for. */
export function readVariable(variable: string, at: Node, context: Context): Expr {
  if (variable === 'this') return name(variable, at)
  const binding = context.scope.lookup(variable)
  if (binding?.holder) return member(name(binding.holder, at), variable, at)
  const late = binding ? undefined : context.file.lateLookup
  return late ? late.variable(variable, at) : name(binding?.renamedTo ?? variable, at)
}
