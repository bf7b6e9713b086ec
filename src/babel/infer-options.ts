import type { NodePath } from '@babel/core'
import type * as t from '@babel/types'
import type { Inference } from '../resolve-type/infer.ts'
import { unwrap } from '../syntax/nodes.ts'
import type { NodeBuilder } from './node-builder.ts'
import { adaptScope } from './scope.ts'

/** Applies `resolveType` to a call, before Babel traverses its arguments. */
export function addInferredOptions(
  path: NodePath<t.CallExpression>,
  inference: Inference,
  builder: NodeBuilder,
): void {
  const inferred = inference.infer(path, adaptScope(path.scope))
  if (!inferred) return
  const [setup, written] = path.node.arguments as t.Expression[]
  const properties = inferred.entries.map((item) => builder.buildEntry(item))
  if (inferred.movedDefault) {
    ;(unwrap(setup!) as t.Function).params[0] = inferred.movedDefault.left as t.Identifier
  }
  const own = written && unwrap(written)
  if (own?.type === 'ObjectExpression') own.properties.unshift(...properties)
  else {
    if (written) properties.push({ type: 'SpreadElement', argument: written })
    path.node.arguments[1] = { type: 'ObjectExpression', properties }
  }
}
