import type { BabelFile } from '@babel/core'
import type * as t from '@babel/types'
import { analyse } from '../analysis/analyse.ts'
import { createInference } from '../resolve-type/infer.ts'
import { unwrap } from '../syntax/nodes.ts'
import type { Converter } from './converter.ts'

/** Applies `resolveType`, before any plugin has rewritten parameters or stripped types. */
export function addInferredOptions(file: BabelFile, { pipeline, plainBuilder }: Converter): void {
  const inference = createInference(file.code, file.opts.filename ?? undefined, pipeline.file)
  for (const { trail, scope } of analyse(file.path.node, 'calls').calls) {
    const inferred = inference.infer(trail, scope)
    if (!inferred) continue
    const call = trail.node as t.CallExpression
    const [setup, written] = call.arguments as t.Expression[]
    const properties = inferred.entries.map((item) => plainBuilder.buildEntry(item))
    if (inferred.movedDefault) {
      const { params } = unwrap(setup!) as t.Function
      params[0] = inferred.movedDefault.left as t.Identifier
    }
    const own = written && unwrap(written)
    if (own?.type === 'ObjectExpression') own.properties.unshift(...properties)
    else {
      if (written) properties.push({ type: 'SpreadElement', argument: written })
      call.arguments[1] = { type: 'ObjectExpression', properties }
    }
  }
  // So that TypeScript's transform sees the new references, and keeps their imports.
  file.scope.crawl()
}
