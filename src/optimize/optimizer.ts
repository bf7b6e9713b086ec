import type { Node } from '@babel/types'
import type { Analysis, Located } from '../analysis/analyse.ts'
import type { FileContext } from '../lower/context.ts'
import type { Expr } from '../core/ir.ts'
import { isForeignElement } from '../lower/tags.ts'
import { arrow, call, callHelper, hinting, name, THIS_FILE } from '../core/output.ts'
import type { Name, Output } from '../core/output.ts'
import { isFunction, suspends, type JSXNode } from '../syntax/nodes.ts'
import { closest } from '../syntax/walk.ts'
import { findAnchored } from './facts/anchoring.ts'
import { Dependencies } from './facts/dependencies.ts'
import type { FileFacts } from './facts/file-facts.ts'
import { ReadsAnalysis } from './facts/reads.ts'
import { findComponentFunctions } from '../analysis/render-functions.ts'
import { Shapes, type Preview } from './facts/shapes.ts'
import { InstanceCache } from './client/instance-cache.ts'
import { localsToPass } from './client/render-locals.ts'
import { RowLists } from './client/row-lists.ts'
import { TreeOptimizer } from './client/tree.ts'
import { createForeignTest, throughCache, cacheOfCallable, type Read } from './client/callables.ts'
import { optsOut } from '../syntax/opt-out.ts'
import { createSsrContext, ServerTree } from './server/server-tree.ts'
import { SlotAnchors } from './server/slot-anchors.ts'

export interface OptimizedTree {
  expr: Expr
  /** A last change to each expression that the tree is expanded to. */
  finish?: (output: Output) => Output
}

/** Plans a whole file, and returns the function that optimises each of its trees, outer ones first. */
export function createOptimizer(
  analysis: Analysis,
  preview: Preview,
  file: FileContext,
  hoist: FileFacts['hoist'],
  usesVueFactory: boolean,
): (tree: Expr, root: Node, read: Read) => OptimizedTree {
  const shapes = new Shapes(analysis, preview)
  const functions = findComponentFunctions(analysis, file.options.renderHooks)
  const anchoring = findAnchored(functions, shapes, analysis)
  const slots = file.options.ssr && usesVueFactory ? new SlotAnchors(analysis, shapes) : null
  const unseen = slots && findAnchored(functions, shapes, analysis, (vnode) => slots.follow(vnode))
  const { rendering, callbacks } = unseen ?? anchoring
  const facts = {
    analysis,
    anchored: anchoring.elements,
    shapes,
    reads: new ReadsAnalysis(analysis, preview, file.earlyReads),
    dependencies: new Dependencies(functions, rendering, !!file.lateLookup),
    // The interpreter's free names need not be what a template's are.
    trustsSlots: file.options.optimize === 'template' && !file.lateLookup,
    usesVueFactory,
    hoist,
    writesHtml: !file.options.isNativeTag,
    scopeId: () => file.scopeId,
    isForeign: (tag: string) => isForeignElement(tag, file.options),
    block: (vnode: Expr) => (file.usesBlocks ? hinting(callHelper('block', [vnode])) : vnode),
  }

  const isRoot = (node: Node): boolean => analysis.roots.has(node as JSXNode)
  const holdsRoots = new Set(
    [...analysis.roots.values()].map(({ trail }) => closest(trail, isRoot)?.node),
  )
  const holdsForeign = createForeignTest(facts.isForeign)
  const providers = new Map<Node, CacheSource>()
  let callSites = 0
  let cacheName: Name | undefined
  const nameCache = (): Name => (cacheName ??= name(file.uniqueName(unseen ? 'ssr' : 'cache')))
  const serverFile = unseen && {
    facts,
    substitutions: file.substitutions,
    unseen: unseen.elements,
    nameContext: nameCache,
    joinedRows: new Set<Node>(),
  }

  let rowLists: RowLists | undefined
  /**
   * The lists whose rows are kept. They are planned at the first tree, since an integration may
   * turn blocks off until then.
   */
  function keptRows(): RowLists | null {
    if (!usesVueFactory || !file.usesBlocks) return null
    rowLists ??= new RowLists(facts, file, functions.renders)
    return rowLists.lists.size > 0 ? rowLists : null
  }

  /**
   * Where a tree gets its cache, if anywhere. It asks Vue only where the rendering instance is
   * sure to be its owner.
   */
  function cacheSource({ trail, scope }: Located, read: Read): CacheSource | undefined {
    let isDirect = true
    for (let above = trail.parentPath; above; above = above.parentPath) {
      const { node } = above
      const outer = providers.get(node)
      if (outer) return { isCallable: outer.isCallable }
      if (rendering.has(node) || slots?.functions.has(node)) {
        // An await cannot move into the function that provides the cache.
        if (!isDirect || /* check: await */ suspends(trail.node)) return undefined
        const callable = functions.callables.get(node)
        if (callable && holdsForeign(node)) return undefined
        const own = callable
          ? cacheOfCallable(callable, scope, read)
          : callHelper('renderCache', [THIS_FILE])
        return own && { isCallable: !!callable, own }
      }
      if (/* check: handed on */ isFunction(node) && !callbacks.has(node)) isDirect = false
      if (/* check: a class field */ node.type === 'ClassBody') isDirect = false
    }
    return undefined
  }

  /** The tree, with the cache in scope for it and for the JSX in its expressions. */
  function provide(
    expr: Expr,
    root: Node,
    source: CacheSource,
    value: Expr,
    locals: Name[] = [],
  ): Expr {
    providers.set(root, source)
    return call(arrow([nameCache(), ...locals], expr), [value, ...locals])
  }

  return (tree, root, read) => {
    const located = analysis.roots.get(root as JSXNode)
    if (located && closest(located.trail, optsOut)) return { expr: tree }
    const source = located && cacheSource(located, read)
    const enclosing =
      located && closest(located.trail, (node) => isFunction(node) || isRoot(node))?.node
    if (serverFile) {
      const server = new ServerTree(serverFile, !!source)
      const expr = server.rewrite(tree, rendering.has(enclosing!))
      if (!source?.own || !(server.isUsed || holdsRoots.has(root))) return { expr }
      const ssr = createSsrContext(source.isCallable ? source.own : undefined)
      return { expr: provide(expr, root, source, ssr) }
    }
    const cache = source ? new InstanceCache(file, nameCache, source.isCallable) : null
    const context = {
      file,
      cache,
      rows: cache && keptRows(),
      read,
      nextCallSite: () => callSites++,
    }
    const isInRow = !located || !facts.dependencies.isOutsideRows(located)
    const expr = new TreeOptimizer(facts, context, isInRow).optimize(
      tree,
      rendering.has(enclosing!) ? 'root' : 'compared',
    )
    if (!source || !cache) return { expr }
    const isChecked = source.isCallable && usesVueFactory
    const finish = isChecked ? (output: Output) => throughCache(output, nameCache) : undefined
    if (!source.own || !(cache.isUsed || isChecked || holdsRoots.has(root))) return { expr, finish }
    const locals = context.rows?.holders.has(root) ? localsToPass(located, enclosing!, read) : []
    return { expr: provide(expr, root, source, source.own, locals), finish }
  }
}

interface CacheSource {
  /** Whether other code than Vue may have called the function that the tree is in. */
  isCallable: boolean
  /** How to get the cache. Without it, a tree around this one has it in scope. */
  own?: Expr
}
