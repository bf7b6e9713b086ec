import type * as t from '@babel/types'
import type { Located } from '../../analysis/analyse.ts'
import type { LexicalScope, Variable } from '../../analysis/lexical-scope.ts'
import { vueExportOf } from '../../analysis/vue-exports.ts'
import { fixedValue } from '../../analysis/values.ts'
import { source } from '../../core/output.ts'
import { isCall, isFunction, withWrappers } from '../../syntax/nodes.ts'
import { closest } from '../../syntax/walk.ts'
import { constantCopy, constantValue } from './constants.ts'
import type { Reads } from './reads.ts'
import type { ComponentFunctions } from '../../analysis/render-functions.ts'

/** A value that may differ between two functions from one call site. */
export type Dependency = Variable | 'this'

/** Lists a function's dependencies, and says whether it is proved, from its `Reads`. */
export class Dependencies {
  readonly #functions: ComponentFunctions
  readonly #rendering: Set<t.Node>
  readonly #hasLateNames: boolean

  /** Under the interpreter, which `hasLateNames`, a free name is no global. */
  constructor(functions: ComponentFunctions, rendering: Set<t.Node>, hasLateNames: boolean) {
    this.#functions = functions
    this.#rendering = rendering
    this.#hasLateNames = hasLateNames
  }

  /**
   * What two functions must agree in to be equivalent, or why they never are. With `isPerInstance`,
   * both are known to be of one component instance, and so share the variables of its `setup`.
   */
  list(reads: Reads, isPerInstance: boolean): Dependency[] | string {
    if (reads.obstacle) return reads.obstacle
    if (this.#hasLateNames && reads.readsGlobal && !isPerInstance) return 'it is interpreted'
    const { renders, setups } = this.#functions
    const varies = (scope: LexicalScope): boolean =>
      isPerInstance ? this.#isPerRender(scope) : !!scope.parent
    const variables = [...reads.variables.keys()].filter(({ scope }) => varies(scope))
    const reassigned = variables.find((variable) => variable.reassigned)
    // check: a reassigned dependency
    if (reassigned) return `a slot uses \`${reassigned.name}\`, which is reassigned`
    const isFixed = (binder: t.Node | null): boolean =>
      !binder || (isPerInstance && (renders.has(binder as t.Function) || setups.has(binder)))
    const hasFixedThis = /* check: a this that changes */ [...reads.thisBinders].every(isFixed)
    return hasFixedThis ? variables : [...variables, 'this']
  }

  /** Whether a run gives the same until Vue is told of a change. */
  isProved({ isPure, variables }: Reads): boolean {
    const read = [...variables.keys()].filter((variable) => variables.get(variable))
    return isPure && /* check: only state */ read.every((variable) => this.#isState(variable))
  }

  /** Whether a tree is in a render function, and there in no loop, row or scoped slot. */
  isOutsideRows({ trail, scope }: Located): boolean {
    const render = closest(trail, (node) => this.#functions.renders.has(node as t.Function))
    if (!render) return false
    for (let above = trail.parentPath!; above !== render; above = above.parentPath!) {
      const { node } = above
      if (/^(For\w*|(Do)?While)Statement$/.test(node.type)) return false
      if (!isFunction(node)) continue
      if (node.params.length > 0 || isCall(withWrappers(above).parentPath!.node)) return false
    }
    for (; scope.node !== render.node; scope = scope.parent!) {
      if (scope.node.type === 'JSXAttribute') return false
    }
    return true
  }

  #isPerRender(scope: LexicalScope | null): boolean {
    return scope !== null && (this.#rendering.has(scope.node) || this.#isPerRender(scope.parent))
  }

  /** A primitive constant, the props, or a `ref` or `reactive` that starts as a literal. */
  #isState(variable: Variable): boolean {
    const { node, parentPath } = variable.declaration
    if (variable.reassigned) return false
    if (parentPath && this.#functions.setups.has(parentPath.node)) {
      return (parentPath.node as t.Function).params[0] === node && node.type === 'Identifier'
    }
    const value = variable.kind === 'const' && fixedValue(variable)
    if (!value) return false
    if (value.type !== 'CallExpression') return constantValue(source(value)) !== undefined
    // Anything else might hold a computed or a getter, which could call any function.
    const isLiteral = value.arguments.every((argument) => constantCopy(source(argument)))
    if (/* check: state that holds more */ !isLiteral) return false
    return /^(ref|reactive)$/.test(vueExportOf(value.callee, variable.scope) ?? '')
  }
}
