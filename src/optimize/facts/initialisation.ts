import type { Variable } from '../../analysis/lexical-scope.ts'
import { isWithin } from '../../syntax/nodes.ts'
import { closest, type Trail } from '../../syntax/walk.ts'

/** The answers so far. Each use of a variable may ask, and the answer looks at them all. */
const answers = new WeakMap<Variable, boolean>()

/** Whether the variable has its value wherever it is named, also in a function that has yet to run. */
export function isSetBeforeUse(variable: Variable): boolean {
  let answer = answers.get(variable)
  if (answer === undefined) answers.set(variable, (answer = precedesUses(variable)))
  return answer
}

function precedesUses({ declaration, scope, references }: Variable): boolean {
  if (scope.node.type === 'JSXAttribute') return true
  const isHoisted = (node: Trail['node']): boolean =>
    node.type === 'FunctionDeclaration' && !isWithin(declaration.node, node)
  const isAfter = (use: Trail): boolean =>
    use.node.start! >= declaration.node.end! && !closest(use, isHoisted)
  return scope.node.type !== 'SwitchStatement' && references.every(isAfter)
}
