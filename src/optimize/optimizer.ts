import type { Node } from '@babel/types'
import type { Analysis, Site } from '../analysis/analyse.ts'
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
import { createForeignTest, throughCache, viewCache, type Read } from './client/views.ts'
import { optsOut } from '../syntax/opt-out.ts'
import { beginPage, ServerTree } from './server/server-tree.ts'
import { SlotAnchors } from './server/slot-anchors.ts'

export interface OptimizedTree {
  expr: Expr
  /** A last change to each piece of JavaScript that the tree is expanded to. */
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
  const { owners, callbacks } = unseen ?? anchoring
  const facts = {
    analysis,
    anchored: anchoring.elements,
    shapes,
    reads: new ReadsAnalysis(analysis, preview, file.capturedReads),
    dependencies: new Dependencies(functions, owners, !!file.lateLookup),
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
  let sites = 0
  let cacheName: Name | undefined
  const nameCache = (): Name => (cacheName ??= name(file.uniqueName(unseen ? 'page' : 'cache')))
  const serverFile = unseen && {
    facts,
    substitutions: file.substitutions,
    unseen: unseen.elements,
    namePage: nameCache,
    joinedRows: new Set<Node>(),
  }

  let rowLists: RowLists | undefined
  /** Planned at the first tree, since an integration may turn blocks off until then. */
  function keptRows(): RowLists | null {
    if (!usesVueFactory || !file.usesBlocks) return null
    rowLists ??= new RowLists(facts, file, functions.renders)
    return rowLists.lists.size > 0 ? rowLists : null
  }

  /** A tree asks Vue for the instance only where the rendering one is sure to be its owner. */
  function cacheSource({ trail, scope }: Site, read: Read): CacheSource | undefined {
    let isDirect = true
    for (let above = trail.parentPath; above; above = above.parentPath) {
      const { node } = above
      const outer = providers.get(node)
      if (outer) return { isView: outer.isView }
      if (owners.has(node) || slots?.functions.has(node)) {
        // An await cannot move into the function that provides the cache.
        if (!isDirect || /* check: await */ suspends(trail.node)) return undefined
        const view = functions.views.get(node)
        if (view && holdsForeign(node)) return undefined
        const own = view ? viewCache(view, scope, read) : callHelper('renderCache', [THIS_FILE])
        return own && { isView: !!view, own }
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
    const site = analysis.roots.get(root as JSXNode)
    if (site && closest(site.trail, optsOut)) return { expr: tree }
    const source = site && cacheSource(site, read)
    const owner = site && closest(site.trail, (node) => isFunction(node) || isRoot(node))?.node
    if (serverFile) {
      const server = new ServerTree(serverFile, !!source)
      const expr = server.rewrite(tree, owners.has(owner!))
      if (!source?.own || !(server.isUsed || holdsRoots.has(root))) return { expr }
      const page = beginPage(source.isView ? source.own : undefined)
      return { expr: provide(expr, root, source, page) }
    }
    const cache = source ? new InstanceCache(file, nameCache, source.isView) : null
    const context = { file, cache, rows: cache && keptRows(), read, nextSite: () => sites++ }
    const isInRow = !site || !facts.dependencies.isOutsideRows(site)
    const expr = new TreeOptimizer(facts, context, isInRow).optimize(
      tree,
      owners.has(owner!) ? 'root' : 'compared',
    )
    if (!source || !cache) return { expr }
    const isChecked = source.isView && usesVueFactory
    const finish = isChecked ? (output: Output) => throughCache(output, nameCache) : undefined
    if (!source.own || !(cache.isUsed || isChecked || holdsRoots.has(root))) return { expr, finish }
    const locals = context.rows?.holders.has(root) ? localsToPass(site, owner!, read) : []
    return { expr: provide(expr, root, source, source.own, locals), finish }
  }
}

interface CacheSource {
  /** Whether other code than Vue may have called the function that the tree is in. */
  isView: boolean
  /** How to get the cache. Without it, a tree around this one has it in scope. */
  own?: Expr
}
