import type * as t from '@babel/types'
import type { Analysis } from '../analysis/analyse.ts'
import type { Inference } from '../resolve-type/infer.ts'
import type { SetupPlan } from '../script-setup/plan.ts'
import { unwrap } from '../syntax/nodes.ts'
import type { NodeBuilder } from './node-builder.ts'

/** Applies `resolveType`. */
export function addInferredOptions(
  { calls }: Analysis,
  inference: Inference,
  builder: NodeBuilder,
  plan: SetupPlan | undefined,
): void {
  for (const { trail, scope } of calls) {
    const inferred = inference.infer(trail, scope, plan?.undeclared.get(trail.node))
    if (!inferred) continue
    const call = trail.node as t.CallExpression
    const written = call.arguments[inferred.argument] as t.Expression | undefined
    const properties = inferred.entries.map((item) => builder.buildEntry(item))
    if (inferred.movedDefault) {
      const { setup, param } = inferred.movedDefault
      setup.params[0] = param.left as t.Identifier
    }
    const own = written && unwrap(written)
    if (own?.type === 'ObjectExpression') own.properties.unshift(...properties)
    else {
      if (written) properties.push({ type: 'SpreadElement', argument: written })
      call.arguments[inferred.argument] = { type: 'ObjectExpression', properties }
    }
  }
}
