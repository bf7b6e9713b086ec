import type * as t from '@babel/types'
import type { Analysis } from '../analysis/analyse.ts'
import {
  findDefiningCalls,
  findSetups,
  mayGetOtherProps,
  optionNamed,
  type SetupUse,
} from '../analysis/setups.ts'
import type { Reporter } from '../core/diagnostics.ts'
import type { Expr } from '../core/ir.ts'
import { isFunction, isWithin } from '../syntax/nodes.ts'
import { forEachChild } from '../syntax/walk.ts'
import { defaultsObject, requireMovable, type DestructuredProps } from './defaults.ts'
import { planProps, type PropsRewrite } from './props.ts'

/** What the option `scriptSetup` changes in a file. Each host makes the changes in its own way. */
export interface SetupPlan {
  props: PropsRewrite[]
  awaits: t.AwaitExpression[]
  /** Each written option `props` that gets defaults, with the second argument of `withPropDefaults`. */
  declarations: { option: t.ObjectProperty; defaults: Expr }[]
  /** For each call whose `props` are to be inferred, those that its setup function destructures. */
  undeclared: Map<t.Node, DestructuredProps>
}

/** Plans the changes to each setup function. Needs an analysis with references. */
export function planSetups(analysis: Analysis, reporter: Reporter): SetupPlan {
  const plan: SetupPlan = { props: [], awaits: [], declarations: [], undeclared: new Map() }
  const setups = findSetups(analysis, findDefiningCalls(analysis))
  for (const { trail } of analysis.functions) {
    const setup = trail.node as t.Function
    const uses = setups.get(setup)
    if (!uses || isCompiledByVue(setup)) continue
    if (setup.async) plan.awaits.push(...ownAwaits(setup))
    const outerHolders = plan.props
      .filter((outer) => isWithin(setup, outer.setup))
      .map(({ holder }) => holder)
    const rewrite = planProps(setup, outerHolders, analysis, reporter)
    if (!rewrite) continue
    plan.props.push(rewrite)
    requireMovable(rewrite.destructured, trail, uses, analysis, reporter)
    for (const use of uses) declare(rewrite.destructured, use, plan, reporter)
  }
  return plan
}

/** Hands the defaults to the call or the option that declares the component's props. */
function declare(
  props: DestructuredProps,
  use: SetupUse,
  plan: SetupPlan,
  reporter: Reporter,
): void {
  const option = optionNamed('props', use.options)
  const isKnown = !mayGetOtherProps(use)
  if (isKnown && !option && use.isInferred) {
    plan.undeclared.set(use.located.trail.node, props)
    return
  }
  const first = [...props.values()].find(Boolean)
  if (!first) return
  if (!isKnown || option?.type !== 'ObjectProperty' || isSharedOptions(use)) {
    const reason = "the component's props are not declared in this call"
    throw reporter.error(
      'PROP_DEFAULT',
      first,
      reason,
      'Give the default where the prop is declared.',
    )
  }
  if (plan.declarations.some((earlier) => earlier.option === option)) return
  plan.declarations.push({ option, defaults: defaultsObject(props) })
}

/** Whether other components may have the same options, as in `defineComponent(setup, options)`. */
function isSharedOptions({ located, options }: SetupUse): boolean {
  return !optionNamed('setup', options) && !isWithin(options!, located.trail.node)
}

/**
 * Whether it is the setup of a .vue file, which comes to us after Vue has made the same changes.
 */
function isCompiledByVue({ params: [props] }: t.Function): boolean {
  return props?.type === 'Identifier' && props.name === '__props'
}

/** The `await`s that pause this function. None if it restores the instance by itself. */
function ownAwaits(setup: t.Function): t.AwaitExpression[] {
  const awaits: t.AwaitExpression[] = []
  let restores = false
  const visit = (node: t.Node): void => {
    if (node.type === 'AwaitExpression') awaits.push(node)
    restores ||= node.type === 'Identifier' && node.name.endsWith('withAsyncContext')
    if (!isFunction(node)) forEachChild(node, visit)
  }
  visit(setup.body)
  return restores ? [] : awaits
}
