import type { BabelFile } from '@babel/core'
import type * as t from '@babel/types'
import { analyse } from '../analysis/analyse.ts'
import { createInference } from '../resolve-type/infer.ts'
import type { TypedSource } from '../resolve-type/type-reader.ts'
import { unwrap } from '../syntax/nodes.ts'
import type { BabelApi, Converter } from './converter.ts'

/** Applies `resolveType`, before any plugin has rewritten parameters or stripped types. Gives the files read. */
export function addInferredOptions(
  api: BabelApi,
  file: BabelFile,
  { pipeline, plainBuilder }: Converter,
): Iterable<string> {
  const inference = createInference(
    () => sourceOf(api, file),
    file.opts.filename ?? undefined,
    pipeline.file,
  )
  for (const { trail, scope } of analyse(file.path.node, 'calls').calls) {
    const inferred = inference.infer(trail, scope)
    if (!inferred) continue
    const call = trail.node as t.CallExpression
    const written = call.arguments[inferred.argument] as t.Expression | undefined
    const properties = inferred.entries.map((item) => plainBuilder.buildEntry(item))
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
  // So that TypeScript's transform sees the new references, and keeps their imports.
  file.scope.crawl()
  return inference.typeFiles()
}

/** `transformFromAst` need not be given the code. */
function sourceOf(api: BabelApi, { code, ast }: BabelFile): TypedSource {
  if (code) return { source: code }
  const options = { configFile: false, babelrc: false, retainLines: true } as const
  return { source: api.transformFromAstSync(ast, '', options)!.code!, printedFrom: ast.program }
}
