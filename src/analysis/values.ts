import type { Node } from '@babel/types'
import type { Binding, Scope } from '../core/scope.ts'
import { unwrap, withWrappers } from '../syntax/nodes.ts'
import type { Variable } from './lexical-scope.ts'
import type { Located } from './analyse.ts'

/** The value of `const name = value`, or the function of a function declaration. */
export function initialValue({ declaration: { node } }: Binding): Node | undefined {
  if (node.type === 'FunctionDeclaration') return node
  const isPlain = node.type === 'VariableDeclarator' && node.id.type === 'Identifier'
  return isPlain && node.init ? unwrap(node.init) : undefined
}

/** The expression itself, or the value of the variable that it names. */
export function followVariable(wrapped: Node, scope: Scope): Node {
  const node = unwrap(wrapped)
  const binding = node.type === 'Identifier' ? scope.lookup(node.name) : undefined
  return (binding && initialValue(binding)) ?? node
}

/** The initial value of a variable that is never reassigned. */
export function fixedValue(variable: Variable): Node | undefined {
  return /* check: reassigned function */ variable.reassigned ? undefined : initialValue(variable)
}

/** The variable that holds this function or object and is never reassigned, if one does. */
export function variableHolding({ trail, scope }: Located): Variable | undefined {
  const owner = trail.node.type === 'FunctionDeclaration' ? trail : withWrappers(trail).parentPath
  const id = owner && 'id' in owner.node ? owner.node.id : undefined
  const variable = id?.type === 'Identifier' ? scope.lookup(id.name) : undefined
  return variable && fixedValue(variable) === trail.node ? variable : undefined
}

/** Whether the variable is declared in an `export` statement. */
export function isExported({ declaration }: Variable): boolean {
  const statement =
    declaration.node.type === 'VariableDeclarator' ? declaration.parentPath : declaration
  return statement?.parentPath?.node.type.startsWith('Export') ?? false
}
