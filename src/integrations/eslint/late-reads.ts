import type { Scope, SourceCode } from 'eslint'
import type { Options } from '../../core/options.ts'
import { isNativeTag } from '../../syntax/tag-names.ts'
import { spell } from '../../syntax/attribute-names.ts'
import { rangeOf, type Linted } from './tree.ts'

/**
 * Marks as used each variable that a slot reads before its last assignment. A slot reads its
 * variables when it runs, so an assignment after the JSX is not useless. `no-useless-assignment`
 * passes over a variable that is marked as used.
 */
export function markLateReads({ scopeManager }: SourceCode, options: Options): void {
  const isReadInSlot = (reference: Scope.Reference): boolean =>
    reference.isRead() && isInSlot(reference.identifier as unknown as Linted, options)
  for (const variable of scopeManager.scopes.flatMap((scope) => scope.variables)) {
    const { references } = variable
    const lastWrite = references.findLast((reference) => reference.isWrite() && !reference.init)
    if (!lastWrite) continue
    // In `id = toast(<A>{id}</A>)` too, the assignment comes after the JSX.
    const [, end] = rangeOf(lastWrite.writeExpr ?? lastWrite.identifier)
    if (references.some((read) => rangeOf(read.identifier)[0] < end && isReadInSlot(read))) {
      Object.assign(variable, { eslintUsed: true })
    }
  }
}

function isInSlot(inner: Linted, { isNativeTag: isNative }: Options): boolean {
  for (let node = inner; node.parent; node = node.parent) {
    const { parent } = node
    if (parent.type !== 'JSXElement' || node.type === 'JSXOpeningElement') continue
    if (!isNativeTag(spell(parent.openingElement.name), isNative)) return true
  }
  return false
}
