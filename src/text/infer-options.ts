import type { CallExpression } from '@babel/types'
import { createInference } from '../resolve-type/infer.ts'
import type { SetupPlan } from '../script-setup/plan.ts'
import { unwrap } from '../syntax/nodes.ts'
import { endsInComma } from '../syntax/trailing-comma.ts'
import { insertion, replacement } from './printer.ts'
import type { SourceFile } from './source-file.ts'

/** Adds the edits of `resolveType`. */
export function addInferredOptions(
  sourceFile: SourceFile,
  plan?: SetupPlan,
  onTypeFile?: (path: string) => void,
): void {
  const { edits, source } = sourceFile
  const { options, reporter } = sourceFile.pipeline.file
  const inference = createInference(() => ({ source }), options, reporter)
  try {
    for (const { trail, scope } of sourceFile.analysis.calls) {
      const inferred = inference.infer(trail, scope, plan?.undeclared.get(trail.node))
      if (!inferred) continue
      const call = trail.node as CallExpression
      const insertEntries = (at: number, before: string, after: string): number =>
        edits.push({
          start: at,
          end: at,
          print(printer) {
            inferred.entries.forEach((item, index) => {
              printer.writer.write(index === 0 ? before : ', ')
              printer.print(item)
            })
            printer.writer.write(after)
          },
        })
      const written = call.arguments[inferred.argument]
      if (!written) {
        insertEntries(
          call.end! - 1,
          endsInComma(source, call.arguments.at(-1)!, call) ? '{ ' : ', { ',
          ' }',
        )
      } else if (unwrap(written).type === 'ObjectExpression') {
        insertEntries(unwrap(written).start! + 1, ' ', ',')
      } else {
        insertEntries(written.start!, '{ ', ', ...(')
        edits.push(insertion(written.end!, ') }'))
      }
      const movedDefault = inferred.movedDefault?.param
      if (!movedDefault) continue
      edits.push(replacement(source, movedDefault.left.end!, movedDefault.end!))
    }
  } finally {
    // After an error too: mending the type file must compile this one again.
    for (const file of inference.typeFiles()) onTypeFile?.(file)
  }
}
