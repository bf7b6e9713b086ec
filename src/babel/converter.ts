import type * as Babel from '@babel/core'
import type * as t from '@babel/types'
import { analyse } from '../analysis/analyse.ts'
import { guardDepth, type Reporter } from '../core/diagnostics.ts'
import type { Options } from '../core/options.ts'
import { createPipeline, type Pipeline } from '../pipeline.ts'
import { isJSX } from '../syntax/nodes.ts'
import { forEachChild, type Trail } from '../syntax/walk.ts'
import { flatten, SAFE_JSX_DEPTH } from './flatten.ts'
import { NodeBuilder } from './node-builder.ts'
import type { BabelPreamble } from './preamble.ts'
import type { OriginalBindings } from './renamed-bindings.ts'
import { adaptScope, type BabelScope } from './scope.ts'

export type BabelApi = Pick<typeof Babel, 'template' | 'transformFromAstSync' | 'types'> &
  Babel.ConfigAPI

/** Converts the JSX of one file in Babel. */
export class Converter {
  readonly pipeline: Pipeline
  originalBindings: OriginalBindings | undefined
  /** What each of the user's expressions became. A second use gets a copy. */
  readonly #used = new Map<t.Node, t.Node>()
  readonly #types: BabelApi['types']
  readonly #preamble: BabelPreamble
  /** JSX inside the expressions of other JSX, which waits for the outermost element. */
  readonly #waiting = new Map<t.Node, Babel.NodePath>()

  constructor(
    api: BabelApi,
    file: Babel.BabelFile,
    preamble: BabelPreamble,
    options: Options,
    reporter: Reporter,
  ) {
    const { path: program } = file
    this.#types = api.types
    this.#preamble = preamble
    this.pipeline = createPipeline({
      options,
      reporter,
      comments: file.ast.comments ?? [],
      programScope: adaptScope(program.scope),
      uniqueName: (hint) => this.#preamble.uniqueName(hint),
      analyse: () => analyse(program.node, 'references', '', options.isNativeTag),
    })
  }

  /** The converted tree, or null for JSX that is converted with the JSX around it. */
  convert(path: Babel.NodePath): t.Expression | null {
    if (isJSX(path.parent)) return null
    if (path.findParent((ancestor) => isJSX(ancestor.node))) {
      this.#waiting.set(path.node, path)
      return null
    }
    const { file } = this.pipeline
    const converted = guardDepth(
      file.reporter,
      () => this.#convertRoot(path, path.scope),
      path.node,
    )
    for (const name of this.pipeline.hoisted.splice(0)) this.#preamble.declare(name)
    return file.deepest > SAFE_JSX_DEPTH ? flatten(converted, file.uniqueName) : converted
  }

  #convertRoot(root: Trail, scope: BabelScope): t.Expression {
    const { substitutions } = this.pipeline.file
    const { expr, expand } = this.pipeline.compile(
      root,
      adaptScope(scope, this.originalBindings?.get(root.node)),
    )
    const used = this.#used

    const rewrite = (node: t.Node): t.Node | undefined => {
      const substitute = substitutions.get(node)
      if (substitute) return builder.build(substitute)
      if (isJSX(node)) {
        const path = this.#waiting.get(node)
        const inner = this.#convertRoot(path ?? { node, parentPath: root }, path?.scope ?? scope)
        return this.#withCommentsOf(node, inner)
      }
      if (node.type === 'ObjectProperty' && substitutions.has(node.value)) node.shorthand = false
      forEachChild(node, rewrite)
      return undefined
    }
    const builder: NodeBuilder = new NodeBuilder(this.#preamble, expand, (node) => {
      const earlier = used.get(node)
      if (earlier) return this.#types.cloneNode(earlier)
      const result = rewrite(node) ?? node
      used.set(node, result)
      return result
    })
    return builder.build(expr)
  }

  /**
   * Moves a node's comments to its replacement. A pure annotation has to stay last, next to its
   * call.
   */
  #withCommentsOf(original: t.Node, converted: t.Expression): t.Expression {
    if (original.leadingComments) {
      converted.leadingComments = [
        ...original.leadingComments,
        ...(converted.leadingComments ?? []),
      ]
    }
    converted.trailingComments = original.trailingComments
    return converted
  }

  replace(path: Babel.NodePath, converted: t.Expression): void {
    this.#withCommentsOf(path.node, converted)
    this.#types.removeComments(path.node)
    path.replaceWith(converted)
  }
}
