import type { NodePath } from '@babel/core'
import type * as t from '@babel/types'
import { variablesNamedBy } from '../compiler/attribute-names.ts'
import { contains } from '../syntax/walk.ts'
import type { BabelApi } from './converter.ts'

/**
 * Compiling `let` to ES5 gives each turn of a loop its own variables only if a closure uses them,
 * and decides so before our slots and handlers exist. So JSX in a loop is first made
 * `(() => [its variables], <jsx />)`, and the converted tree replaces that whole pair.
 */
export function announceClosures(
  loop: NodePath<t.Loop>,
  markers: WeakSet<t.Node>,
  types: BabelApi['types'],
): void {
  const announce = (path: NodePath<t.JSXElement | t.JSXFragment>): void => {
    path.skip()
    if (markers.has(path.parent)) return
    const names = [...namesIn(path.node)].filter((name) =>
      /^(let|const)$/.test(path.scope.getBinding(name)?.kind ?? ''),
    )
    const uses = types.arrayExpression(names.map((name) => types.identifier(name)))
    const marker = types.sequenceExpression([types.arrowFunctionExpression([], uses), path.node])
    markers.add(marker)
    path.replaceWith(marker)
    for (const use of path.get('expressions.0.body.elements') as NodePath<t.Identifier>[]) {
      path.scope.getBinding(use.node.name)!.reference(use)
    }
  }
  loop.traverse({ JSXElement: announce, JSXFragment: announce })
}

function namesIn(jsx: t.Node): Set<string> {
  const names = new Set<string>()
  contains(jsx, (node) => {
    if (node.type === 'Identifier' || node.type === 'JSXIdentifier') names.add(node.name)
    if (node.type === 'JSXAttribute') for (const name of variablesNamedBy(node)) names.add(name)
    return false
  })
  return names
}
