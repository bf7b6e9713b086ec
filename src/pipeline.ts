import type { Comment } from '@babel/types'
import type { Analysis } from './analysis/analyse.ts'
import type { FileContext } from './lower/context.ts'
import type { Reporter } from './core/diagnostics.ts'
import { createExpander, type Expander } from './core/generate.ts'
import type { Expr, VNode } from './core/ir.ts'
import { labelCallSite } from './core/call-site-label.ts'
import { lowerRoot } from './lower/lower.ts'
import type { Options } from './core/options.ts'
import { binary, member, memberChain, name, type Name } from './core/output.ts'
import { findPragma } from './core/pragma.ts'
import type { Scope } from './core/scope.ts'
import { createOptimizer, type OptimizedTree } from './optimize/optimizer.ts'
import { Previews } from './optimize/previews.ts'
import { isFunction } from './syntax/nodes.ts'
import { closest, type Trail } from './syntax/walk.ts'

/** What a host tells the compiler about a file. */
export interface HostFile {
  options: Options
  reporter: Reporter
  comments: readonly Comment[]
  /** The text, if the tree is all from it. Other plugins may have added to Babel's. */
  source?: string
  programScope: Scope
  uniqueName(hint: string): string
  /** The file as written, with references. Asked for once, at once, and only for `optimize`. */
  analyse(): Analysis
}

export interface Pipeline {
  file: FileContext
  pragma: string | null
  /** Module-level variables that compiled trees keep constants in. The host declares them with `var`. */
  hoisted: string[]
  compile(root: Trail, scope: Scope): CompiledRoot
}

export interface CompiledRoot {
  expr: Expr
  expand: Expander
}

/** Joins lowering and optimising for one file. Both hosts compile each tree through it. */
export function createPipeline(host: HostFile): Pipeline {
  const { options, reporter, uniqueName } = host
  let cacheSize = 0
  let branches = 0
  const file: FileContext = {
    options,
    reporter,
    uniqueName,
    nextCacheIndex: () => cacheSize++,
    branchKey: () => `if:${branches++}`,
    substitutions: new Map(),
    earlyReads: new Set(),
    rowsAround: new Map(),
    mayHaveMemo: host.source === undefined || /v-?(once|memo)/i.test(host.source),
    deepest: 0,
    usesBlocks: true,
  }
  const pragma = findPragma(host.comments, options.pragma, host.programScope, reporter)
  const hoisted: Pipeline['hoisted'] = []
  const constants = new Map<string, Name>()
  // Set on first use, since an import cycle may call a function before its file has run.
  const hoist = (value: Expr): Expr => {
    const content = JSON.stringify(value)
    let constant = constants.get(content)
    if (!constant) {
      constants.set(content, (constant = name(uniqueName('hoisted'))))
      hoisted.push(constant.name)
    }
    return binary('||', constant, binary('=', constant, value))
  }
  const analysis = options.optimize ? host.analyse() : undefined
  const previews = analysis && new Previews(analysis, file)
  const optimize =
    previews && createOptimizer(analysis, (root) => previews.of(root), file, hoist, !pragma)
  const isExplained = options.development && !options.ssr && !pragma && options.explain
  const explain = (vnode: VNode): string | undefined =>
    isExplained && isExplained(vnode.tag.name) ? labelCallSite(vnode, reporter) : undefined
  return {
    file,
    pragma,
    hoisted,
    compile(root, scope) {
      const lowered = previews?.reusable(root.node, scope) ?? lowerRoot(root, scope, file)
      const { expr, finish }: OptimizedTree = optimize?.(lowered, root.node, (variable) =>
        readPath(variable, scope),
      ) ?? { expr: lowered }
      const expand = createExpander(
        {
          customFactory: pragma ? readPath(pragma, scope) : null,
          development: options.development,
          explain,
          wrapVNode: file.wrapVNode,
        },
        closest(root, isFunction) !== null,
      )
      return { expr, expand: finish ? (part) => finish(expand(part)) : expand }
    },
  }
}

/** Reads a dotted name such as `this.h`, wherever the host now keeps its variable. */
function readPath(dotted: string, scope: Scope): Expr {
  const [root = '', ...properties] = dotted.split('.')
  const { holder, renamedTo = root } = scope.lookup(root) ?? {}
  return memberChain(holder ? member(name(holder), root) : name(renamedTo), properties)
}
