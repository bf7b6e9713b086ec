import type { Function as FunctionNode, Node } from '@babel/types'
import type { Analysis } from '../analysis/analyse.ts'
import type { FileContext } from '../compiler/context.ts'
import { CompileError, Reporter } from '../compiler/diagnostics.ts'
import type { Expr } from '../compiler/ir.ts'
import { lowerRoot } from '../compiler/lower.ts'
import { name, type Name } from '../compiler/output.ts'
import { isFunction, suspends, type JSXNode } from '../syntax/nodes.ts'
import { closest, type Trail } from '../syntax/walk.ts'
import { findAnchored } from './anchoring.ts'
import { Closures } from './closures.ts'
import { InstanceCache } from './instance-cache.ts'
import { lendsSlots } from './lent-slots.ts'
import { findComponentFunctions } from './render-functions.ts'
import { Shapes } from './shapes.ts'
import { Stability } from './stability.ts'
import { TreeOptimizer, type FileFacts } from './tree.ts'

/** Plans a whole file, and returns the function that optimises each of its trees, outer ones first. */
export function createOptimizer(
  analysis: Analysis,
  file: FileContext,
  hoist: FileFacts['hoist'],
  usesVueFactory: boolean,
): (tree: Expr, root: Node) => Expr {
  const shapes = new Shapes(analysis, createPreview(analysis, file))
  const { setups, renders } = findComponentFunctions(analysis, file.options.renderHooks)
  const { elements, owners, callbacks } = findAnchored(renders, shapes, analysis)
  const closures = new Closures(analysis, { setups, renders }, owners)
  const stability = new Stability(analysis, setups, closures)
  const eager: Node[] = [...setups].filter((setup) =>
    lendsSlots(setup as FunctionNode, renders, analysis),
  )
  const facts = {
    analysis,
    anchored: elements,
    eager,
    shapes,
    closures,
    stability,
    usesVueFactory,
    hoist,
  }

  const isRoot = (node: Node): boolean => analysis.roots.has(node as JSXNode)
  const holdsRoots = new Set(
    [...analysis.roots.values()].map(({ trail }) => closest(trail, isRoot)?.node),
  )
  const providers = new Set<Node>()
  let cacheName: Name | undefined
  const nameCache = (): Name => (cacheName ??= name(file.uniqueName('cache')))

  /** A tree asks Vue for the instance only where the rendering one is sure to be its owner. */
  function cacheSource(trail: Trail): 'own' | 'outer' | null {
    let isDirect = true
    for (let above = trail.parentPath; above; above = above.parentPath) {
      const { node } = above
      if (providers.has(node)) return 'outer'
      // An await cannot move into the function that provides the cache.
      if (owners.has(node)) return isDirect && !suspends(trail.node) ? 'own' : null
      if ((isFunction(node) && !callbacks.has(node)) || node.type === 'ClassBody') isDirect = false
    }
    return null
  }

  return (tree, root) => {
    const trail = analysis.roots.get(root as JSXNode)?.trail
    const source = trail && cacheSource(trail)
    const cache = source ? new InstanceCache(file, nameCache) : null
    const owner = trail && closest(trail, (node) => isFunction(node) || isRoot(node))?.node
    const optimized = new TreeOptimizer(facts, cache).optimize(
      tree,
      owners.has(owner!) ? 'root' : 'compared',
    )
    if (source !== 'own' || !(cache!.isUsed || holdsRoots.has(root))) return optimized
    providers.add(root)
    return cache!.provideTo(optimized)
  }
}

/** Lowers trees ahead of their turn, to see their shape, with no effect on the file. */
function createPreview(analysis: Analysis, file: FileContext): (root: JSXNode) => Expr | undefined {
  const previews = new Map<Node, Expr | undefined>()
  let branches = 0
  const scratch: FileContext = {
    ...file,
    reporter: new Reporter(),
    uniqueName: (hint) => hint,
    nextCacheIndex: () => 0,
    nextBranchKey: () => `preview:${branches++}`,
    substitutions: new Map(),
    capturedReads: new Set(),
  }
  return (root) => {
    const site = analysis.roots.get(root)
    if (site && !previews.has(root)) {
      try {
        previews.set(root, lowerRoot(site.trail, site.scope, scratch))
      } catch (error) {
        // It is reported in its turn, unless another plugin mends the JSX first.
        if (!(error instanceof CompileError)) throw error
        previews.set(root, undefined)
      }
    }
    return previews.get(root)
  }
}
