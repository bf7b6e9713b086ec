import type { Comment } from '@babel/types'
import type { Analysis } from './analysis/analyse.ts'
import type { FileContext } from './compiler/context.ts'
import type { Reporter } from './compiler/diagnostics.ts'
import { createExpander, type Expander } from './compiler/generate.ts'
import type { Expr } from './compiler/ir.ts'
import { lowerRoot } from './compiler/lower.ts'
import type { Options } from './compiler/options.ts'
import { member, memberChain, name, type Name } from './compiler/output.ts'
import { findPragma } from './compiler/pragma.ts'
import type { Scope } from './compiler/scope.ts'
import { createOptimizer } from './optimize/optimizer.ts'
import { isFunction } from './syntax/nodes.ts'
import { closest, type Trail } from './syntax/walk.ts'

/** What a host tells the compiler about a file. */
export interface HostFile {
  options: Options
  reporter: Reporter
  comments: readonly Comment[]
  programScope: Scope
  uniqueName(hint: string): string
  /** The file as written, with references. Asked for once, at once, and only for `optimize`. */
  analyse(): Analysis
}

export interface Pipeline {
  file: FileContext
  pragma: string | null
  /** Module-level constants that compiled trees refer to. The host drains this list. */
  hoisted: { name: Name; value: Expr }[]
  compile(root: Trail, scope: Scope): CompiledRoot
}

export interface CompiledRoot {
  expr: Expr
  expand: Expander
}

/** Lowering and optimising for one file: all that the two hosts have in common. */
export function createPipeline(host: HostFile): Pipeline {
  const { options, reporter, uniqueName } = host
  let cacheSize = 0
  let branches = 0
  const file: FileContext = {
    options,
    reporter,
    uniqueName,
    nextCacheIndex: () => cacheSize++,
    nextBranchKey: () => `if:${branches++}`,
    substitutions: new Map(),
    capturedReads: new Set(),
    deepest: 0,
  }
  const pragma = findPragma(host.comments, options.pragma, host.programScope, reporter)
  const hoisted: Pipeline['hoisted'] = []
  const constants = new Map<string, Name>()
  const hoist = (value: Expr): Name => {
    const content = JSON.stringify(value)
    if (!constants.has(content)) {
      const constant = name(uniqueName('hoisted'))
      constants.set(content, constant)
      hoisted.push({ name: constant, value })
    }
    return constants.get(content)!
  }
  const optimize = options.optimize ? createOptimizer(host.analyse(), file, hoist, !pragma) : null
  return {
    file,
    pragma,
    hoisted,
    compile(root, scope) {
      const expr = lowerRoot(root, scope, file)
      return {
        expr: optimize ? optimize(expr, root.node) : expr,
        expand: createExpander(
          pragma ? readFactory(pragma, scope) : null,
          closest(root, isFunction) !== null,
        ),
      }
    },
  }
}

function readFactory(pragma: string, scope: Scope): Expr {
  const [root = '', ...properties] = pragma.split('.')
  const holder = scope.lookup(root)?.holder
  return memberChain(holder ? member(name(holder), root) : name(root), properties)
}
