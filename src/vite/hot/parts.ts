import type * as t from '@babel/types'
import type { Analysis } from '../../analysis/analyse.ts'
import type { Variable } from '../../analysis/lexical-scope.ts'
import { isTypeOnly } from '../../compiler/scope.ts'
import {
  isFunction,
  isJSX,
  isMember,
  patternIdentifiers,
  propertyName,
  returnedValues,
  suspends,
  unwrap,
} from '../../syntax/nodes.ts'
import { contains } from '../../syntax/walk.ts'
import type { PartKind } from './runtime.ts'

/** A piece of a module's top level that a hot update keeps or replaces as a whole. */
export interface Part {
  name: string
  kind: PartKind
  /** A variable's value, a declaration or a statement. */
  node: t.Node
  variables: string[]
  /** Statements such as `Row.props = [...]`, which run again whenever the part does. */
  additions: t.Node[]
}

export function splitIntoParts(program: t.Program, analysis: Analysis): Part[] {
  const parts: Part[] = []
  const add = (
    kind: PartKind,
    node: t.Node,
    variables: string[],
    name = variables.join(),
  ): number => parts.push({ name, kind, node, variables, additions: [] })
  const namesIn = (pattern: t.Node | null | undefined) =>
    patternIdentifiers(pattern).map(({ name }) => name)

  for (const statement of program.body) {
    const isExport = statement.type.startsWith('Export')
    const node = !isExport ? statement : 'declaration' in statement ? statement.declaration : null
    if (!node || /Import|Empty/.test(node.type) || isTypeOnly({ node, parentPath: null })) continue
    const id = 'id' in node && node.type.endsWith('Declaration') ? node.id : null
    if (node.type === 'VariableDeclaration') {
      for (const declarator of node.declarations) {
        const { init } = declarator
        if (node.kind === 'const' && init && !suspends(init)) {
          add('value', init, namesIn(declarator.id))
        } else add('shared', declarator, namesIn(declarator.id))
      }
    } else if (id) {
      const [name = ''] = namesIn(id)
      const isFixed =
        node.type === 'FunctionDeclaration' && !analysis.programScope.lookup(name)?.reassigned
      add(isFixed ? 'value' : 'shared', node, [name])
    } else if (isExport) {
      if (node.type !== 'Identifier' && !suspends(node)) add('value', node, [], 'default')
    } else if (!contains(node, isHotApi)) {
      const target = parts.find(
        (part) => part.kind === 'value' && part.name === assignedObject(node),
      )
      if (target) target.additions.push(node)
      else add('effect', node, [], `#${parts.filter(({ kind }) => kind === 'effect').length}`)
    }
  }
  return parts
}

function isHotApi(node: t.Node): boolean {
  return isMember(node) && node.object.type === 'MetaProperty' && propertyName(node) === 'hot'
}

/** `Row` in the statement `Row.props = [...]`. */
function assignedObject(statement: t.Node): string | undefined {
  const expression = statement.type === 'ExpressionStatement' ? statement.expression : undefined
  const target = expression?.type === 'AssignmentExpression' ? unwrap(expression.left) : undefined
  const owner = target && isMember(target) ? unwrap(target.object) : undefined
  return owner?.type === 'Identifier' ? owner.name : undefined
}

/** Sets the kind of the parts that hold a component, in any wrapping. */
export function markComponents(parts: Part[], definitions: Set<t.Node>, analysis: Analysis): void {
  const components = new Set<string>()
  const factories = new Set<string>()
  const isTopLevel = (node: t.Node, among: Set<string>): boolean => {
    const variable: Variable | null | undefined = analysis.resolved.get(node)
    return !!variable && !variable.scope.parent && among.has(variable.name)
  }
  const isComponent = (wrapped: t.Node, isNamedSo: boolean): boolean => {
    const node = unwrap(wrapped)
    if (definitions.has(node) || isTopLevel(node, components)) return true
    if (node.type === 'CallExpression') {
      // A call such as `h(Row)` is given a component too, but its result is not named like one.
      return (
        isNamedSo &&
        (isTopLevel(node.callee, factories) ||
          node.arguments.some((item) => isComponent(item, true)))
      )
    }
    if (isFunction(node)) {
      return isNamedSo && contains(node, (inner) => isJSX(inner) || isCallOfH(inner))
    }
    if (node.type !== 'ObjectExpression') return false
    return node.properties.some(
      (item) => propertyName(item) === 'setup' || (isNamedSo && propertyName(item) === 'render'),
    )
  }
  const values = parts.filter(({ kind, variables }) => kind === 'value' && variables.length <= 1)
  for (const { name, node } of values) {
    const fn = unwrap(node)
    const makesOne =
      isFunction(fn) && returnedValues(fn).some((value) => value && definitions.has(unwrap(value)))
    if (makesOne) factories.add(name)
  }
  for (const part of values) {
    if (
      factories.has(part.name) ||
      !isComponent(part.node, /^(_*[A-Z]|default$)/.test(part.name))
    ) {
      continue
    }
    part.kind = 'component'
    components.add(part.name)
  }
}

function isCallOfH(node: t.Node): boolean {
  return (
    node.type === 'CallExpression' && node.callee.type === 'Identifier' && node.callee.name === 'h'
  )
}
