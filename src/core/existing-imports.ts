import type { Node, Program } from '@babel/types'
import { specifierName } from '../syntax/nodes.ts'
import { contains } from '../syntax/walk.ts'
import { isTypeOnly } from '../syntax/type-only.ts'

/**
 * Exports that must have their usual local name. Auto-imports look for
 * `_resolveComponent("Name")`, and the devtools for `createVNode as _createVNode`.
 */
const FOUND_BY_NAME = new Set(['resolveComponent', 'resolveDirective', 'createVNode'])

/** The name under which a file already imports one of Vue's exports, if it holds in every scope. */
export function existingImport(program: Program, exported: string): string | undefined {
  for (const declaration of program.body) {
    if (declaration.type !== 'ImportDeclaration' || declaration.source.value !== 'vue') continue
    for (const node of declaration.specifiers) {
      if (node.type !== 'ImportSpecifier' || specifierName(node.imported) !== exported) continue
      if (isTypeOnly({ node, parentPath: { node: declaration, parentPath: null } })) continue
      const { name } = node.local
      if (FOUND_BY_NAME.has(exported) && name !== `_${exported}`) continue
      if (!mayBeShadowed(program, name)) return name
    }
  }
  return undefined
}

/**
 * Whether an inner scope may declare the name. Any mention but a callee, an argument or a tag
 * counts, since no host's scopes hold every declaration: `<li v-for={Fragment in list} />`.
 */
function mayBeShadowed(program: Program, name: string): boolean {
  const reads = new Set<Node>()
  const isNamed = (node: Node): boolean => node.type === 'Identifier' && node.name === name
  const mayDeclare = (node: Node): boolean => {
    if (node.type === 'CallExpression') {
      for (const part of [node.callee, ...node.arguments]) if (isNamed(part)) reads.add(part)
    }
    return isNamed(node) && !reads.has(node)
  }
  return program.body.some(
    (statement) => statement.type !== 'ImportDeclaration' && contains(statement, mayDeclare),
  )
}
