import type { NodePath } from '@babel/core'
import type * as t from '@babel/types'
import { parseAttributeName } from '../syntax/attribute-names.ts'
import { patternsOf, splitFor } from '../syntax/directive-params.ts'
import { patternIdentifiers } from '../syntax/nodes.ts'
import { closest, contains } from '../syntax/walk.ts'

/**
 * Makes the list of each `v-for` one expression. `item in list ?? []` parses as
 * `(item in list) ?? []`. A plugin that walks the file by itself, as coverage does, would rewrite
 * those operands.
 */
export function regroupLists(program: t.Program): void {
  contains(program, (node) => {
    if (node.type !== 'JSXAttribute' || node.value?.type !== 'JSXExpressionContainer') return false
    if (parseAttributeName(node).directive?.name !== 'for') return false
    const { expression } = node.value
    const parts = splitFor(expression)
    if (parts && parts.head !== expression) {
      node.value.expression = { ...parts.head, right: parts.list as t.Expression }
    }
    return false
  })
}

/**
 * Removes the defaults of directive parameters from the writes that Babel has recorded. Babel
 * takes the default in `v-for={[x = 1] in list}` for an assignment to an outer `x`, and in ES5
 * would make it throw if that is a `const`.
 */
export function forgetDefaults(declaration: NodePath<t.VariableDeclaration>): void {
  for (const { name } of declaration.node.declarations.flatMap(({ id }) =>
    patternIdentifiers(id),
  )) {
    const binding = declaration.scope.getBinding(name)
    if (!binding || binding.constant) continue
    binding.constantViolations = binding.constantViolations.filter((write) => !isDefault(write))
  }
}

function isDefault(write: NodePath): boolean {
  if (write.node?.type !== 'AssignmentExpression') return false
  const attribute = closest(write, (node) => node?.type === 'JSXAttribute')?.node
  if (attribute?.type !== 'JSXAttribute') return false
  const declared = patternsOf(attribute).flatMap(patternIdentifiers)
  return patternIdentifiers(write.node.left).some((target) => declared.includes(target))
}
