import type { NodePath } from '@babel/core'
import type { Node, Program } from '@babel/types'
import { variablesNamedBy } from '../syntax/attribute-names.ts'
import { isJSX } from '../syntax/nodes.ts'
import type { BabelBinding } from './scope.ts'

/** For each tree of JSX, what the names in it were bound to at the start. */
export type OriginalBindings = Map<Node, Map<string, BabelBinding>>

/**
 * Notes the bindings that lower-case tags and attribute names stand for. Compiling `let` to ES5
 * renames variables, but not there.
 */
export function noteOriginalBindings(program: NodePath<Program>): OriginalBindings {
  const trees: OriginalBindings = new Map()
  const note = (path: NodePath, names: string[]): void => {
    for (const name of names) {
      const binding = path.scope.getBinding(name)
      if (!binding) continue
      const { node } = path.findParent((above) => isJSX(above.node) && !isJSX(above.parent))!
      trees.set(node, (trees.get(node) ?? new Map<string, BabelBinding>()).set(name, binding))
    }
  }
  program.traverse({
    JSXAttribute: (path) => note(path, variablesNamedBy(path.node)),
    JSXOpeningElement(path) {
      const { name } = path.node
      if (name.type === 'JSXIdentifier' && /^[a-z]/.test(name.name)) note(path, [name.name])
    },
  })
  return trees
}
